import { describeStacks, sharedByBlock, startApp } from '../support/app';
import { Book, library, Tag } from '../support/library';
import { Brand, Country, Customer, Label, Manual, Photo, Product, Review, Seller, Stock, Store } from '../support/shop';
import { startShop } from '../support/stocked-shop';

const _ = undefined;
const set = (Entity, key, data) => (em) => Object.assign(em.getReference(Entity, key), data(em));
const drop = (Entity, key) => (em) => em.remove(em.getReference(Entity, key));
const product = (em, id) => em.getReference(Product, id);
const loaded = (Entity, key, populate, change) => async (em) =>
  change(await em.findOneOrFail(Entity, key, { populate }), em);

/** A change, the field it shows in, the products that must be synced and no others, and that field in each document. */
const cases = [
  ['a to-one is renamed', set(Brand, 1, () => ({ name: 'x' })), 'brand.name', [1, 2], ['x', 'x', _]],
  [
    'a to-one is relinked',
    set(Product, 2, (em) => ({ brand: em.getReference(Brand, 2) })),
    'brand.name',
    [2],
    ['brand1', 'brand2', _],
  ],
  ['a to-one is deleted, and the database clears the key', drop(Brand, 1), 'brand.name', [1, 2], [_, _, _]],
  [
    'an embeddable of a to-one changes',
    loaded(Brand, 1, [], (brand) => (brand.address.city = 'x')),
    'brand.address.city',
    [1, 2],
    ['x', 'x', _],
  ],
  [
    'an embeddable of a to-one is cleared',
    loaded(Brand, 1, [], (brand) => (brand.address = null)),
    'brand.address.city',
    [1, 2],
    [_, _, _],
  ],
  [
    'a row two steps away is renamed',
    set(Country, 'c1', () => ({ name: 'x' })),
    'brand.country.name',
    [1, 2],
    ['x', 'x', _],
  ],
  [
    'the middle step is relinked',
    set(Brand, 1, (em) => ({ country: em.getReference(Country, 'c2') })),
    'brand.country.name',
    [1, 2],
    ['country2', 'country2', _],
  ],
  ['a row two steps away is deleted', drop(Country, 'c1'), 'brand.country.name', [1, 2], [_, _, _]],
  [
    'a row that no document holds is renamed',
    set(Brand, 2, () => ({ name: 'x' })),
    'brand.name',
    [],
    ['brand1', 'brand1', _],
  ],
  [
    'a row of the same entity is renamed',
    set(Product, 3, () => ({ name: 'x' })),
    'successor.name',
    [1, 3],
    ['x', _, _],
  ],
  ['a row of the same entity is deleted', drop(Product, 3), 'successor.name', [1, 3], [_, _]],
  ['the database cascades to the indexed rows', drop(Seller, 1), 'name', [1, 2], ['product3']],
  ['a cascade takes a row that another document holds', drop(Seller, 2), 'successor.name', [1, 3], [_, _]],
  ['a filter hides a required parent', set(Seller, 1, () => ({ gone: true })), 'name', [1, 2], ['product3']],

  [
    'a child is created',
    (em) => em.create(Review, { id: 2, body: 'x', product: 2 }),
    'reviews.body',
    [2],
    [['review1'], ['x'], []],
  ],
  ['a child changes', set(Review, 1, () => ({ body: 'x' })), 'reviews.body', [1], [['x'], [], []]],
  [
    'a child moves',
    set(Review, 1, (em) => ({ product: product(em, 3) })),
    'reviews.body',
    [1, 3],
    [[], [], ['review1']],
  ],
  ['a child is deleted', drop(Review, 1), 'reviews.body', [1], [[], [], []]],
  [
    'a loaded child is orphaned',
    loaded(Product, 1, ['reviews'], (it) => it.reviews.removeAll()),
    'reviews.body',
    [1],
    [[], [], []],
  ],
  [
    'unloaded children are orphaned',
    loaded(Product, 1, [], (it) => it.reviews.removeAll()),
    'reviews.body',
    [1],
    [[], [], []],
  ],
  [
    'unloaded children are let go',
    loaded(Product, 1, [], (it) => it.photos.removeAll()),
    'photos.caption',
    [1],
    [[], [], []],
  ],
  [
    'a child is taken over by reference',
    loaded(Product, 2, ['photos'], (it, em) => it.photos.add(em.getReference(Photo, 1))),
    'photos.caption',
    [1, 2],
    [[], ['photo1'], []],
  ],
  [
    "a child's to-one is renamed",
    set(Customer, 1, () => ({ name: 'x' })),
    'reviews.customer.name',
    [1],
    [['x'], [], []],
  ],
  ['the database cascades to a child', drop(Customer, 1), 'reviews.body', [1], [[], [], []]],

  ['an inverse one-to-one changes', set(Manual, 1, () => ({ title: 'x' })), 'manual.title', [1], ['x', _, _]],
  [
    'an inverse one-to-one moves',
    set(Manual, 1, (em) => ({ product: product(em, 2) })),
    'manual.title',
    [1, 2],
    [_, 'manual1', _],
  ],
  ['an inverse one-to-one is deleted', drop(Manual, 1), 'manual.title', [1], [_, _, _]],

  [
    'the owner adds',
    loaded(Product, 3, ['labels'], (it, em) => it.labels.add(em.getReference(Label, 2))),
    'labels.name',
    [3],
    [['label1'], ['label1'], ['label2']],
  ],
  [
    'the owner adds without loading',
    loaded(Product, 1, [], (it, em) => it.labels.add(em.getReference(Label, 2))),
    'labels.name',
    [1],
    [['label1', 'label2'], ['label1'], []],
  ],
  [
    'the owner removes',
    loaded(Product, 1, ['labels'], (it) => it.labels.remove(it.labels[0])),
    'labels.name',
    [1],
    [[], ['label1'], []],
  ],
  [
    'the owner removes all without loading',
    loaded(Product, 1, [], (it) => it.labels.removeAll()),
    'labels.name',
    [1],
    [[], ['label1'], []],
  ],
  [
    'the inverse side adds',
    loaded(Label, 2, ['products'], (it, em) => it.products.add(product(em, 3))),
    'labels.name',
    [3],
    [['label1'], ['label1'], ['label2']],
  ],
  [
    'the inverse side removes',
    loaded(Label, 1, ['products'], (it, em) => it.products.remove(product(em, 2))),
    'labels.name',
    [2],
    [['label1'], [], []],
  ],
  [
    'the inverse side removes all without loading',
    loaded(Label, 1, [], (it) => it.products.removeAll()),
    'labels.name',
    [1, 2],
    [[], [], []],
  ],
  ['a filter hides a member', set(Label, 1, () => ({ gone: true })), 'labels.name', [1, 2], [[], [], []]],
  ['a member is deleted', drop(Label, 1), 'labels.name', [1, 2], [[], [], []]],

  [
    'a pivot entity is created',
    (em) => em.create(Stock, { product: 3, store: 2 }),
    'stores.name',
    [3],
    [['store1'], [], ['store2']],
  ],
  ['a pivot entity is deleted', drop(Stock, [1, 1]), 'stores.name', [1], [[], [], []]],
  [
    'a collection over a pivot entity changes',
    loaded(Product, 2, ['stores'], (it, em) => it.stores.add(em.getReference(Store, 1))),
    'stores.name',
    [2],
    [['store1'], ['store1'], []],
  ],
  [
    'a member with no inverse side is renamed',
    set(Store, 1, () => ({ name: 'x' })),
    'stores.name',
    [1],
    [['x'], [], []],
  ],
  ['a member with no inverse side is deleted', drop(Store, 1), 'stores.name', [1], [[], [], []]],
] as const;

