import { raw } from '@mikro-orm/core';
import { defineSearchIndex, memory, Scout } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { describeStacks, startApp } from '../support/app';
import { Author, Book, library } from '../support/library';
import { entity } from '../support/mapping';
import { ormMajor } from '../support/orm-version';
import { Product, Review, shop, Stock, Store } from '../support/shop';
import { startShop } from '../support/stocked-shop';

const EXACT = { missing: 0, stale: 0, orphaned: 0 };

async function expectExact({ scout, logs }) {
  await scout.drain();
  expect([await scout.verify(), logs]).toMatchObject([EXACT, []]);
}

describeStacks(['sqlite', 'postgresql', 'mariadb', 'mysql'], 'other ways of writing', (given) => {
  const stack = { ...given, engine: 'embedded' } as const;

  test("the driver's own methods are followed", async () => {
    const { em, values } = await startApp(stack, library());
    const [driver, name] = [em.getDriver(), ormMajor === 6 ? 'Book' : Book];
    await driver.nativeInsert(name, { title: 'a' });
    await driver.nativeInsertMany(name, [{ title: 'b' }, { title: 'c' }]);
    expect(await values('title')).toEqual(['a', 'b', 'c']);
    await driver.nativeUpdate(name, { title: 'a' }, { title: 'x' });
    await driver.nativeUpdateMany(name, [{ id: 2 }], [{ title: 'y' }]);
    await driver.nativeDelete(name, { title: 'c' });
    expect(await values('title')).toEqual(['x', 'y']);
  });

  test('an insert that is given several rows is followed', async () => {
    const { em, values } = await startApp(stack, library());
    await em.insert(Book, [1, 2].map((id) => ({ id, title: `t${id}` })) as never);
    expect(await values('title')).toEqual(['t1', 't2']);
  });

  test('an index of a pivot entity follows the collection', async () => {
    const indexes = [...shop().indexes, defineSearchIndex(Stock, { fields: { amount: true } })];
    const app = await startShop(stack, {}, { indexes });
    const product = await app.em.findOneOrFail(Product, 1, { populate: ['stores'] });
    product.stores.set([app.em.getReference(Store, 2)]);
    (await app.em.findOneOrFail(Product, 2)).stores.add(app.em.getReference(Store, 1));
    await app.em.flush();
    expect(await app.values('id', 'stock')).toEqual(['1.2', '2.1']);
  });

  test.each([
    ['memory', memory],
    ['outbox', outbox],
  ])('without implicit transactions, writes reach the %s queue', async (_name, queue) => {
    const app = await startShop(stack, {}, { queue: queue(), orm: { implicitTransactions: false } });
    const { em, queries } = app;
    em.create(Product, { id: 4, name: 'new', seller: 1 });
    em.assign(em.getReference(Review, 1), { product: 2 });
    await em.flush();
    await em.nativeUpdate(Product, { name: 'product1' }, { name: 'x' });
    await em.upsert(Review, { id: 1, body: 'y', product: 3 });
    await em.nativeDelete(Product, { name: 'product2' });
    expect(await app.values('name')).toEqual(['x', 'product3', 'new']);
    if (queue === memory) expect(queries.filter((line) => /begin|start transaction/.test(line))).toEqual([]);
    await expectExact(app);
  });

  // SQLite has no such assignment.
  if (stack.database.name !== 'sqlite')
    test('a column that is set to its default is followed', async () => {
      const app = await startApp(stack, library());
      await app.em.insert(Book, { id: 1, title: 'a', year: 1 });
      await app.em.nativeUpdate(Book, { title: 'a' }, { year: raw('default') });
      await expectExact(app);
    });

  test.each([
    ['string', { type: 'string', length: 20 }, ["it's é,;", 'B']],
    ['bigint', { type: 'bigint' }, ['9007199254740', '5']],
    ['uuid', { type: 'uuid' }, ['0190b7a0-0000-7000-8000-000000000001', '0190b7a0-0000-7000-8000-000000000002']],
    [
      'binary',
      { type: 'blob', columnType: { postgresql: 'bytea', sqlite: 'blob' }[stack.database.name] ?? 'varbinary(4)' },
      [Buffer.from([0, 255]), Buffer.from([39])],
    ],
    [
      'datetime',
      { type: 'datetime', length: 3 },
      [new Date('2020-01-02T03:04:05.678Z'), new Date('2021-06-01T00:00:00Z')],
    ],
  ])('a relink and a delete tell the parents, whose key is a %s', async (_name, type, [first, second]) => {
    const Parent = entity('Parent', {
      key: { ...type, primary: true, autoincrement: false },
      name: { type: 'string' },
      children: { kind: '1:m', entity: () => Child, mappedBy: 'parent' },
    });
    const Child = entity('Child', {
      name: { type: 'string' },
      parent: { kind: 'm:1', entity: () => Parent, nullable: true, deleteRule: 'cascade' },
    });
    const indexes = [
      defineSearchIndex(Parent, { fields: { name: true, 'children.name': true } }),
      defineSearchIndex(Child, { fields: { name: true } }),
    ];
    const app = await startApp(stack, { entities: [Parent, Child], indexes });
    const [from] = [first, second].map((key, at) => app.em.create(Parent, { key, name: `p${at}` }));
    app.em.create(Child, { id: 1, name: 'c', parent: from });
    await app.em.flush();
    for (const write of [
      () => app.em.nativeUpdate(Child, { name: 'c' }, { parent: second }),
      () => app.em.nativeUpdate(Parent, { name: 'p0' }, { name: 'renamed' }),
      () => app.em.nativeDelete(Parent, { name: 'p1' }),
    ]) {
      await app.settle();
      expect(await write()).toBe(1);
      await expectExact(app);
    }
  });

  if (ormMajor === 7)
    test('em.clone() indexes the copy, and the parent that it joins', async () => {
      const indexes = [...library().indexes, defineSearchIndex(Author, { fields: { 'books.title': true } })];
      const app = await startApp(stack, { ...library(), indexes });
      const book = app.em.create(Book, { title: 'a', author: { name: 'Ann' } });
      await app.em.flush();
      await app.settle();
      await app.em.clone(Book, book.id, { title: 'b' });
      expect([await app.values('title', 'book'), await app.values('books.title', 'author')]).toEqual([
        ['a', 'b'],
        [['a', 'b']],
      ]);
      expect(app.logs).toEqual([]);
    });

  if (ormMajor === 7)
    test('a cascade over a targetKey is followed', async () => {
      const Team = entity('Team', { code: { type: 'string', unique: true }, name: { type: 'string' } });
      const Player = entity('Player', {
        team: {
          kind: 'm:1',
          entity: () => Team,
          targetKey: 'code',
          nullable: true,
          updateRule: 'cascade',
          deleteRule: 'cascade',
        },
      });
      const Ticket = entity('Ticket', {
        team: {
          kind: 'm:1',
          entity: () => Team,
          targetKey: 'code',
          nullable: true,
          updateRule: 'set null',
          deleteRule: 'set null',
        },
      });
      const indexes = [
        defineSearchIndex(Player, { fields: { team: true } }),
        defineSearchIndex(Ticket, { fields: { 'team.name': true } }),
      ];
      const app = await startApp(stack, { entities: [Team, Player, Ticket], indexes });
      const team = app.em.create(Team, { id: 1, code: 'a', name: 'A' });
      for (const Entity of [Player, Ticket]) app.em.create(Entity, { id: 1, team });
      await app.em.flush();
      for (const write of [
        () => app.em.nativeUpdate(Team, 1, { code: 'b' }),
        async () => app.em.assign(await app.em.findOneOrFail(Team, 1), { code: 'c' }) && app.em.flush(),
        () => app.em.nativeDelete(Team, 1),
      ]) {
        await app.settle();
        const synced = [];
        const stop = app.scout.on('synced', ({ entity: name }) => synced.push(name));
        await write();
        await app.scout.drain();
        stop();
        expect([await app.scout.verify(), synced]).toMatchObject([EXACT, expect.arrayContaining(['Player'])]);
      }
    });

  if (ormMajor === 7)
    test('the inverse side of a polymorphic relation is followed, whatever its key is named', async () => {
      const likes = { kind: '1:m', entity: () => Like, mappedBy: 'target' };
      const Post = entity('Post', { postId: { type: 'integer', primary: true }, likes });
      const Video = entity('Video', { videoId: { type: 'integer', primary: true }, likes });
      const Like = entity('Like', { who: { type: 'string' }, target: { kind: 'm:1', entity: () => [Post, Video] } });
      const indexes = [Post, Video].map((Entity) => defineSearchIndex(Entity, { fields: { 'likes.who': true } }));
      const app = await startApp(stack, { entities: [Post, Video, Like], indexes });
      const [post, video] = [app.em.create(Post, { postId: 1 }), app.em.create(Video, { videoId: 2 })];
      const like = app.em.create(Like, { who: 'Ann', target: post });
      for (const change of [
        () => {},
        () => (like.target = video),
        () => (like.who = 'Bo'),
        () => app.em.remove(like),
      ]) {
        change();
        await app.em.flush();
        await expectExact(app);
      }
    });

  test('a new primary key reaches the rows that the database cascades it to', async () => {
    const Team = entity('Team', { name: { type: 'string' } });
    const Player = entity('Player', { team: { kind: 'm:1', entity: () => Team, updateRule: 'cascade' } });
    const indexes = [defineSearchIndex(Player, { fields: { team: true } })];
    const app = await startApp(stack, { entities: [Team, Player], indexes });
    await app.em.insert(Team, { id: 1, name: 'A' });
    await app.em.insert(Player, { id: 1, team: 1 });
    await app.settle();
    await app.em.nativeUpdate(Team, { name: 'A' }, { id: 7 });
    expect([await app.values('team'), app.logs]).toEqual([[7], []]);
  });
});

