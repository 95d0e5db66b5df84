import { BigIntType, Type, types, type EntitySchema } from '@mikro-orm/core';
import type { DatabaseName } from '../../support/databases';
import { entity } from '../../support/mapping';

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

export const primary = (type: unknown, more: object = {}) => ({ type, primary: true, autoincrement: false, ...more });
const owner = (target: EntitySchema, kind = 'm:1') => ({ kind, entity: () => target, primary: true });
export const uuid = (digit: string) => `${digit.repeat(8)}-0000-4000-8000-000000000000`;

/** A key's properties, and the entities that they point at, with their rows. */
export interface Made {
  key: Record<string, object>;
  parents?: [EntitySchema, object[]][];
}

export interface Kind {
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

export const bytes = (database: DatabaseName) =>
  ({ sqlite: 'blob', postgresql: 'bytea', mariadb: 'varbinary(8)' })[database];

export const KINDS: Record<string, Kind> = {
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
