import { Type } from '@mikro-orm/core';
import fc from 'fast-check';
import { defineSearchIndex, Scout } from 'mikro-orm-scout';
import { PlainReader } from '../../packages/core/src/loading/plain/reader';
import { describeStacks, sqliteStack, startApp } from '../support/app';
import { entity } from '../support/mapping';

const seed = Number(process.env.MODEL_SEED ?? 1);
const numRuns = Number(process.env.MODEL_RUNS ?? 3);

class Money {
  constructor(readonly cents: number) {}
  toJSON() {
    return this.cents / 100;
  }
}

class MoneyType extends Type<Money, number> {
  override getColumnType = () => 'integer';
  override convertToJSValue = (cents: any) => (cents == null || cents instanceof Money ? cents : new Money(cents));
  override convertToDatabaseValue = (money: any) => (money instanceof Money ? money.cents : money);
}

/** Upper case in the application, and lower case in the database. */
class CodeType extends Type<string, string> {
  override getColumnType = () => 'varchar(8)';
  override convertToJSValue = (code: string) => code?.toUpperCase();
  override convertToDatabaseValue = (code: string) => code?.toLowerCase();
}

const maybe = (type: unknown, more = {}) => ({ type, nullable: true, ...more });
const toOne = (target: () => unknown, more = {}) => ({ kind: 'm:1', entity: target, nullable: true, ...more });
const hideable = { filters: { alive: { name: 'alive', cond: { gone: false }, default: true } } };
const common = () => ({ name: maybe('string'), gone: { type: 'boolean' } });

function schema() {
  const Spot = entity('Spot', { height: maybe('double'), fee: maybe(new MoneyType()) }, { embeddable: true });
  const DbContext = entity(
    'Place',
    {
      city: maybe('string'),
      since: maybe('datetime', { length: 3 }),
      spot: { kind: 'embedded', entity: () => Spot, nullable: true },
    },
    { embeddable: true },
  );
  const Owner = entity('Owner', common(), hideable);
  const Brand = entity(
    'Brand',
    { code: { type: new CodeType(), primary: true }, ...common(), owner: toOne(() => Owner) },
    hideable,
  );
  const Bin = entity('Bin', {
    aisle: { type: 'integer', primary: true },
    slot: { type: 'string', primary: true },
    ...common(),
  });
  const Label = entity(
    'Label',
    {
      ...common(),
      owner: toOne(() => Owner, { nullable: false }),
      items: { kind: 'm:n', entity: () => Item, mappedBy: 'labels' },
    },
    hideable,
  );
  const Part = entity('Part', { ...common(), item: toOne(() => Item), brand: toOne(() => Brand) }, hideable);
  const Manual = entity('Manual', {
    ...common(),
    item: { kind: '1:1', entity: () => Item, inversedBy: 'manual', owner: true, nullable: true },
  });
  const ofTenant = { name: 'tenant', cond: (args: any) => ({ name: args.name }), default: true };
  const Item = entity(
    'Item',
    {
      ...common(),
      ...{
        price: maybe(new MoneyType()),
        exact: maybe('decimal', { precision: 20, scale: 2 }),
        views: maybe('bigint'),
      },
      ...{
        seenAt: maybe('datetime', { length: 3 }),
        day: maybe('date'),
        meta: maybe('json'),
        words: maybe('string[]'),
      },
      ...{ file: maybe('blob'), story: maybe('text', { lazy: true }), listed: maybe('boolean') },
      place: { kind: 'embedded', entity: () => DbContext, nullable: true },
      ...{
        owner: toOne(() => Owner, { nullable: false }),
        brand: toOne(() => Brand, { ref: true }),
        bin: toOne(() => Bin),
        next: toOne(() => Item),
      },
      labels: { kind: 'm:n', entity: () => Label, inversedBy: 'items' },
      parts: { kind: '1:m', entity: () => Part, mappedBy: 'item' },
      manual: { kind: '1:1', entity: () => Manual, mappedBy: 'item', nullable: true },
    },
    { filters: { ...hideable.filters, tenant: ofTenant } },
  );
  return { Spot, DbContext, Owner, Brand, Bin, Label, Part, Manual, Item };
}

const PATHS =
  `name price exact views seenAt day meta meta.word words file story listed place place.spot.fee owner owner.name brand brand.name
  brand.owner.name bin bin.name next next.name next.brand.name labels labels.name labels.owner.name labels.items.name parts parts.name
  parts.brand parts.brand.name manual manual.name`.split(/\s+/);

const mapping = fc.record({
  paths: fc.subarray(PATHS, { minLength: 6 }),
  when: fc.constantFrom(
    undefined,
    { listed: true },
    { $or: [{ brand: null }, { brand: { name: { $ne: 'a' } } }] },
    { parts: { name: 'a' } },
  ),
  softDelete: fc.constantFrom(undefined, 'gone', { property: 'gone', keep: true }),
});

