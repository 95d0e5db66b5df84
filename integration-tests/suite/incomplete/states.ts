import type { EntityManager } from '@mikro-orm/core';
import { Scout, type IndexOptions } from 'mikro-orm-scout';
import { startApp, type AppOptions, type Stack } from '../../support/app';
import { Book, library } from '../../support/library';
import { books } from '../../support/lifecycle';
import { typesenseServer } from '../../support/typesense';

export async function start(stack: Stack, rows = 12, more: Partial<AppOptions> = {}, options: IndexOptions<Book> = {}) {
  const app = await startApp(stack, { ...library(options), ...more });
  if (rows > 0) await app.scout.withoutSyncing(() => app.em.insertMany(Book, books(rows)));
  /** Another process. */
  const other = async (plugin = {}) => {
    const orm = await app.open(plugin);
    const em = orm.em.fork() as EntityManager;
    return { orm, em, scout: Scout.of(em) };
  };
  const logged = (pattern: RegExp) => app.logs.filter((line) => pattern.test(line));
  return { ...app, other, logged };
}

export async function edit({ em, scout }: { em: EntityManager; scout: Scout }, id = 1) {
  await em.nativeUpdate(Book, id, { title: `Edited ${Math.random()}` });
  await scout.drain();
}

export const stateOf = async (scout: Scout) => (await scout.status()).indexes[0]!.schemaState;
export const troubles = async (scout: Scout) =>
  (await scout.doctor()).findings.filter(({ level, check }) => level !== 'ok' && check === 'index');

export async function expectIncomplete(scout: Scout) {
  expect(await stateOf(scout)).toBe('incomplete');
  expect(await troubles(scout)).toMatchObject([{ level: 'error', message: expect.stringContaining('is incomplete') }]);
  expect(await scout.migrate({ dryRun: true })).toMatchObject({ changed: true, indexes: [{ action: 'backfill' }] });
}

export async function expectComplete(scout: Scout) {
  expect(await stateOf(scout)).toBe('current');
  expect(await troubles(scout)).toEqual([]);
  expect(await scout.migrate({ dryRun: true })).toMatchObject({ changed: false });
}

export async function deleteByHand(resource: string) {
  const { url, apiKey } = typesenseServer();
  const response = await fetch(url + resource, { method: 'DELETE', headers: { 'x-typesense-api-key': apiKey } });
  expect(response.status).toBe(200);
}
