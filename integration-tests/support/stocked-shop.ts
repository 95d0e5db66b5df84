import type { EntityManager } from '@mikro-orm/core';
import type { IndexOptions } from 'mikro-orm-scout';
import { startApp, type AppOptions, type Stack } from './app';
import { Brand, Country, Customer, Label, Manual, Photo, Product, Review, Seller, shop, Stock, Store } from './shop';

export async function empty(em: EntityManager) {
  for (const table of [
    'review',
    'photo',
    'guide',
    'product',
    'seller',
    'label',
    'store',
    'brand',
    'country',
    'customer',
  ]) {
    await em.getConnection().execute(`delete from ${table}`, [], 'run', em.getTransactionContext());
  }
  em.clear();
}

/** Three products. The first has one of everything, the second shares its brand and label, the third has nothing. */
async function stock(em: EntityManager) {
  for (const id of [1, 2]) {
    em.create(Seller, { id, name: `seller${id}` });
    em.create(Label, { id, name: `label${id}` });
    em.create(Store, { id, name: `store${id}` });
    em.create(Country, { code: `c${id}`, name: `country${id}` });
    em.create(Brand, { id, name: `brand${id}`, country: `c${id}`, address: { city: `city${id}`, zip: '1' } });
  }
  em.create(Customer, { id: 1, name: 'customer1' });
  await em.flush();
  em.create(Product, { id: 2, name: 'product2', seller: 1, brand: 1, labels: [1] });
  em.create(Product, { id: 3, name: 'product3', seller: 2 });
  await em.flush();
  em.create(Product, { id: 1, name: 'product1', seller: 1, brand: 1, successor: 3, labels: [1] });
  await em.flush();
  em.create(Stock, { product: 1, store: 1 });
  em.create(Review, { id: 1, body: 'review1', product: 1, customer: 1 });
  em.create(Photo, { id: 1, caption: 'photo1', product: 1 });
  em.create(Manual, { id: 1, title: 'manual1', product: 1 });
  await em.flush();
}

export async function startShop(stack: Stack, options?: IndexOptions<Product>, more: Partial<AppOptions> = {}) {
  const app = await startApp(stack, { ...shop(options), ...more });
  const { em, scout } = app;

  async function restock() {
    await empty(em);
    await scout.flush(Product);
    await stock(em);
    await app.settle();
  }
  await restock();

  const touched = new Set<unknown>();
  scout.on('synced', ({ upserted, removed }) => [...upserted, ...removed].forEach((key) => touched.add(key)));

  /** Makes a change with nothing loaded. Gives the products that were synced for it, and one field of every document. */
  async function after(change: (fork: typeof em) => unknown, field: string) {
    touched.clear();
    const fork = app.orm.em.fork() as typeof em;
    await change(fork);
    await fork.flush();
    const values = await app.values(field);
    return { synced: [...touched].sort(), values };
  }

  return { ...app, after, restock };
}