describeStacks(['sqlite', 'postgresql', 'mariadb', 'mysql'], 'relations', (stack) => {
  const shared = sharedByBlock(() => startShop(stack));

  test.each(cases)('%s', async (_name, change, field, synced, values) => {
    const { after, restock } = shared();
    await restock();
    expect(await after(change, field)).toEqual({ synced, values });
  });

  test('what `when` and `uses` read is followed, and nothing else', async () => {
    const { after } = await startShop(stack, {
      when: { $or: [{ brand: null }, { brand: { active: true } }], reviews: { $none: { body: 'spam' } } },
      fields: {
        origin: { type: 'string', uses: ['brand.country'], value: ({ brand }) => brand?.country?.name ?? 'nowhere' },
      },
    });
    const steps = [
      [set(Country, 'c1', () => ({ name: 'x' })), [1, 2], ['x', 'x', 'nowhere']],
      [set(Brand, 1, () => ({ name: 'on the way' })), [1, 2], ['x', 'x', 'nowhere']],
      [set(Label, 1, () => ({ name: 'unread' })), [], ['x', 'x', 'nowhere']],
      [set(Review, 1, () => ({ body: 'spam' })), [1], ['x', 'nowhere']],
      [drop(Customer, 1), [1], ['x', 'x', 'nowhere']],
      [set(Brand, 1, () => ({ active: false })), [1, 2], ['nowhere']],
      [drop(Brand, 1), [1, 2], ['nowhere', 'nowhere', 'nowhere']],
    ] as const;
    for (const [change, synced, values] of steps) expect(await after(change, 'origin')).toEqual({ synced, values });
  });

  test('a flush that changes nothing a document depends on costs no query and no request', async () => {
    const { em, scout, queries, writes } = await startShop(stack);
    const brand = await em.findOneOrFail(Brand, 1);
    em.assign(brand, { email: 'brand@example.com', address: { zip: '2' } });
    (await em.findOneOrFail(Product, 1)).notes = 'x';
    (await em.findOneOrFail(Stock, [1, 1])).amount = 5;
    (await em.findOneOrFail(Seller, 1)).name = 'x';
    em.create(Brand, { id: 9, name: 'unused' });
    queries.length = 0;
    await em.flush();
    await scout.drain();
    expect(queries.filter((query) => query.includes('update'))).toHaveLength(4);
    expect([queries.filter((query) => query.includes('select')), writes]).toEqual([[], []]);
  });

  test('a thousand books follow their tag, in chunks and off the request path', async () => {
    const { em, scout, settle, queries, writes } = await startApp(stack, library());
    const ids = Array.from({ length: 1000 }, (_item, n) => n + 1);
    await em.insert(Tag, { id: 1, name: 'before' });
    await em.insertMany(
      Book,
      ids.map((id) => ({ id, title: 'book' })),
    );
    await em.getConnection().execute('insert into book_tags (book_id, tag_id) select id, 1 from book');
    await scout.searchable(Book, {});
    await settle();
    const count = (name) => scout.drain().then(() => scout.search(Book).where({ 'tags.name': name }).count());
    expect(await count('before')).toBe(1000);

    em.getReference(Tag, 1).name = 'after';
    await em.flush();
    expect(queries.filter((query) => query.includes('select'))).toEqual([]);
    expect([await count('before'), await count('after')]).toEqual([0, 1000]);
    expect(writes).toEqual(['upsert', 'upsert']);

    await em.remove(em.getReference(Tag, 1)).flush();
    expect([await count('after'), await scout.search(Book).count()]).toEqual([0, 1000]);
  });
});
