import type { EntitySchema } from '@mikro-orm/core';
import fc from 'fast-check';
import { defineSearchIndex, immediate, Scout } from 'mikro-orm-scout';
import { decodePart, encodePart } from '../../packages/core/src/support/ids';
import { describeStacks, sqliteStack } from '../support/app';
import { entity, startMapped } from '../support/mapping';
import { KINDS, primary, uuid, type Kind, type Made } from './keys/kinds';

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
