import { raw } from '@mikro-orm/core';
import { Scout } from 'mikro-orm-scout';
import { describeStacks, sharedByBlock, startApp } from '../support/app';
import { Author, Book, library } from '../support/library';
import { Brand, Label, Product, Review, Seller, Stock } from '../support/shop';
import { startShop } from '../support/stocked-shop';

const _ = undefined;
const follow = (em, Entity, where, sql) => Scout.of(em).follow(Entity, where, () => em.execute(sql));

/** A write, the field it shows in, the products that must be synced and no others, and that field in each document. */
const cases = [
  [
    'insert',
    (em) => em.insert(Product, { id: 4, name: 'x', seller: 1, labels: [2] }),
    'labels.name',
    [4],
    [['label1'], ['label1'], [], ['label2']],
  ],
  [
    'insert of a child',
    (em) => em.insert(Review, { id: 2, body: 'x', product: 3 }),
    'reviews.body',
    [3],
    [['review1'], [], ['x']],
  ],
  [
    'insert by column names',
    (em) => em.insert(Review, { id: 2, body: 'x', product_id: 3 }),
    'reviews.body',
    [3],
    [['review1'], [], ['x']],
  ],
  [
    'insertMany of pivot rows',
    (em) =>
      em.insertMany(
        Stock,
        [2, 3].map((product) => ({ product, store: 2 })),
      ),
    'stores.name',
    [2, 3],
    [['store1'], ['store2'], ['store2']],
  ],
  ['update by key', (em) => em.nativeUpdate(Product, 2, { name: 'x' }), 'name', [2], ['product1', 'x', 'product3']],
  [
    'update of its own condition',
    (em) => em.nativeUpdate(Product, { brand: 1 }, { brand: 2 }),
    'brand.name',
    [1, 2],
    ['brand2', 'brand2', _],
  ],
  [
    'update through a join',
    (em) => em.nativeUpdate(Product, { brand: { name: 'brand1' } }, { name: 'x' }),
    'name',
    [1, 2],
    ['x', 'x', 'product3'],
  ],
  [
    'update with raw SQL',
    (em) => em.nativeUpdate(Brand, { [raw('upper(name)')]: 'BRAND1' }, { name: raw('upper(name)') }),
    'brand.name',
    [1, 2],
    ['BRAND1', 'BRAND1', _],
  ],
  [
    'update that moves a child',
    (em) => em.nativeUpdate(Review, { product: 1 }, { product: 2 }),
    'reviews.body',
    [1, 2],
    [[], ['review1'], []],
  ],
  [
    'update that moves a child by raw SQL',
    (em) => em.nativeUpdate(Review, 1, { product: raw('product_id + 1') }),
    'reviews.body',
    [1, 2],
    [[], ['review1'], []],
  ],
  [
    'update that moves a pivot row',
    (em) => em.nativeUpdate(Stock, { store: 1 }, { product: 3 }),
    'stores.name',
    [1, 3],
    [[], [], ['store1']],
  ],
  [
    'update that restates the key',
    (em) => em.nativeUpdate(Product, 2, { id: 2, name: 'x' }),
    'name',
    [2],
    ['product1', 'x', 'product3'],
  ],
  [
    'update that matches nothing',
    (em) => em.nativeUpdate(Product, { name: 'none' }, { name: 'x' }),
    'name',
    [],
    ['product1', 'product2', 'product3'],
  ],
  [
    'update that a filter lets pass',
    (em) => em.nativeUpdate(Label, {}, { gone: true }),
    'labels.name',
    [1, 2],
    [[], [], []],
  ],
  [
    'upsert that moves a child',
    (em) => em.upsert(Review, { id: 1, body: 'x', product: 2 }),
    'reviews.body',
    [1, 2],
    [[], ['x'], []],
  ],
  [
    'upsert of a related row',
    (em) => em.upsertMany(Brand, [{ id: 1, name: 'x' }]),
    'brand.name',
    [1, 2],
    ['x', 'x', _],
  ],
  ['delete', (em) => em.nativeDelete(Product, { name: ['product2'] }), 'name', [2], ['product1', 'product3']],
  ['delete that cascades', (em) => em.nativeDelete(Seller, { name: 'seller1' }), 'name', [1, 2], ['product3']],
  ['delete of every related row', (em) => em.nativeDelete(Brand, {}), 'brand.name', [1, 2], [_, _, _]],
  [
    'a repository',
    (em) => em.getRepository(Review).nativeDelete({ body: 'review1' }),
    'reviews.body',
    [1],
    [[], [], []],
  ],
  [
    'a write in a transaction',
    (em) => em.transactional((tx) => tx.nativeDelete(Label, 1)),
    'labels.name',
    [1, 2],
    [[], [], []],
  ],
  [
    'follow, around an update',
    (em) => follow(em, Brand, { name: 'brand1' }, "update brand set name = 'x' where name = 'brand1'"),
    'brand.name',
    [1, 2],
    ['x', 'x', _],
  ],
  [
    'follow, around a relink',
    (em) => follow(em, Review, { product: 1 }, 'update review set product_id = 3'),
    'reviews.body',
    [1, 3],
    [[], [], ['review1']],
  ],
  [
    'follow, around a delete',
    (em) => follow(em, Label, 1, 'delete from label where id = 1'),
    'labels.name',
    [1, 2],
    [[], [], []],
  ],
  [
    'follow, around an insert',
    (em) => follow(em, Stock, { store: 2 }, 'insert into stock (product_id, store_id) values (2, 2)'),
    'stores.name',
    [2],
    [['store1'], ['store2'], []],
  ],
  [
    'searchable, after an update of a related row',
    (em) => em.execute("update brand set name = 'x'").then(() => Scout.of(em).searchable(Brand, 1)),
    'brand.name',
    [1, 2],
    ['x', 'x', _],
  ],
] as const;

