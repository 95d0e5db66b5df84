import { MikroORM, RequestContext, type Options } from '@mikro-orm/core';
import { defineSearchIndex, Scout, type IndexOptions } from 'mikro-orm-scout';
import { afterTest, describeStacks, makeEngine, sqliteStack, startApp, type Stack } from '../support/app';
import { Author, Book as Novel, Tag as Label } from '../support/library';
import { entity } from '../support/mapping';

/** Books, authors and tags belong to a tenant. Genres are shared. */
async function start(stack: Stack, tenants = ['acme', 'globex'], options: IndexOptions<any> = {}) {
  const name = () => ({ name: { type: 'string' } });
  const Genre = entity('Genre', name(), { schema: 'public' });
  const [Writer, Tag] = ['Writer', 'Tag'].map((type) => entity(type, name(), { schema: '*' })) as [any, any];
  const toOne = (target: unknown) => ({ kind: 'm:1', entity: () => target, nullable: true, deleteRule: 'set null' });
  const relations = { writer: toOne(Writer), genre: toOne(Genre), tags: { kind: 'm:n', entity: () => Tag } };
  const Book: any = entity('Book', { title: { type: 'string' }, ...relations }, { schema: '*' });
  const fields = { title: { query: true }, 'writer.name': true, 'genre.name': true, 'tags.name': true };
  const indexes = [defineSearchIndex(Book, { fields, ...options }), defineSearchIndex(Genre)];
  const app = await startApp(stack, { entities: [Book, Writer, Tag, Genre], indexes });
  for (const schema of ['public', ...tenants]) {
    const s = `"${schema.replaceAll('"', '""')}"`;
    await app.orm.schema.execute(
      `create schema if not exists ${s};
       drop table if exists ${s}.book_tags, ${s}.book, ${s}.tag, ${s}.writer;
       create table ${s}.writer (id serial primary key, name text);
       create table ${s}.tag (id serial primary key, name text);
       create table ${s}.book (id serial primary key, title text,
         writer_id int references ${s}.writer on delete set null, genre_id int references genre on delete set null);
       create table ${s}.book_tags (book_id int references ${s}.book on delete cascade,
         tag_id int references ${s}.tag on delete cascade, primary key (book_id, tag_id))`,
      { wrap: false },
    );
  }
  const of = (schema?: string): any => app.orm.em.fork({ schema });
  /** One field of each tenant's documents, as that tenant's search gives them. */
  async function seen(field = 'title', schemas: (string | undefined)[] = tenants) {
    await app.scout.drain();
    const pages = schemas.map((schema) => Scout.of(of(schema)).search(Book).orderBy('id').paginate());
    return (await Promise.all(pages)).map(({ hits, total }) => {
      expect(hits).toHaveLength(total);
      return hits.map(({ document }) => document[field] ?? '-').join(' ');
    });
  }
  const names = async () =>
    (await app.engine.list())
      .filter((name) => name.startsWith(app.prefix))
      .map((name) => name.slice(app.prefix.length));
  return { ...app, Book, Writer, Tag, Genre, of, seen, names };
}

