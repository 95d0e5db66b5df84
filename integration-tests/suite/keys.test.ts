import { BigIntType, Type, types, type EntitySchema } from '@mikro-orm/core';
import fc from 'fast-check';
import { defineSearchIndex, immediate, Scout } from 'mikro-orm-scout';
import { decodePart, encodePart } from '../../packages/core/src/support/ids';
import { describeStacks, sqliteStack } from '../support/app';
import type { DatabaseName } from '../support/databases';
import { entity, startMapped } from '../support/mapping';

class Sku {
  constructor(readonly code: string) {}
}

class SkuType extends Type<Sku, string> {
  override getColumnType = () => 'varchar(20)';
  override convertToDatabaseValue = (sku: Sku | string) => (sku instanceof Sku ? `sku:${sku.code}` : sku);
  override convertToJSValue = (text: string | Sku) => (typeof text === 'string' ? new Sku(text.slice(4)) : text);
}

class HexType extends Type<string, Buffer> {
  constructor(private readonly column: string) {
    super();
  }
  override getColumnType = () => this.column;
  override convertToDatabaseValue = (hex: string | Buffer) => (typeof hex === 'string' ? Buffer.from(hex, 'hex') : hex);
  override convertToJSValue = (bytes: Buffer | string) =>
    typeof bytes === 'string' ? bytes : Buffer.from(bytes).toString('hex');
}

const primary = (type: unknown, more: object = {}) => ({ type, primary: true, autoincrement: false, ...more });
const owner = (target: EntitySchema, kind = 'm:1') => ({ kind, entity: () => target, primary: true });
const uuid = (digit: string) => `${digit.repeat(8)}-0000-4000-8000-000000000000`;

/** A key's properties, and the entities that they point at, with their rows. */
interface Made {
  key: Record<string, object>;
  parents?: [EntitySchema, object[]][];
}

interface Kind {
  make(database: DatabaseName, define: typeof entity): Made;
  /** Three rows: the values of the key's properties, what `keys()` gives, and the document's id. */
  rows: [data: object, key: unknown, id: string][];
  not?: DatabaseName;
}

/** A key of one property. */
function single(
  name: string,
  column: (database: DatabaseName) => object,
  rows: [unknown, string][],
  not?: DatabaseName,
): Kind {
  return {
    make: (database) => ({ key: { [name]: column(database) } }),
    rows: rows.map(([value, id]) => [{ [name]: value }, value, id]),
    not,
  };
}

const bytes = (database: DatabaseName) => ({ sqlite: 'blob', postgresql: 'bytea', mariadb: 'varbinary(8)' })[database];

