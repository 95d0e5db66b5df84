import { randomUUID } from 'node:crypto';
import { Collection, EntitySchema, raw, type Rel } from '@mikro-orm/core';
import fc from 'fast-check';
import { defineSearchIndex, QueryError } from 'mikro-orm-scout';
import { describeStacks, modernTest, sharedByBlock, startApp } from '../support/app';
import { Entity, ManyToMany, ManyToOne, PrimaryKey, Property } from '../support/decorators';

@Entity()
class Owner {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'text', nullable: true }) name?: string;
}

@Entity()
class Mark {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'text' }) name!: string;
}

@Entity()
class Thing {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'text', nullable: true }) text?: string;
  @Property({ type: 'integer', nullable: true }) count?: number;
  @Property({ type: 'double', nullable: true }) ratio?: number;
  @Property({ type: 'decimal', precision: 12, scale: 2, nullable: true }) price?: string;
  @Property({ type: 'bigint', nullable: true }) big?: bigint;
  @Property({ type: 'boolean', nullable: true }) flag?: boolean;
  @Property({ type: 'datetime', length: 3, nullable: true }) at?: Date;
  @Property({ type: 'string[]', nullable: true }) list?: string[];
  @ManyToOne(() => Owner, { nullable: true }) owner?: Rel<Owner>;
  @ManyToMany(() => Mark) marks = new Collection<Mark>(this);
}

const TEXTS = [
  ...[
    'Smith (Jr)',
    'A && B',
    'a, b',
    '[x]',
    'abc*',
    'abc',
    '',
    ' ',
    '*',
    '---',
    'a`b',
    'a`) || (b',
    'end\\',
    '"q"',
    "it's",
    'null',
  ],
  ...[
    'acme-1',
    'acme1',
    'ACME-1',
    'C',
    'C++',
    'C#',
    '-5',
    '5',
    'é',
    'e',
    'e\u0301',
    '東京',
    '😀',
    `${'x'.repeat(120)}a`,
    `${'x'.repeat(120)}b`,
  ],
];

/** A copy, since the ORM rewrites a condition in place. Its own `$exists: false` gives wrong SQL under `$not`. */
function forOrm(value) {
  if (Array.isArray(value)) return value.map(forOrm);
  if (value?.constructor !== Object) return value;
  if (value.$exists === false) return null;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, forOrm(item)]));
}