describeStacks(['postgresql'], 'tenants', (stack) => {
  test('each tenant sees only its own book 1, and a rebuild leaves the other alone', async () => {
    const { Book, Genre, orm, of, seen, names, scout } = await start(stack);
    const write = (em: any, title: string) => em.persist(em.create(Book, { id: 1, title })).flush();
    await Promise.all([write(of('acme'), 'Dune'), write(of('globex'), 'Emma'), write(of(), 'Kim')]);
    expect(await seen('title', ['acme', 'globex', undefined, 'public'])).toEqual(['Dune', 'Emma', 'Kim', 'Kim']);
    const search = () => Scout.of(orm.em).search<any>(Book).get();
    expect(await RequestContext.create(orm.em, search, { schema: 'globex' })).toMatchObject([{ title: 'Emma' }]);

    await scout.withoutSyncing(async () => {
      for (const schema of ['acme', 'globex']) await of(schema).nativeUpdate(Book, 1, { title: schema });
    });
    const acme = Scout.of(of('acme'));
    await Promise.all([acme.import(Book, { fresh: true }), of('globex').insert(Book, { id: 2, title: 'Ulysses' })]);
    expect(await seen()).toEqual(['acme', 'Emma Ulysses']);
    await acme.flush(Book);
    expect(await seen()).toEqual(['', 'Emma Ulysses']);
    await acme.deleteIndex(Book);
    await acme.createIndex(Genre);
    expect(await names()).toEqual(['book', 'book.globex', 'genre']);
  });

  test('native writes and upserts go by the entity manager, or by their schema option', async () => {
    const { Book, of, seen } = await start(stack);
    const [acme, schema] = [of('acme'), 'globex'];
    await acme.insertMany(Book, [{ title: 'a' }, { title: 'b' }]);
    await acme.insertMany(Book, [{ title: 'c' }, { title: 'd' }], { schema });
    expect(await seen()).toEqual(['a b', 'c d']);
    await acme.nativeUpdate(Book, { title: 'a' }, { title: 'e' });
    await acme.nativeUpdate(Book, { title: 'd' }, { title: 'f' }, { schema });
    expect(await seen()).toEqual(['e b', 'c f']);
    await acme.upsert(Book, { id: 2, title: 'g' });
    await of('acme').upsertMany(
      Book,
      [
        { id: 1, title: 'h' },
        { id: 3, title: 'i' },
      ],
      { schema },
    );
    expect(await seen()).toEqual(['e g', 'h f i']);
    await acme.transactional((em: any) => em.nativeDelete(Book, { id: 1 }));
    await of().nativeDelete(Book, { id: 2 }, { schema });
    expect(await seen('title', ['acme', 'globex', undefined])).toEqual(['g', 'h i', '']);
  });

  test('relations and pivots stay within their tenant, also when one flush holds two', async () => {
    const { Book, Writer, Tag, of, seen } = await start(stack);
    const em = of();
    for (const schema of ['acme', 'globex']) {
      const make = (type: unknown, data: object) => em.create(type, { id: 1, ...data }, { schema });
      make(Book, { title: schema, writer: make(Writer, { name: schema }), tags: [make(Tag, { name: schema })] });
    }
    await em.flush();
    expect([await seen('writer.name'), await seen('tags.name')]).toEqual([
      ['acme', 'globex'],
      ['acme', 'globex'],
    ]);

    const acme = of('acme');
    const book = await acme.findOneOrFail(Book, 1, { populate: ['writer', 'tags'] });
    book.writer.name = 'Herbert';
    await acme.flush();
    await of('globex').nativeUpdate(Tag, 1, { name: 'old' });
    expect([await seen('writer.name'), await seen('tags.name')]).toEqual([
      ['Herbert', 'globex'],
      ['acme', 'old'],
    ]);
    book.tags.add(acme.create(Tag, { id: 2, name: 'new' }));
    await acme.flush();
    await of('globex').nativeDelete(Writer, 1);
    expect([await seen('writer.name'), await seen('tags.name')]).toEqual([
      ['Herbert', '-'],
      ['acme,new', 'old'],
    ]);
    book.tags.remove(book.tags[0]);
    await acme.flush();
    const globex = of('globex');
    await globex.remove(globex.getReference(Tag, 1)).flush();
    expect(await seen('tags.name')).toEqual(['new', '']);
  });

  test("manual calls go by the entity's schema, or by the entity manager's", async () => {
    const { Book, of, seen, scout } = await start(stack);
    await scout.withoutSyncing(async () => {
      for (const schema of ['acme', 'globex']) await of(schema).insertMany(Book, [{ title: 'a' }, { title: 'b' }]);
    });
    const em = of('acme');
    const acme = Scout.of(em);
    await acme.searchable(Book, {});
    await acme.searchable(await of('globex').findOneOrFail(Book, 2));
    expect(await seen()).toEqual(['a b', 'b']);
    await acme.unsearchable(Book, { title: 'b' });
    await acme.follow(Book, { id: 1 }, () => em.execute("update acme.book set title = 'c' where id = 1"));
    expect(await seen()).toEqual(['c', 'b']);
    await scout.unsearchable(await em.findOneOrFail(Book, 1));
    expect(await seen()).toEqual(['', 'b']);
  });

  test('a shared row reaches every tenant, whoever changes or deletes it', async () => {
    const all = ['acme', 'globex', undefined];
    const { Book, Genre, of, seen, values } = await start(stack);
    await of().insertMany(Genre, [{ name: 'a' }, { name: 'b' }]);
    for (const schema of all)
      await of(schema).insertMany(
        Book,
        [1, 2].map((genre) => ({ title: 't', genre })),
      );
    expect(await seen('genre.name', all)).toEqual(['a b', 'a b', 'a b']);
    const acme = of('acme');
    const genre = await acme.findOneOrFail(Genre, 1);
    genre.name = 'c';
    await acme.flush();
    await of('globex').nativeUpdate(Genre, 2, { name: 'd' });
    expect([await seen('genre.name', all), await values('name', 'genre')]).toEqual([
      ['c d', 'c d', 'c d'],
      ['c', 'd'],
    ]);
    await acme.remove(genre).flush();
    expect(await seen('genre.name', all)).toEqual(['- d', '- d', '- d']);
    await of().nativeDelete(Genre, 2);
    expect(await seen('genre.name', all)).toEqual(['- -', '- -', '- -']);
  });

  test('a shared row can bring in the first document of a tenant', async () => {
    const { Book, Genre, of, seen } = await start(stack, ['acme'], { when: { genre: { name: 'open' } } });
    await of('acme').insert(Book, { title: 'Dune', genre: await of().insert(Genre, { name: 'closed' }) });
    expect(await seen()).toEqual(['']);
    await of().nativeUpdate(Genre, {}, { name: 'open' });
    expect(await seen()).toEqual(['Dune']);
  });

  test('odd schema names stay apart, and are found again for a shared row', async () => {
    const tenants = ['a-b', 'A-b', 'a b', 'a~20b', 'é@0', "o'x/y"];
    const { Book, Genre, of, seen, names } = await start(stack, tenants);
    const genre = await of().insert(Genre, { name: 'old' });
    for (const title of tenants) await of(title).insert(Book, { title, genre });
    expect(await seen()).toEqual(tenants);
    await of().nativeUpdate(Genre, {}, { name: 'new' });
    expect(await seen('genre.name')).toEqual(tenants.map(() => 'new'));
    const escaped = ['A-b', 'a-b', 'a~20b', 'a~7E20b', 'o~27x~2Fy', '~C3~A9~400'];
    expect(await names()).toEqual([...escaped.map((name) => `book.${name}`), 'genre']);
  });

  test('a cached value is not shared between tenants', async () => {
    const title = { type: 'string', uses: ['id'], cache: { version: 1 }, value: (book: any) => book.title } as const;
    const { Book, of, seen } = await start(stack, undefined, { fields: { title } });
    for (const schema of ['acme', 'globex']) await of(schema).insert(Book, { title: schema });
    expect(await seen()).toEqual(['acme', 'globex']);
  });

  test('an entity without a schema follows the entity manager too', async () => {
    const Note = entity('Note', { text: { type: 'string' } });
    const { orm, values } = await startApp(stack, { entities: [Note], indexes: [defineSearchIndex(Note)] });
    await orm.schema.execute('create schema acme; create table acme.note (like note including all)', { wrap: false });
    for (const schema of ['acme', undefined]) {
      const em = orm.em.fork({ schema });
      await em.persist(em.create(Note, { id: 1, text: schema ?? 'default' })).flush();
    }
    expect([await values('text', 'note.acme'), await values('text')]).toEqual([['acme'], ['default']]);
  });

  test('a tenant without tables fails alone', async () => {
    const { Book, Genre, orm, of, seen, failures } = await start(stack);
    const genre = await of().insert(Genre, { name: 'old' });
    for (const schema of ['acme', 'globex']) await of(schema).insert(Book, { title: schema, genre });
    await seen();
    await orm.schema.execute('drop schema acme cascade', { wrap: false });
    await of().nativeUpdate(Genre, {}, { name: 'new' });
    expect(await seen('genre.name', ['globex'])).toEqual(['new']);
    expect(failures.splice(0)).toMatchObject([{ schema: 'acme', reason: expect.stringContaining('does not exist') }]);
  });
});

