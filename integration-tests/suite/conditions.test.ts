import { EntitySchema, RequestContext, raw } from '@mikro-orm/core';
import { defineSearchIndex, Scout } from 'mikro-orm-scout';
import { describeStacks, makeEngine, startApp } from '../support/app';
import { holdable } from '../support/gate';
import { Author, Book, library } from '../support/library';
import { ormMajor } from '../support/orm-version';

const addFilter = (em, name, cond, entity) =>
  ormMajor === 6 ? em.addFilter(name, cond, [entity]) : em.addFilter({ name, cond, entity: [entity] });
const titles = (books) => books.map(({ title }) => title).sort();

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'conditional searchability', (stack) => {
  test.each([
    ['a condition', () => ({ when: { published: true } })],
    ['a raw condition', () => ({ when: { [raw('coalesce(published, false)')]: true } })],
    ['a function', () => ({ when: (book) => book.published })],
    ['an async function', () => ({ when: async (book) => book.published, uses: ['published'] })],
  ])('publishing adds and unpublishing removes, by %s', async (_name, options) => {
    const { em, values } = await startApp(stack, library(options()));
    const book = em.create(Book, { title: 'A', published: false });
    for (const published of [false, true, false, true]) {
      book.published = published;
      await em.flush();
      expect(await values('title')).toEqual(published ? ['A'] : []);
    }
  });

  test('the condition is checked when the job runs, whichever job runs last', async () => {
    const { engine, hold } = holdable(await makeEngine(stack.engine));
    const { em, open, values } = await startApp(stack, { ...library({ when: { published: true } }), engine });
    const publish = async (fork, published) =>
      fork.persist(fork.assign(await fork.findOneOrFail(Book, 1), { published })).flush();
    await em.persist(em.create(Book, { title: 'A', published: false })).flush();
    await values('title');
    const other = (await open()).em.fork();
    for (const unpublisher of [em, other]) {
      const held = hold();
      await publish(em.fork(), true);
      await held.arrived;
      await publish(unpublisher.fork(), false);
      if (unpublisher === other) await Scout.of(other).drain();
      held.release();
      expect(await values('title')).toEqual([]);
    }
  });

  test('a trashed row stays out until it is restored, and is then current', async () => {
    const { em, values } = await startApp(stack, library({ softDelete: 'deletedAt' }));
    const book = em.create(Book, { title: 'A', author: { name: 'Ann' } });
    await em.flush();
    for (const change of [
      () => (book.deletedAt = new Date()),
      () => (book.title = 'B'),
      () => (book.author.name = 'Bob'),
    ]) {
      change();
      await em.flush();
      expect(await values('title')).toEqual([]);
    }
    book.deletedAt = null;
    await em.flush();
    expect([await values('title'), await values('author.name')]).toEqual([['B'], ['Bob']]);
  });

  test('a kept trashed row is hidden unless asked for, and goes with a hard delete', async () => {
    const { em, scout, values } = await startApp(stack, library({ softDelete: { property: 'deletedAt', keep: true } }));
    const [a] = ['A', 'B'].map((title) => em.create(Book, { title }));
    const found = async () => {
      await em.flush();
      await scout.drain();
      const search = scout.search(Book);
      return [await search.get(), await search.withTrashed().get(), await search.onlyTrashed().get()].map(titles);
    };
    expect(await found()).toEqual([['A', 'B'], ['A', 'B'], []]);
    em.assign(a, { deletedAt: new Date(), title: 'A2' });
    expect(await found()).toEqual([['B'], ['A2', 'B'], ['A2']]);
    a.deletedAt = null;
    expect(await found()).toEqual([['A2', 'B'], ['A2', 'B'], []]);
    a.deletedAt = new Date();
    await found();
    em.remove(a);
    expect(await found()).toEqual([['B'], ['B'], []]);
    expect(await values('title')).toEqual(['B']);
  });

  describe.each([
    ['an object', { gone: false }],
    ['a function', () => ({ gone: false })],
    ['an async function', async () => ({ gone: false })],
  ])('with an ORM filter that is %s', (_name, cond) => {
    async function start(softDelete) {
      const Note = new EntitySchema({
        name: 'Note',
        filters: { alive: { name: 'alive', cond, default: true } },
        properties: { id: { type: 'integer', primary: true }, title: { type: 'string' }, gone: { type: 'boolean' } },
      });
      const app = await startApp(stack, {
        entities: [Note],
        indexes: [defineSearchIndex(Note, { fields: { title: true }, softDelete })],
      });
      const [note] = ['A', 'B'].map((title) => app.em.create(Note, { title, gone: false }));
      await app.em.flush();
      await app.scout.drain();
      return { ...app, Note, note };
    }

    test('a row that the filter hides leaves the index, with no option set', async () => {
      const { em, note, values } = await start(undefined);
      for (const gone of [true, false]) {
        note.gone = gone;
        await em.flush();
        expect(await values('title')).toEqual(gone ? ['B'] : ['A', 'B']);
      }
    });

    test('kept rows are indexed and hydrated past the filter', async () => {
      const { em, scout, note, Note, settle } = await start({ property: 'gone', keep: true });
      note.gone = true;
      await em.flush();
      await settle();
      expect(titles(await scout.search(Note).onlyTrashed().get())).toEqual(['A']);
      expect(titles(await scout.search(Note).get())).toEqual(['B']);
      await scout.flush(Note);
      expect(await scout.import(Note)).toMatchObject({ imported: 2, skipped: 0 });
    });
  });

  test('a delete that a subscriber turns into an update counts as a soft delete', async () => {
    const { em, scout, settle } = await startApp(stack, library({ softDelete: { property: 'deletedAt', keep: true } }));
    em.getEventManager().registerSubscriber({
      onFlush({ uow }) {
        for (const changeSet of uow.getChangeSets().filter(({ type }) => type === 'delete')) {
          changeSet.type = 'update';
          changeSet.entity.deletedAt = new Date();
          uow.recomputeSingleChangeSet(changeSet.entity);
        }
      },
    });
    const book = em.create(Book, { title: 'A' });
    await em.flush();
    await scout.drain();
    await em.remove(book).flush();
    await settle();
    expect(titles(await scout.search(Book).onlyTrashed().get())).toEqual(['A']);
  });

  test('a filter with arguments does not apply to sync, and nothing of the request leaks in', async () => {
    const filters = { mine: { cond: ({ year }) => ({ year }), entity: ['Book'], default: true } };
    const { orm, values } = await startApp(stack, { ...library(), orm: { filters } });
    await RequestContext.create(orm.em, async () => {
      orm.em.setFilterParams('mine', { year: 1 });
      addFilter(orm.em, 'none', { id: 0 }, Book);
      orm.em.create(Book, { title: 'Other year', year: 2 });
      await orm.em.flush();
    });
    expect(await values('title')).toEqual(['Other year']);
  });

  test('a filter added to the global entity manager applies, and its column is followed', async () => {
    const { orm, em, values } = await startApp(stack, library());
    const book = em.create(Book, { title: 'A', author: { name: 'Ann', email: 'ann@example.com' } });
    await em.flush();
    expect(await values('author.name')).toEqual(['Ann']);
    addFilter(orm.em, 'reachable', { email: { $ne: null } }, Author);
    book.author.email = null;
    await em.flush();
    expect(await values('author.name')).toEqual([undefined]);
  });
});