describeStacks(['sqlite', 'postgresql', 'mysql'], 'a write of many rows', (given) => {
  const stack = { ...given, engine: 'embedded' } as const;
  const ROWS = 5200;

  async function startFilled(queue) {
    const Item = entity('Item', { state: { type: 'integer' } });
    const app = await startApp(stack, { entities: [Item], indexes: [defineSearchIndex(Item)], queue });
    await app.em.insertMany(
      Item,
      Array.from({ length: ROWS }, (_item, at) => ({ id: at + 1, state: 0 })),
    );
    await app.settle();
    return {
      ...app,
      Item,
      count: (where = {}) => app.scout.drain().then(() => app.scout.search(Item).where(where).count()),
    };
  }

  test('is a few rows of the outbox, and syncs those rows alone', async () => {
    const { em, scout, Item, count, logs } = await startFilled(outbox({ deliver: false }));
    await scout.unsearchable(em.getReference(Item, 1));
    await scout.drain();
    await em.nativeUpdate(Item, { id: { $gt: 1 } }, { state: 1 });
    expect((await scout.status({ rows: false, engine: false })).depth).toBeLessThan(250);
    expect([await count({ state: 1 }), await count()]).toEqual([ROWS - 1, ROWS - 1]);
    await em.nativeDelete(Item, { id: { $gt: 10 } });
    expect([await count(), logs]).toEqual([9, []]);
  });

  test('yields to a manual call of its transaction, before it or after it', async () => {
    const { em, Item, count } = await startFilled(memory());
    for (const id of [1, 2]) {
      await em.transactional(async (tx) => {
        const hide = () => Scout.of(tx).unsearchable(tx.getReference(Item, id));
        if (id === 1) await hide();
        await tx.nativeUpdate(Item, {}, { state: id });
        if (id === 2) await hide();
      });
      expect([await count({ state: id }), await count()]).toEqual([ROWS - 1, ROWS - 1]);
    }
  });
});