describeStacks(['sqlite', 'postgresql', 'mariadb', 'mysql'], 'native writes', (stack) => {
  const shared = sharedByBlock(() => startShop(stack));

  test.each(cases)('%s', async (_name, write, field, synced, values) => {
    const { after, restock } = shared();
    await restock();
    expect(await after(write, field)).toEqual({ synced, values });
  });

  test('the index follows a thousand rows in batches', async () => {
    const { em, scout, writes, settle } = await startApp(stack, library());
    const steps = [
      [
        () =>
          em.insertMany(
            Book,
            Array.from({ length: 1000 }, (_item, year) => ({ title: 'a', year })),
          ),
        'a',
        1000,
      ],
      [() => em.nativeUpdate(Book, { title: 'a' }, { title: 'b' }), 'b', 1000],
      [
        () =>
          scout.follow(Book, { title: 'b' }, () => em.qb(Book).update({ title: 'c' }).where({ title: 'b' }).execute()),
        'c',
        1000,
      ],
      [() => em.nativeDelete(Book, { year: { $gte: 1 } }), 'c', 1],
    ] as const;
    for (const [write, title, count] of steps) {
      await write();
      await scout.drain();
      expect([await scout.search(Book).where({ title }).count(), await scout.search(Book).count()]).toEqual([
        count,
        count,
      ]);
      expect(writes).toHaveLength(2);
      await settle();
    }
  });

  test('generated keys, entities and a changed primary key are followed', async () => {
    const { em, values } = await startApp(stack, library());
    const make = (title) => em.create(Book, { title }, { persist: false });
    await em.insert(Book, { title: 'a' });
    await em.insert(make('b'));
    await em.insertMany([make('c'), make('d')]);
    expect(await values('title')).toEqual(['a', 'b', 'c', 'd']);
    await em.nativeUpdate(Book, 1, { id: 50 });
    await em.nativeUpdate(Book, 2, { id: raw('id + 100') });
    expect(await values('id')).toEqual(['3', '4', '50', '102']);
  });

  test('a write to columns that no document holds costs no query, and a rolled-back one no request', async () => {
    const { em, scout, queries, writes } = await startShop(stack);
    await em.nativeUpdate(Brand, {}, { email: 'brand@example.com' });
    expect(queries).toHaveLength(1);
    const run = em.transactional((tx) => tx.nativeDelete(Product, {}).then(() => Promise.reject(new Error('undo'))));
    await expect(run).rejects.toThrow('undo');
    await scout.drain();
    expect(writes).toEqual([]);
  });

  test("a write that the database refuses fails with the database's own error", async () => {
    const { em, logs } = await startShop(stack);
    const write = (fork) => fork.nativeUpdate(Product, { [raw('no_such_column')]: 1 }, { name: 'x' });
    await expect(write(em)).rejects.toThrow('no_such_column');
    await expect(em.transactional(write)).rejects.toThrow('no_such_column');
    expect(logs).toEqual([]);
  });

  test('nativeWrites: false leaves them alone, and still follows flushes', async () => {
    const { em, queries, values, settle } = await startApp(stack, { ...library(), nativeWrites: false });
    em.create(Book, { title: 'a', author: { name: 'Ann' } });
    await em.flush();
    await settle();
    await em.nativeUpdate(Book, 1, { title: 'b' });
    await em.insertMany(Book, [{ title: 'c' }]);
    await em.nativeDelete(Book, { title: 'c' });
    expect(queries).toHaveLength(3);
    expect(await values('title')).toEqual(['a']);
    await em.remove(em.getReference(Author, 1)).flush();
    expect(await values('author.name')).toEqual([undefined]);
  });
});

describeStacks(['mariadb', 'mysql'], 'an upsert', (stack) => {
  test('that collides on another unique key is followed to the row it overwrote', async () => {
    const { em, settle, documents } = await startApp(stack, library());
    await em.insert(Book, { id: 1, isbn: 'a', title: 'First' });
    await settle();
    await em.upsertMany(Book, [{ id: 7, isbn: 'a', title: 'Second' }]);
    expect(await documents()).toMatchObject([{ id: '1', title: 'Second' }]);
  });
});