const KINDS: Record<string, Kind> = {
  integer: single('id', () => primary('integer', { unsigned: false }), [
    [-5, '-5'],
    [2, '2'],
    [10, '10'],
  ]),
  bigint: single('id', () => primary('bigint'), [
    [9n, '9'],
    [10n, '10'],
    [5000000000n, '5000000000'],
  ]),
  'bigint past 2^53': single(
    'id',
    () => primary('bigint'),
    [
      [9007199254740992n, '9007199254740992'],
      [9007199254740993n, '9007199254740993'],
      [9223372036854775807n, '9223372036854775807'],
    ],
    'sqlite',
  ),
  'bigint as a string': single(
    'id',
    () => primary(new BigIntType('string')),
    [
      ['9', '9'],
      ['10', '10'],
      ['9007199254740993', '9007199254740993'],
    ],
    'sqlite',
  ),
  UUID: single('uuid', () => primary('uuid'), [
    [uuid('1'), uuid('1')],
    [uuid('a'), uuid('a')],
    [uuid('f'), uuid('f')],
  ]),
  string: single('code', () => primary('string'), [
    ['007', '007'],
    ['7', '7'],
    ["ż.'?~", '~C5~BC~2E~27~3F~7E'],
  ]),
  decimal: single('id', () => primary('decimal', { precision: 6, scale: 1 }), [
    ['1.5', '1~2E5'],
    ['2.5', '2~2E5'],
    ['10.5', '10~2E5'],
  ]),
  date: single('day', () => primary('date'), [
    ['1999-12-31', '1999-12-31'],
    ['2020-01-02', '2020-01-02'],
    ['2020-01-03', '2020-01-03'],
  ]),
  datetime: single('at', () => primary('datetime', { length: 3 }), [
    [new Date(1577934245001), '1577934245001'],
    [new Date(1577934245002), '1577934245002'],
    [new Date(1577934246000), '1577934246000'],
  ]),
  binary: single('id', (database) => primary(types.blob, { columnType: bytes(database) }), [
    [Buffer.of(0, 255), '00ff'],
    [Buffer.of(1), '01'],
    [Buffer.of(254), 'fe'],
  ]),
  'custom type over bytes': single('id', (database) => primary(new HexType(bytes(database))), [
    ['00ff', '00ff'],
    ['01', '01'],
    ['fe', 'fe'],
  ]),
  'value object': single('id', () => primary(new SkuType()), [
    [new Sku('a'), 'sku~3Aa'],
    [new Sku('b'), 'sku~3Ab'],
    [new Sku('c'), 'sku~3Ac'],
  ]),
  'foreign key': {
    make(_database, define) {
      const Parent = define('Parent', { id: primary('bigint') });
      return { key: { parent: owner(Parent, '1:1') }, parents: [[Parent, [{ id: 1n }, { id: 2n }, { id: 10n }]]] };
    },
    rows: [
      [{ parent: 1n }, 1n, '1'],
      [{ parent: 2n }, 2n, '2'],
      [{ parent: 10n }, 10n, '10'],
    ],
  },
  'foreign key to a value object': {
    make(_database, define) {
      const Parent = define('Parent', { id: primary(new SkuType()) });
      return {
        key: { parent: owner(Parent, '1:1') },
        parents: [[Parent, ['a', 'b', 'c'].map((code) => ({ id: new Sku(code) }))]],
      };
    },
    rows: ['a', 'b', 'c'].map((code) => [
      { parent: (made) => made.find(({ id }) => id.code === code) },
      new Sku(code),
      `sku~3A${code}`,
    ]),
  },
  composite: {
    make: () => ({ key: { id: primary('integer'), lang: primary('string') } }),
    rows: [
      [{ id: 1, lang: 'en' }, [1, 'en'], '1.en'],
      [{ id: 1, lang: 'p.l' }, [1, 'p.l'], '1.p~2El'],
      [{ id: 2, lang: 'de' }, [2, 'de'], '2.de'],
    ],
  },
  'composite of custom types': {
    make: () => ({ key: { sku: primary(new SkuType()), serial: primary('bigint'), at: primary('datetime') } }),
    rows: (
      [
        ['a', 1n, 86400000],
        ['a', 1n, 172800000],
        ['b', 2n, 86400000],
      ] as const
    ).map(([code, serial, time]) => [
      { sku: new Sku(code), serial, at: new Date(time) },
      [new Sku(code), serial, new Date(time)],
      `sku~3A${code}.${serial}.${time}`,
    ]),
  },
  'composite of relations': {
    make(_database, define) {
      const [Left, Right] = [define('LeftSide', {}), define('RightSide', { code: primary('string') })];
      return {
        key: { left: owner(Left), right: owner(Right) },
        parents: [
          [Left, [{ id: 1 }, { id: 2 }]],
          [Right, [{ code: 'a' }, { code: 'b' }]],
        ],
      };
    },
    rows: [
      [{ left: 1, right: 'a' }, [1, 'a'], '1.a'],
      [{ left: 1, right: 'b' }, [1, 'b'], '1.b'],
      [{ left: 2, right: 'a' }, [2, 'a'], '2.a'],
    ],
  },
  'nested composite': {
    make(_database, define) {
      const Parent = define('Parent', { year: primary('integer'), code: primary('string') });
      return {
        key: { parent: owner(Parent), line: primary('integer') },
        parents: [
          [
            Parent,
            [
              { year: 1, code: 'a' },
              { year: 1, code: 'b' },
            ],
          ],
        ],
      };
    },
    rows: [
      [{ parent: [1, 'a'], line: 1 }, [[1, 'a'], 1], '1.a.1'],
      [{ parent: [1, 'a'], line: 2 }, [[1, 'a'], 2], '1.a.2'],
      [{ parent: [1, 'b'], line: 1 }, [[1, 'b'], 1], '1.b.1'],
    ],
  },
  'foreign key to a composite': {
    make(_database, define) {
      const Parent = define('Parent', { year: primary('integer'), code: primary('string') });
      return {
        key: { parent: owner(Parent, '1:1') },
        parents: [[Parent, ['a', 'b', 'c'].map((code) => ({ year: 1, code }))]],
      };
    },
    rows: ['a', 'b', 'c'].map((code) => [{ parent: [1, code] }, [1, code], `1.${code}`]),
  },
};

