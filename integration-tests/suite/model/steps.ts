import fc from 'fast-check';
import { Scout } from 'mikro-orm-scout';
import {
  Brand,
  Country,
  Customer,
  Label,
  Manual,
  Photo,
  Product,
  Review,
  Seller,
  Stock,
  Store,
} from '../../support/shop';
import { Page } from './page';

/* Few rows and few words, so that steps keep running into each other. */
const id = fc.integer({ min: 1, max: 4 });
const word = fc.constantFrom('a', 'b', 'c', 'a b', 'b c a');
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 4 });
const rarely = fc.constantFrom(false, false, true);
const usually = rarely.map((value) => !value);
const code = id.map((n) => `c${n}`);

/** For each entity: its class, its key, and a random value for each column. */
const ENTITIES = {
  Product: [
    Product,
    id,
    { name: word, listed: usually, notes: word, seller: id, brand: maybe(id), successor: maybe(id) },
  ],
  Seller: [Seller, id, { name: word, gone: rarely }],
  Brand: [Brand, id, { name: word, active: usually, email: word, country: maybe(code) }],
  Country: [Country, code, { name: word }],
  Label: [Label, id, { name: word, gone: rarely }],
  Store: [Store, id, { name: word }],
  Customer: [Customer, id, { name: word }],
  Review: [Review, id, { body: word, product: id, customer: maybe(id) }],
  Photo: [Photo, id, { caption: word, product: maybe(id) }],
  Manual: [Manual, id, { title: word, product: maybe(id) }],
  Page: [
    Page,
    id,
    { slug: fc.constantFrom('u', 'v', 'w', 'x', 'y', 'z'), body: word, trashed: rarely, product: maybe(id) },
  ],
} as const;

const rowSteps = Object.entries(ENTITIES).map(([entity, [, key, columns]]) => {
  const column = fc.oneof(...Object.entries(columns).map(([name, value]) => fc.record({ [name]: value })));
  const where = fc.oneof(key, key, column);
  const step = (kinds, rest) => fc.record({ kind: fc.constantFrom(...kinds), entity: fc.constant(entity), ...rest });
  const arbitrary = fc.oneof(
    {
      weight: 3,
      arbitrary: step(['create', 'insert', 'insertMany', 'upsert', 'upsertMany'], { key, data: fc.record(columns) }),
    },
    { weight: 4, arbitrary: step(['edit', 'editReference'], { key, data: column }) },
    { weight: 3, arbitrary: step(['nativeUpdate', 'followedUpdate'], { where, data: column }) },
    { weight: 1, arbitrary: step(['remove', 'removeReference'], { key }) },
    { weight: 1, arbitrary: step(['nativeDelete', 'followedDelete'], { where }) },
  );
  return { arbitrary, weight: entity === 'Product' || entity === 'Page' ? 3 : 1 };
});

const COLLECTIONS = {
  'Product.labels': Label,
  'Label.products': Product,
  'Product.stores': Store,
  'Product.photos': Photo,
  'Product.reviews': Review,
};

const collectionStep = fc.record({
  kind: fc.constantFrom('add', 'add', 'takeOut', 'removeAll'),
  collection: fc.constantFrom(...Object.keys(COLLECTIONS)),
  key: id,
  member: id,
  loaded: fc.boolean(),
});

const stockStep = fc.record({ kind: fc.constantFrom('stock', 'unstock', 'moveStock'), product: id, store: id, to: id });

const write = fc.oneof(...rowSteps, { weight: 5, arbitrary: collectionStep }, { weight: 1, arbitrary: stockStep });

const transaction = (inner) =>
  fc.record({
    kind: fc.constant('transaction'),
    steps: fc.array(inner, { minLength: 1, maxLength: 3 }),
    rollback: rarely,
  });

/** A write, or a transaction of writes and savepoints. */
export const step = fc.oneof(
  { weight: 3, arbitrary: write },
  {
    weight: 1,
    arbitrary: transaction(fc.oneof({ weight: 3, arbitrary: write }, { weight: 1, arbitrary: transaction(write) })),
  },
);

export class Rollback extends Error {}

function rowAction(em, { kind, entity, key, where, data }) {
  const [Entity] = ENTITIES[entity];
  const primary = entity === 'Country' ? 'code' : 'id';
  const row = { [primary]: key, ...data };
  const change = (found) => found && em.assign(found, { ...data }) && em.flush();
  const find = () => em.findOne(Entity, key, { filters: false });
  const followed = (query) =>
    Scout.of(em).follow(Entity, where, () =>
      query.where(typeof where === 'object' ? { ...where } : { [primary]: where }).execute(),
    );
  return {
    create: () => em.persist(em.create(Entity, row)).flush(),
    insert: () => em.insert(Entity, row),
    insertMany: () => em.insertMany(Entity, [row]),
    upsert: () => em.upsert(Entity, row),
    upsertMany: () => em.upsertMany(Entity, [row]),
    edit: async () => change(await find()),
    editReference: () => change(em.getReference(Entity, key)),
    nativeUpdate: () => em.nativeUpdate(Entity, where, { ...data }),
    followedUpdate: () => followed(em.qb(Entity).update({ ...data })),
    remove: () => find().then((found) => found && em.remove(found).flush()),
    removeReference: () => em.remove(em.getReference(Entity, key)).flush(),
    nativeDelete: () => em.nativeDelete(Entity, where),
    followedDelete: () => followed(em.qb(Entity).delete()),
  }[kind]();
}

async function collectionAction(em, { kind, collection, key, member, loaded }) {
  const [entity, name] = collection.split('.');
  const populate = loaded || kind === 'takeOut' ? [name] : [];
  const items = (await em.findOne(ENTITIES[entity][0], key, { populate }))?.[name];
  if (kind === 'removeAll') items?.removeAll();
  else if (kind === 'add') items?.add(em.getReference(COLLECTIONS[collection], member));
  else items?.remove((item) => item.id === member);
  await em.flush();
}

function stockAction(em, { kind, product, store, to }) {
  if (kind === 'stock') return em.persist(em.create(Stock, { product, store })).flush();
  return kind === 'unstock'
    ? em.nativeDelete(Stock, { store })
    : em.nativeUpdate(Stock, { product, store }, { product: to });
}

/** Runs a step with nothing loaded. A savepoint that fails leaves its transaction going. */
export async function perform(parent, action, isRefusal) {
  const em = parent.fork({ keepTransactionContext: true });
  if (action.entity) return rowAction(em, action);
  if (action.collection) return collectionAction(em, action);
  if (!action.steps) return stockAction(em, action);
  await em.transactional(async (tx) => {
    for (const inner of action.steps) {
      await perform(tx, inner, isRefusal).catch((error) => {
        if (!inner.steps || !isRefusal(error, true)) throw error;
      });
    }
    if (action.rollback) throw new Rollback();
  });
}