describe.each(['classes', 'schema objects'])('two ORM instances on sqlite with the same %s', (kind) => {
  function entities(): any[] {
    if (kind === 'classes') return [Novel, Author, Label];
    const Writer = entity('Author', { name: { type: 'string' } });
    return [entity('Book', { title: { type: 'string' }, author: { kind: 'm:1', entity: () => Writer } }), Writer];
  }

  async function open(entities: any[], plugin?: object) {
    const { options, drop } = await sqliteStack.database.create();
    afterTest(drop);
    const orm = await MikroORM.init({ ...options, entities, extensions: plugin ? [plugin] : [] } as Options);
    afterTest(() => orm.close(true));
    await orm.schema.execute(await orm.schema.getCreateSchemaSQL({ wrap: false }), { wrap: false });
    const [Book, Writer] = entities;
    return {
      orm,
      async add(id: number, name: string) {
        const em = orm.em.fork();
        em.create<any>(Book, { id, title: name, author: em.create<any>(Writer, { id, name }) });
        await em.flush();
      },
      async rename(id: number, name: string) {
        const em = orm.em.fork();
        (await em.findOneOrFail<any>(Writer, id)).name = name;
        await em.flush();
      },
      async seen() {
        const scout = Scout.of(orm.em.fork());
        await scout.drain();
        const { hits } = await scout.search<any>(Book).orderBy('id').paginate();
        return hits.map(({ entity, document }) => `${entity.title}:${document['author.name']}`);
      },
    };
  }

  test('stay apart on one engine, and one goes on after the other has closed', async () => {
    const list = entities();
    const engine = await makeEngine('embedded');
    const close = jest.spyOn(engine, 'close');
    const indexes = [defineSearchIndex(list[0], { fields: { 'author.name': true } })];
    const first = await open(list, Scout.with({ engine, indexes, prefix: 'first_' }));
    const second = await open(list, Scout.with({ engine, indexes, prefix: 'second_' }));
    const plain = await open(list);
    await Promise.all([first.add(1, 'a'), second.add(1, 'b'), plain.add(2, 'c')]);
    await first.seen();
    await first.rename(1, 'd');
    expect([await first.seen(), await second.seen()]).toEqual([['a:d'], ['b:b']]);
    expect(() => Scout.of(plain.orm.em)).toThrow('needs an entity manager of an ORM that has the plugin');

    await second.orm.close();
    await first.rename(1, 'e');
    expect([await first.seen(), close.mock.calls.length]).toEqual([['a:e'], 0]);
    await first.orm.close();
    expect(close).toHaveBeenCalledTimes(1);
  });

  test('have a queue and listeners each with one Scout.with value, and write to the same indexes', async () => {
    const list = entities();
    const indexes = [defineSearchIndex(list[0], { fields: { 'author.name': true } })];
    const plugin = Scout.with({ engine: await makeEngine('embedded'), indexes });
    const [first, second] = [await open(list, plugin), await open(list, plugin)];
    const heard = [first, second].map(({ orm }) => {
      const listener = jest.fn();
      Scout.of(orm.em).on('synced', listener);
      return listener;
    });
    await first.add(1, 'a');
    expect([await first.seen(), heard.map(({ mock }) => mock.calls.length)]).toEqual([['a:a'], [1, 0]]);
    await first.orm.close();
    await second.add(2, 'b');
    expect([await second.seen(), await Scout.of(second.orm.em).search(list[0]).count()]).toEqual([['b:b'], 2]);
  });
});