async function exercise(
  app: Awaited<ReturnType<typeof startMapped>>,
  { Item, key, parents, rows }: Required<Made> & { Item: EntitySchema; rows: Kind['rows'] },
) {
  const em = app.em.fork();
  const scout = Scout.of(em);
  const made = parents.flatMap(([parent, all]) => all.map((data) => em.create(parent, data)));
  await em.flush();
  const items = rows.map(([data], rank) => {
    const values = Object.entries(data).map(([name, value]) => [
      name,
      typeof value === 'function' ? value(made) : value,
    ]);
    return em.create(Item, { ...Object.fromEntries(values), rank });
  });
  await em.flush();
  const documents = () => app.documents(scout.indexes(Item)[0]!.name);
  const ids = async () => (await documents()).sort((a, b) => Number(a.rank) - Number(b.rank)).map(({ id }) => id);
  const ranked = Scout.of(em.fork()).search(Item).orderBy('rank');

  const synced = await documents();
  expect(await ids()).toEqual(rows.map(([, , id]) => id));
  expect(await ranked.keys()).toEqual(rows.map(([, key]) => key));
  expect((await ranked.get()).map(({ rank }) => rank)).toEqual([0, 1, 2]);
  const where = Object.fromEntries(Object.keys(key).map((name) => [name, items[1][name]]));
  expect(await ranked.where(where).keys()).toEqual([rows[1]![1]]);

  await scout.flush(Item);
  expect(await scout.import(Item, { chunk: 1 })).toEqual({
    imported: 3,
    skipped: 0,
    failed: 0,
    bytes: expect.any(Number),
    failures: [],
  });
  expect(await documents()).toEqual(synced);

  await em.nativeUpdate(Item, { rank: 0 }, { rank: 5 });
  await em.remove(items[1]).flush();
  expect(await em.count(Item)).toBe(2);
  expect(await ids()).toEqual([rows[2]![2], rows[0]![2]]);
  await em.nativeDelete(Item, { rank: 5 });
  expect(await ids()).toEqual([rows[2]![2]]);
}

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'primary keys', (stack) => {
  const database = stack.database.name;

  test('every kind goes through sync, search, import and delete', async () => {
    const kinds = Object.entries(KINDS)
      .filter(([, kind]) => kind.not !== database)
      .map(([name, { make, rows }], index) => {
        const { key, parents = [] } = make(database, (name, properties) => entity(name + index, properties));
        return { name, key, parents, rows, Item: entity(`Item${index}`, { ...key, rank: { type: 'integer' } }) };
      });
    const app = await startMapped(stack, {
      entities: kinds.flatMap(({ Item, parents }) => [Item, ...parents.map(([parent]) => parent)]),
      indexes: kinds.map(({ Item }) => defineSearchIndex(Item)),
      queue: immediate(),
    });
    const faults: string[] = [];
    for (const kind of kinds) await exercise(app, kind).catch((error) => faults.push(`${kind.name}: ${error.stack}`));
    if (faults.length > 0) throw new Error(faults.join('\n\n'));
  });

  test('each delete removes exactly one document, whatever its id holds', async () => {
    const Single = entity('Single', { id: primary('string') });
    const Pair = entity('Pair', { a: primary('string'), b: primary('string') });
    const indexes = [defineSearchIndex(Single), defineSearchIndex(Pair)];
    const { em, scout } = await startMapped(stack, { entities: [Single, Pair], indexes, queue: immediate() });
    const singles = ['*', 'A', 'A#1', 'a/b', 'a b', 'a,b', '`', '..', ' x', '%2A', '~2A', '😀'];
    const pairs = [
      ['a-b', 'c'],
      ['a', 'b-c'],
      ['a.b', 'c'],
      ['a', 'b.c'],
      ['a~', 'b'],
    ];
    const cases = [
      [Single, singles, singles.map((id) => em.create(Single, { id }))],
      [Pair, pairs, pairs.map(([a, b]) => em.create(Pair, { a, b }))],
    ] as const;
    await em.flush();
    for (const [type, keys, rows] of cases) {
      for (const [index, row] of rows.entries()) {
        expect(new Set(await scout.search(type).keys())).toEqual(new Set<unknown>(keys.slice(index)));
        await em.remove(row).flush();
      }
      expect(await scout.search(type).count()).toBe(0);
    }
  });

  test('a custom key leaves no document behind when it changes or its row goes', async () => {
    const Page = entity('Page', { slug: { type: 'string', unique: true, nullable: true } });
    const indexes = [defineSearchIndex(Page, { key: 'slug' })];
    const { em, scout, stored, values, failures } = await startMapped(stack, { entities: [Page], indexes });
    const [page, other] = [em.create(Page, { id: 1, slug: 'a/b' }), em.create(Page, { id: 2, slug: 'other' })];
    await em.flush();
    expect(await stored()).toEqual([
      { id: 'a~2Fb', __id: 1, __key: '1', slug: 'a/b' },
      { id: 'other', __id: 2, __key: '2', slug: 'other' },
    ]);
    expect(await scout.search(Page).orderBy('id').keys()).toEqual([1, 2]);
    expect(await scout.search(Page, 'other').get()).toEqual([other]);

    page.slug = 'new';
    await em.flush();
    other.slug = 'a/b';
    await em.flush();
    expect(await stored()).toMatchObject([
      { id: 'a~2Fb', __key: '2' },
      { id: 'new', __key: '1' },
    ]);
    await scout.import(Page, { chunk: 1, fresh: true });
    expect(await values('id')).toEqual(['a~2Fb', 'new']);

    em.clear();
    await em.remove(em.getReference(Page, 1)).flush();
    expect(await values('id')).toEqual(['a~2Fb']);

    await em.persist(em.create(Page, { id: 3 })).flush();
    await scout.drain();
    expect(failures.splice(0)).toMatchObject([
      { key: 3, reason: expect.stringContaining("Page.slug: it is the index's key, and is null") },
    ]);
  });

  if (database === 'postgresql') {
    test('a key is the same in each spelling that the column takes', async () => {
      const Item = entity('Item', {
        id: primary('uuid'),
        code: primary('character', { length: 4 }),
        price: primary('decimal', { precision: 6, scale: 2 }),
      });
      const { em, values } = await startMapped(stack, { entities: [Item], indexes: [defineSearchIndex(Item)] });
      const item = em.create(Item, { id: uuid('A').replaceAll('-', ''), code: 'ab', price: '10.0' });
      await em.flush();
      expect(await values('id')).toEqual([`${uuid('a')}.ab.10`]);
      await em.remove(item).flush();
      expect(await values('id')).toEqual([]);
    });

    test('an import stops at a key with microseconds', async () => {
      const Item = entity('Item', { at: primary('datetime', { length: 6 }) });
      const { em, scout } = await startMapped(stack, { entities: [Item], indexes: [defineSearchIndex(Item)] });
      await em.getConnection().execute("insert into item values ('2020-01-02 03:04:05.000001+00')");
      await expect(scout.import(Item, { chunk: 1 })).rejects.toThrow(/^Item\.at: .* length: 3/);
    });

    test("a document whose id can be no row's key is passed over", async () => {
      const Item = entity('Item', { day: primary('date'), price: primary('decimal'), uuid: primary('uuid') });
      const indexes = [defineSearchIndex(Item, { fields: { day: { optional: true } } })];
      const { em, scout, engine, prefix } = await startMapped(stack, { entities: [Item], indexes, queue: immediate() });
      const item = em.create(Item, { day: '2020-01-02', price: '1', uuid: uuid('a') });
      await em.flush();
      const ids = [
        'other',
        `soon.1.${uuid('a')}`,
        `2020-01-02.x.${uuid('a')}`,
        '2020-01-02.1.zz',
        `2020-01-02.1.${uuid('a')}.1`,
      ];
      await engine.upsert(
        { name: `${prefix}item`, fields: [] },
        ids.map((id) => ({ id })),
      );
      expect(await scout.search(Item).count()).toBe(6);
      expect(await scout.search(Item).get()).toEqual([item]);
    });
  }
});