const option = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { freq: 4 });
const id = fc.integer({ min: 1, max: 3 });
const word = fc.constantFrom('a', 'b', '', 'É ?');
const code = id.map((n) => `B${n}`);
const money = fc.nat(9999).map((cents) => new Money(cents));
const date = fc.date({ min: new Date('1980-01-01'), max: new Date('2030-01-01'), noInvalidDate: true });
const three = (columns: object) =>
  fc.array(fc.record({ name: option(word), gone: fc.constantFrom(false, false, false, true), ...columns }), {
    minLength: 3,
    maxLength: 3,
  });
const place = fc.record({
  city: option(word),
  since: option(date),
  spot: option(fc.record({ height: option(fc.constantFrom(0, 1.5)), fee: option(money) })),
});

const data = fc.record({
  Owner: three({}),
  Brand: three({ owner: option(id) }),
  Bin: three({}),
  Label: three({ owner: id }),
  Item: three({
    ...{
      price: option(money),
      exact: option(fc.constantFrom('0.10', '123456789012.50')),
      views: option(fc.bigInt(0n, 2n ** 50n)),
    },
    ...{
      seenAt: option(date),
      day: option(fc.constant('2020-01-02')),
      meta: option(fc.record({ word, list: fc.array(id) })),
    },
    ...{
      words: option(fc.array(fc.constantFrom('a', 'b'))),
      file: option(word.map((text) => Buffer.from(text))),
      story: option(word),
    },
    ...{
      listed: option(fc.boolean()),
      place: option(place),
      owner: id,
      brand: option(code),
      bin: option(id.map((n) => [n, 'x.y'])),
    },
    ...{ next: option(id), labels: fc.uniqueArray(id) },
  }),
  Part: three({ item: option(id), brand: option(code) }),
  Manual: three({}),
});

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'plain rows', (stack) => {
  afterEach(() => jest.restoreAllMocks());

  test(
    'give the same documents as entities',
    async () => {
      const entities = schema();
      const mappings = [{ paths: PATHS }, ...fc.sample(mapping, { seed, numRuns: 5 })];
      // A function puts the twin on the entity path, and its null adds nothing to the document.
      const twin = { nothing: { type: 'string', uses: [], value: () => null } };
      const indexes = mappings.flatMap(({ paths, ...options }, at) => {
        const fields = Object.fromEntries(paths.map((path) => [path, true]));
        return [fields, { ...fields, ...twin }].map((own, kind) =>
          defineSearchIndex(entities.Item, { ...options, name: `i${at}_${kind}`, fields: own } as never),
        );
      });
      const { orm, scout } = await startApp(
        { ...stack, engine: 'embedded' },
        { entities: Object.values(entities), indexes, orm: { debug: false } },
      );
      const read = jest.spyOn(PlainReader.prototype, 'read');
      let documents = 0;

      async function check(rows: any) {
        const em = orm.em.fork();
        await em.begin();
        try {
          await scout.withoutSyncing(async () => {
            for (const [name, list] of Object.entries<any[]>(rows)) {
              for (const [at, { next: _next, ...row }] of list.entries()) {
                const key = {
                  Brand: { code: `B${at + 1}` },
                  Bin: { aisle: at + 1, slot: 'x.y' },
                  Manual: { id: at + 1, item: at || null },
                }[name];
                em.create(entities[name], { ...(key ?? { id: at + 1 }), ...row });
              }
              await em.flush();
            }
            for (const [at, { next }] of rows.Item.entries())
              await em.nativeUpdate(entities.Item, at + 1, { next }, { filters: false });
          });
          for (let at = 0; at < indexes.length; at += 2) {
            for (const key of [1, 2, 3]) {
              read.mockClear();
              const [hydrated] = await Scout.of(em).preview(indexes[at + 1]!, key);
              expect(read).not.toHaveBeenCalled();
              const [plain] = await Scout.of(em).preview(indexes[at]!, key);
              expect(read).toHaveBeenCalled();
              expect({ at, key, documents: plain!.documents }).toEqual({ at, key, documents: hydrated!.documents });
              documents += plain!.documents.length;
            }
          }
        } finally {
          await em.rollback();
        }
      }
      await fc.assert(fc.asyncProperty(data, check), { seed, numRuns, endOnFailure: true, includeErrorInReport: true });
      expect(documents).toBeGreaterThan(numRuns * 3);
    },
    60_000 + numRuns * 2000,
  );
});

describe('entities are loaded all the same', () => {
  test.each([
    ['for a hook', { hooks: { onLoad: [({ entity: note }: any) => void (note.text = 'Seen')] } }, {}],
    ['for a subscriber', {}, { subscribers: [{ onLoad: ({ entity: note }: any) => void (note.text = 'Seen') }] }],
  ])('%s that sees them load', async (_name, meta, orm) => {
    const Note = entity('Note', { text: { type: 'string' } }, meta);
    const { em, values } = await startApp(sqliteStack, { entities: [Note], indexes: [defineSearchIndex(Note)], orm });
    await em.insert(Note, { id: 1, text: 'Stored' });
    expect(await values('text')).toEqual(['Seen']);
  });
});
