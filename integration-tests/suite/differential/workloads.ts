import { IsolationLevel, raw } from '@mikro-orm/core';
import fc from 'fast-check';
import { Brand, Customer, Label, Manual, Photo, Product, Review, Seller, Stock, Store } from '../../support/shop';

/** What the application's role may do. It is no more than the steps need, and cascades need nothing. */
export const PRIVILEGES = {
  ...Object.fromEntries(
    ['product', 'review', 'photo', 'guide', 'brand', 'label', 'seller', 'stock'].map((table) => [
      table,
      'select, insert, update, delete',
    ]),
  ),
  product_labels: 'select, insert, delete',
  customer: 'select, delete',
  store: 'select, update, delete',
  country: 'select',
};

const withLoaded = (Entity, populate, change) => async (em, args) => {
  const found = await em.findOne(Entity, args.a, { populate });
  if (found) await change(found, args, em);
  await em.flush();
  return found !== null;
};

const withReference = (Entity, data) => (em, args) => {
  em.assign(em.getReference(Entity, args.a), data(args));
  return em.flush();
};

const ids = (rows) => rows.map(({ id }) => id);

/** Each step takes the rows `a` and `b`, which exist at the start, a key `n` that is free, and a word `w`. */
const FAMILIES = {
  products: {
    'read products': async (em) => (await em.findAll(Product, { orderBy: { id: 'asc' } })).map(({ name }) => name),
    'rename a product': withReference(Product, ({ w }) => ({ name: w })),
    'give a product a brand': withReference(Product, ({ b }) => ({ brand: b })),
    'count up by name': (em, { w }) => em.nativeUpdate(Product, { name: w }, { name: raw("concat(name, '+')") }),
    'rename by brand': (em, { a, w }) => em.nativeUpdate(Product, { brand: a }, { name: w }),
    'rename through a join': (em, { w }) => em.nativeUpdate(Product, { brand: { name: w } }, { name: 'joined' }),
    'restate a product': (em, { a, w }) => em.nativeUpdate(Product, a, { id: a, name: w }),
    'insert a product': (em, { a, n, w }) => em.insert(Product, { id: n, name: w, seller: a, brand: a }),
    'upsert a product': async (em, { a, n, w }) =>
      ids(
        await em.upsertMany(
          Product,
          [a, n].map((id) => ({ id, name: w, seller: 1 })),
        ),
      ),
    'remove a product': (em, { a }) => em.remove(em.getReference(Product, a)).flush(),
    'delete by raw name': (em, { w }) => em.nativeDelete(Product, { [raw('lower(product.name)')]: w }),
    'rename a brand': (em, { w }) =>
      em.nativeUpdate(Brand, { [raw('lower(brand.name)')]: w }, { name: raw('upper(name)') }),
    'delete a brand': (em, { a }) => em.nativeDelete(Brand, a),
    'delete a seller': (em, { w }) => em.nativeDelete(Seller, { name: w }),
  },
  reviews: {
    'read reviews': async (em) => (await em.findAll(Review, { orderBy: { id: 'asc' } })).map(({ body }) => body),
    'create a review': (em, { a, b, n, w }) =>
      em.persist(em.create(Review, { id: n, body: w, product: a, customer: b })).flush(),
    'move a review': withReference(Review, ({ b }) => ({ product: b })),
    'move the reviews of a product': (em, { a, b }) => em.nativeUpdate(Review, { product: a }, { product: b }),
    'move reviews by body': (em, { b, w }) => em.nativeUpdate(Review, { body: w }, { product: b }),
    'move a review by raw SQL': (em, { a }) => em.nativeUpdate(Review, a, { product: raw('product_id % 3 + 1') }),
    'rewrite reviews': (em, { a, w }) => em.nativeUpdate(Review, { id: { $gte: a } }, { body: w }),
    'upsert a review': async (em, { a, b, w }) => (await em.upsert(Review, { id: a, body: w, product: b })).id,
    'upsert a new review': async (em, { b, n, w }) => (await em.upsert(Review, { id: n, body: w, product: b })).id,
    'delete reviews by body': (em, { w }) => em.nativeDelete(Review, { body: w }),
    'delete reviews through a join': (em, { w }) => em.nativeDelete(Review, { customer: { name: w } }),
    'orphan the reviews': withLoaded(Product, [], ({ reviews }) => reviews.removeAll()),
    'delete a customer': (em, { a }) => em.nativeDelete(Customer, a),
    'touch a product': (em, { a, w }) => em.nativeUpdate(Product, a, { notes: w }),
    'remove a product': (em, { a }) => em.remove(em.getReference(Product, a)).flush(),
  },
  collections: {
    'add a label': withLoaded(Product, ['labels'], ({ labels }, { b }, em) => labels.add(em.getReference(Label, b))),
    'add a label unloaded': withLoaded(Product, [], ({ labels }, { b }, em) => labels.add(em.getReference(Label, b))),
    'take a label out': withLoaded(Product, ['labels'], ({ labels }, { b }) => labels.remove(({ id }) => id === b)),
    'empty the labels': withLoaded(Product, [], ({ labels }) => labels.removeAll()),
    "empty a label's products": withLoaded(Label, [], ({ products }) => products.removeAll()),
    'delete a label': (em, { w }) => em.nativeDelete(Label, { name: w }),
    'take over a photo': withLoaded(Product, ['photos'], ({ photos }, { b }, em) =>
      photos.add(em.getReference(Photo, b)),
    ),
    'let the photos go': withLoaded(Product, [], ({ photos }) => photos.removeAll()),
    'move a manual': (em, { a, b }) => em.nativeUpdate(Manual, a, { product: b }),
    'stock a product': (em, { a, b }) => em.persist(em.create(Stock, { product: a, store: b })).flush(),
    'move stock': (em, { a, b }) => em.nativeUpdate(Stock, { store: a }, { product: b }),
    'delete a store': (em, { a }) => em.nativeDelete(Store, a),
  },
};

export const STEPS = Object.assign({}, ...Object.values(FAMILIES));

const row = fc.integer({ min: 1, max: 3 });
const isolation = fc.constantFrom(
  undefined,
  IsolationLevel.READ_UNCOMMITTED,
  IsolationLevel.READ_COMMITTED,
  IsolationLevel.REPEATABLE_READ,
  IsolationLevel.SERIALIZABLE,
);

function session(names: string[]) {
  const step = fc.record({
    name: fc.constantFrom(...names),
    a: row,
    b: row,
    n: fc.integer({ min: 4, max: 5 }),
    w: fc.constantFrom('a', 'b', 'c'),
    savepoint: fc.constantFrom('none', 'none', 'none', 'released', 'rolled back'),
  });
  return fc.record({
    isolation,
    end: fc.constantFrom('commit', 'commit', 'commit', 'rollback', 'no transaction'),
    steps: fc.array(step, { minLength: 2, maxLength: 4 }),
  });
}

/** Two sessions on the same few rows, and whose turn it is at each step. */
export const workload = fc.oneof(
  ...Object.values(FAMILIES).map((family) => {
    const one = session(Object.keys(family));
    return fc.record({ sessions: fc.tuple(one, one), turns: fc.array(fc.nat(1), { minLength: 12, maxLength: 12 }) });
  }),
);