test('on SQLite a key past 2^53 is refused, since it would be read as another', async () => {
  const Item = entity('Item', { id: primary('bigint') });
  const { em, scout, values, failures } = await startMapped(sqliteStack, {
    entities: [Item],
    indexes: [defineSearchIndex(Item)],
  });
  for (const id of [1n, 9007199254740993n]) em.create(Item, { id });
  await em.flush();
  expect(await values('id')).toEqual(['1']);
  const reason = /^Item\.id: SQLite's drivers round .* string column/;
  expect(failures.splice(0)).toMatchObject([{ reason: expect.stringMatching(reason) }]);
  await expect(scout.import(Item)).rejects.toThrow(reason);
});

describe('ids', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'~.2Ea\ufeff\0'), maxLength: 4 }),
  );
  const key = fc.array(text, { minLength: 1, maxLength: 3 });
  const encode = (parts: string[]) => parts.map(encodePart).join('.');

  test('are safe and reversible, and so distinct', () => {
    const seen = new Map<string, string[]>();
    const property = fc.property(key, (parts) => {
      const id = encode(parts);
      expect(id).toMatch(/^[\w~-]+(\.[\w~-]+)*$/);
      expect(id.split('.').map(decodePart)).toEqual(parts);
      expect(seen.get(id) ?? parts).toEqual(parts);
      seen.set(id, parts);
    });
    fc.assert(property, { seed: 3, numRuns: 2000 });
  });

  test('keep the form that docs/formats.md states', () => {
    const keys = [['42'], ['-1'], [uuid('a')], ['snake_Case'], [''], ['a b'], ['é'], ['~'], ['1', 'a.b']];
    expect(keys.map(encode)).toEqual(['42', '-1', uuid('a'), 'snake_Case', '~', 'a~20b', '~C3~A9', '~7E', '1.a~2Eb']);
  });
});