describeStacks(['sqlite', 'postgresql'], 'filters', (stack) => {
  const postgres = stack.database.name === 'postgresql';
  // SQLite's driver rounds integers past 2^53.
  const edge = postgres ? 2n ** 53n : 2n ** 40n;
  const VALUES = {
    text: TEXTS,
    count: [0, 1, -1, 2 ** 31 - 1, -(2 ** 31)],
    ratio: [0, 0.1, 0.1 + 2 ** -50, -1.5, 16777216, 16777217, 1e-7],
    price: ['0.00', '19.99', '20.00', '-0.01', '9999999999.98', '9999999999.99'],
    big: [0n, -1n, edge, edge + 1n, -edge - 1n],
    flag: [true, false],
    at: [0, 1, -1, 1.7e12, 1.7e12 + 1].map((ms) => new Date(ms)),
  };

  const shared = sharedByBlock(async () => {
    const fields = Object.fromEntries(
      [...Object.keys(VALUES), 'list', 'owner', 'owner.name', 'marks.name', 'marks.id'].map((name) => [name, true]),
    );
    const app = await startApp(stack, {
      entities: [Thing, Owner, Mark],
      indexes: [defineSearchIndex(Thing, { fields })],
    });
    const { em } = app;
    const owners = ['C', 'C++', null].map((name, index) => em.create(Owner, { id: index + 1, name }));
    const marks = ['acme-1', 'acme1', '*'].map((name, index) => em.create(Mark, { id: index + 1, name }));
    const lists = [null, [], ['C'], ['C++', 'C'], ['C#', 'abc*']];
    for (let n = 0; n < 2 * (TEXTS.length + 1); n++) {
      const columns = Object.entries(VALUES).map(([name, values]) => [name, values[n % (values.length + 1)] ?? null]);
      const held = marks.filter((_mark, bit) => (n >> bit) & 1);
      em.create(Thing, {
        id: n + 1,
        ...Object.fromEntries(columns),
        list: lists[n % 5],
        owner: owners[n % 4],
        marks: held,
      });
    }
    await em.flush();
    await app.settle();
    const ids = (where) => app.scout.search(Thing).where(where).orderBy('id').keys();
    const sql = async (where) =>
      (await em.fork().find(Thing, forOrm(where), { fields: ['id'], orderBy: { id: 'asc' } })).map(({ id }) => id);
    return { ...app, ids, sql };
  });

  async function expectSame(where) {
    const { ids, sql } = shared();
    const found = await ids(where);
    expect([where, found.join()]).toEqual([where, (await sql(where)).join()]);
    return found;
  }

  test('random filters over awkward values give the rows that em.find gives', async () => {
    const operators = (values, ordered) => {
      const value = fc.constantFrom(...values);
      const operator = (names, operand) =>
        fc.tuple(fc.constantFrom(...names), operand).map(([name, given]) => ({ [name]: given }));
      return fc.oneof(
        value,
        fc.constant(null),
        operator(['$eq', '$ne'], fc.option(value)),
        operator(['$in', '$nin'], fc.array(value, { maxLength: 4 })),
        operator(['$exists'], fc.boolean()),
        ...(ordered ? [operator(['$gt', '$gte', '$lt', '$lte'], value)] : []),
      );
    };
    const elements = fc.uniqueArray(fc.constantFrom('C', 'C++', 'C#', 'abc'), { minLength: 1, maxLength: 2 });
    const leaf = fc.oneof(
      ...Object.entries(VALUES).map(([name, values]) =>
        operators(values, !['text', 'flag'].includes(name)).map((condition) => ({ [name]: condition })),
      ),
      operators([1, 2, 3, 4], false).map((owner) => ({ owner })),
      operators(['C', 'C++', 'c'], false).map((name) => ({ owner: { name } })),
      ...(postgres
        ? [
            fc
              .tuple(fc.constantFrom('$contains', '$overlap'), elements)
              .map(([name, given]) => ({ list: { [name]: given } })),
          ]
        : []),
    );
    const { tree } = fc.letrec((tie) => {
      const members = fc.array(tie('tree'), { minLength: 1, maxLength: 3 });
      const groups = [
        members.map(($and) => ({ $and })),
        members.map(($or) => ({ $or })),
        tie('tree').map(($not) => ({ $not })),
      ];
      return { tree: fc.oneof({ maxDepth: 3 }, { arbitrary: leaf, weight: 2 }, ...groups) };
    });
    const sizes = new Set();
    await fc.assert(
      fc.asyncProperty(tree, async (where) => void sizes.add((await expectSame(where)).length)),
      { seed: 5, numRuns: 250, includeErrorInReport: true },
    );
    expect(sizes.size).toBeGreaterThan(20);
  });

  test('each awkward text finds its own rows and no others', async () => {
    for (const text of TEXTS) {
      expect(await expectSame({ text })).toHaveLength(2);
      expect(await expectSame({ id: { $lte: 32 }, text: { $in: [text, '`) || (id:>0'] } })).toHaveLength(1);
    }
  });

  test('false, 0, null and empty lists are conditions too', async () => {
    const conditions = [
      { flag: false },
      { count: 0 },
      { text: '' },
      { flag: null },
      { count: { $in: [] } },
      { count: { $nin: [] } },
      { count: { $gte: 0 } },
    ];
    for (const where of conditions) await expectSame(where);
  });

  test('a relation takes an entity, a reference or a key, and a to-many one is joined', async () => {
    const { em, ids } = shared();
    const [owner, mark] = [em.getReference(Owner, 2), em.getReference(Mark, 1, { wrapped: true })];
    const conditions = [
      { owner },
      { owner: { id: 2 } },
      { owner: [owner, 3] },
      { marks: mark },
      { marks: { name: '*' } },
      { marks: { name: ['acme1', '*'] } },
      { marks: { id: { $gt: 2 } } },
      { marks: { $some: { name: 'acme1' } } },
      { marks: { $none: { name: ['acme1', '*'] } } },
      { $or: [{ marks: { name: '*' } }, { marks: { name: 'acme1' } }] },
    ];
    for (const where of conditions) expect((await expectSame(where)).length).toBeGreaterThan(0);
    const both = await ids({ 'marks.name': { $contains: ['acme-1', '*'] } });
    expect(both.slice(0, 4)).toEqual([6, 8, 14, 16]);
    expect((await ids({ 'marks.name': { $not: { $overlap: ['acme-1', 'acme1'] } } })).slice(0, 3)).toEqual([1, 5, 9]);
  });

  test('lists and words', async () => {
    const { ids } = shared();
    const first = async (where) => (await ids({ id: { $lte: 5 }, ...where })).join();
    expect(await first({ list: { $contains: ['C', 'C++'] } })).toBe('4');
    expect(await first({ list: { $overlap: ['C', 'abc*'] } })).toBe('3,4,5');
    expect(await first({ $not: { list: { $contains: ['C++'] } } })).toBe('2,3,5');
    expect(await first({ list: null })).toBe('1');
    expect([await first({ text: { $words: 'jr SMITH' } }), await first({ text: { $words: 'smi' } })]).toEqual([
      '1',
      '',
    ]);
  });

  modernTest(stack, 'prefixes', async () => {
    const { ids } = shared();
    expect([await ids({ text: { $prefix: 'smi' } }), await ids({ text: { $prefix: '*' } })]).toEqual([[1, 33], []]);
  });

  test('what the index cannot answer as SQL does is refused, never dropped', async () => {
    const deep = Array.from({ length: 40 }).reduce(($not) => ({ $not }), { count: 1 });
    const refusals = [
      [{ marks: { name: { $ne: 'a' } } }, 'a negated condition does not work on a list'],
      [{ marks: { name: null } }, 'a test for null does not work'],
      [{ marks: { name: 'a', id: 1 } }, 'whether one related row meets two conditions'],
      [{ $and: [{ marks: { name: 'a' } }, { 'marks.name': 'b' }] }, 'whether one related row meets two conditions'],
      [{ list: ['C'] }, 'Use $contains or $overlap'],
      [{ text: { $contains: ['C'] } }, '$contains works on lists'],
      [{ text: { $like: 'C%' } }, 'use $words or $prefix'],
      [{ text: { $not: { $words: 'a' } } }, 'cannot be negated'],
      [{ flag: 'true' }, 'Thing.flag'],
      [{ at: new Date(NaN) }, 'Thing.at'],
      [{ count: NaN }, 'Thing.count'],
      [{ count: { $exists: 1 } }, 'true or false'],
      [{ count: {} }, 'the condition is empty'],
      [{ $or: [undefined] }, 'undefined'],
      [{ count: { $in: new Array(2) } }, 'undefined'],
      [{ [raw('1')]: 1 }, /raw/],
      [deep, '32 levels deep at most'],
      [{ count: { $in: Array.from({ length: 10_001 }, (_item, n) => n) } }, 'at most 10000 values'],
      [{ text: { $words: 'a'.repeat(1001) } }, 'at most 1000 characters'],
    ];
    for (const [where, message] of refusals) {
      const error = await shared()
        .ids(where)
        .catch((thrown) => thrown);
      expect(error).toBeInstanceOf(QueryError);
      expect(error.message).toMatch(message);
    }
  });

  test('2,000 UUIDs in a list, and 10,000 rows removed in one flush', async () => {
    const Token = new EntitySchema({ name: 'Token', properties: { id: { type: 'uuid', primary: true } } });
    const { em, scout } = await startApp(stack, {
      entities: [Token],
      indexes: [defineSearchIndex(Token)],
      orm: { debug: false },
    });
    const ids = Array.from({ length: 10_050 }, () => randomUUID());
    await scout.withoutSyncing(() =>
      em.insertMany(
        Token,
        ids.map((id) => ({ id })),
      ),
    );
    await scout.import(Token, { chunk: 2000 });
    const some = ids.slice(0, 2000);
    expect(
      (
        await scout
          .search(Token)
          .where({ id: { $in: some } })
          .keys()
      ).sort(),
    ).toEqual(some.toSorted());

    await expect(scout.search(Token).keys()).rejects.toThrow(
      'one call returns at most 10000. Use limit(), paginate() or cursor().',
    );
    const seen = new Set();
    for await (const token of scout.search(Token).cursor({ chunk: 2000 }))
      if (seen.add(token.id).size <= 10_000) em.remove(token);
    expect(seen.size).toBe(10_050);
    await em.flush();
    await scout.drain();
    expect(await scout.search(Token).count()).toBe(50);
  });
});
