import { ConfigurationError } from 'mikro-orm-scout';
import { bullmq } from 'mikro-orm-scout/bullmq';
import { embedded } from 'mikro-orm-scout/embedded';
import { typesense } from 'mikro-orm-scout/typesense';
import { sqliteStack, startApp } from '../support/app';
import { until } from '../support/gate';
import { Book, library } from '../support/library';

beforeEach(() => {
  const { TYPESENSE_URL, TYPESENSE_API_KEY, ...rest } = process.env;
  jest.replaceProperty(process, 'env', rest);
});
afterEach(() => jest.restoreAllMocks());

describe.each([
  ['typesense() without TYPESENSE_URL', () => ({ engine: typesense() }), 'TYPESENSE_URL'],
  ['embedded() with an undefined path', () => ({ engine: embedded({ path: undefined }) }), "'path' has no value"],
  ['embedded() with an empty path', () => ({ engine: embedded({ path: '' }) }), "'path' has no value"],
  ['bullmq() with an undefined URL', () => ({ queue: bullmq({ connection: undefined }) }), "'connection' has no value"],
  ['bullmq() with an empty URL', () => ({ queue: bullmq({ connection: '' }) }), "'connection' has no value"],
])('%s', (_name, parts, advice) => {
  test('creates the schema and commits, and names the setting wherever it is needed', async () => {
    const options = parts();
    const { em, scout, failures } = await startApp(sqliteStack, { ...library(), ...options });
    em.create(Book, { title: 'Dune' });
    await em.flush();
    expect(await em.count(Book)).toBe(1);
    await until(() => failures.length > 0);
    expect(failures.splice(0).map(({ reason }) => reason)).toEqual([expect.stringContaining(advice)]);

    const calls =
      'engine' in options
        ? [() => scout.search(Book).get(), () => scout.import(Book)]
        : [() => scout.drain(), () => scout.work(), () => scout.failures()];
    for (const call of calls) {
      await expect(call()).rejects.toThrow(ConfigurationError);
      await expect(call()).rejects.toThrow(advice);
    }
    const errors = (await scout.doctor()).findings.filter(({ level }) => level === 'error');
    expect(errors.map(({ message, fix }) => `${message} ${fix}`)).toContainEqual(expect.stringContaining(advice));
  });
});
