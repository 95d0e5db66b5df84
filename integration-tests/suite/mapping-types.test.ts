import { ArrayType, BigIntType, DecimalType, types } from '@mikro-orm/core';
import { describeStacks } from '../support/app';
import { ormMajor } from '../support/orm-version';
import { DAY, table } from './mapping-types/table';

const NOON = new Date('2020-01-02T12:00:00.250Z');
const UUID = '0a1b2c3d-0000-4000-8000-00000000000f';

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'property types', (stack) => {
  const { name: database } = stack.database;

  test('scalars', async () => {
    const columns = {
      name: { type: 'string' },
      body: { type: 'text' },
      code: { type: 'character', length: 4 },
      count: { type: 'number' },
      small: { type: 'smallint' },
      ratio: { type: 'float' },
      exact: { type: 'double' },
      price: { type: 'decimal', precision: 8, scale: 2 },
      cost: { type: new DecimalType('number'), precision: 8, scale: 2 },
      views: { type: 'bigint' },
      viewsText: { type: new BigIntType('string') },
      viewsNumber: { type: new BigIntType('number') },
      active: { type: 'boolean' },
      seenAt: { type: 'datetime', length: 3 },
      day: { type: 'date' },
      opens: { type: 'time' },
      uuid: { type: 'uuid' },
      state: { enum: true, items: ['draft', 'live'] },
      level: { enum: true, items: [0, 5] },
      mood: { enum: true, items: ['glad', 'sad'], ...(database === 'postgresql' && { nativeEnumName: 'mood' }) },
      file: { type: 'blob' },
    };
    const first = {
      ...{ name: 'C++', body: 'Długi tekst 😀', code: 'ab', count: 2147483647, small: -3, ratio: 0.5 },
      ...{ exact: 16777217.1, price: '19.90', cost: 0.1, views: 5000000000n, viewsText: '6000000000' },
      ...{ viewsNumber: 7000000000, active: true, seenAt: NOON, day: '2020-01-02', opens: '09:30:00', uuid: UUID },
      ...{ state: 'live', level: 5, mood: 'glad', file: Buffer.from('abc') },
    };
    const second = {
      ...{ name: '', count: 0, ratio: -1.25, exact: 16777217.2, price: '0.00', cost: 0, views: -1n, viewsText: '0' },
      ...{ active: false, seenAt: new Date('1969-12-31T23:59:59.999Z'), day: '1900-03-01', state: 'draft', level: 0 },
    };
    const { Row, fields, stored, expectRows } = await table(stack, columns, [first, second]);

    expect(await fields()).toEqual({
      __id: 'int64 filter sort',
      name: 'string? query filter',
      body: 'string? query filter',
      code: 'string? query filter',
      count: 'int64? filter sort',
      small: 'int64? filter sort',
      ratio: 'float? filter sort',
      exact: 'float? filter sort',
      price: 'float? filter sort',
      cost: 'float? filter sort',
      views: 'int64? filter sort',
      viewsText: 'int64? filter sort',
      viewsNumber: 'int64? filter sort',
      active: 'bool? filter sort',
      seenAt: 'int64? filter sort',
      day: 'int64? filter sort',
      opens: 'string? filter',
      uuid: 'string? filter',
      state: 'string? query filter',
      level: 'int64? filter sort',
      mood: 'string? query filter',
    });
    expect(await stored()).toEqual([
      {
        ...{ id: '1', __id: 1, name: 'C++', body: 'Długi tekst 😀', code: 'ab', count: 2147483647, small: -3 },
        ...{ ratio: 0.5, exact: 16777217.1, price: 19.9, cost: 0.1, views: 5000000000, viewsText: 6000000000 },
        ...{ viewsNumber: 7000000000, active: true, seenAt: 1577966400250, day: 1577923200000, opens: '09:30:00' },
        ...{ uuid: UUID, state: 'live', level: 5, mood: 'glad' },
      },
      {
        ...{ id: '2', __id: 2, name: '', count: 0, ratio: -1.25, exact: 16777217.2, price: 0, cost: 0, views: -1 },
        ...{ viewsText: 0, active: false, seenAt: -1, day: -2203891200000, state: 'draft', level: 0 },
      },
      { id: '3', __id: 3 },
    ]);
    await expectRows(Row, [
      [{ id: { $gt: 1 } }, [2, 3]],
      [{ name: 'C++' }, [1]],
      [{ name: 'C' }, []],
      [{ name: '' }, [2]],
      [{ name: null }, [3]],
      [{ body: 'Długi tekst 😀' }, [1]],
      [{ code: 'ab' }, [1]],
      [{ count: { $gte: 2147483647 } }, [1]],
      [{ count: { $ne: 0 } }, [1]],
      [{ small: { $lt: 0 } }, [1]],
      [{ ratio: { $in: [0.5, -1.25] } }, [1, 2]],
      [{ exact: 16777217.1 }, [1]],
      [{ exact: { $gt: 16777217.1 } }, [2]],
      [{ price: '19.9' }, [1]],
      [{ price: { $lt: 19.9 } }, [2]],
      [{ cost: 0.1 }, [1]],
      [{ views: 5000000000n }, [1]],
      [{ viewsText: { $gt: '5999999999' } }, [1]],
      [{ viewsNumber: 7000000000 }, [1]],
      [{ active: false }, [2]],
      [{ active: { $ne: true } }, [2]],
      [{ seenAt: NOON }, [1]],
      [{ seenAt: { $lt: NOON } }, [2]],
      [{ day: '2020-01-02' }, [1]],
      [{ day: { $lt: '2020-01-02' } }, [2]],
      [{ opens: '09:30:00' }, [1]],
      [{ uuid: UUID }, [1]],
      [{ state: { $nin: ['live'] } }, [2]],
      [{ level: 0 }, [2]],
      [{ mood: 'glad' }, [1]],
    ]);
  });

  test('a date is its midnight in UTC, as a string or as a Date', async () => {
    const columns = { text: { type: 'date' }, object: { type: 'date', runtimeType: 'Date' } };
    const { Row, scout, documents } = await table(stack, columns, [{ text: '2020-01-02', object: new Date(DAY) }]);
    expect(await documents()).toEqual([{ id: '1', text: DAY, object: DAY }, { id: '2' }]);
    const spellings = ['2020-01-02T00:00:00Z', '2020-01-02 00:00:00', '2020-01-02T02:00+02:00', new Date(DAY)];
    for (const text of spellings) expect(await scout.search(Row).where({ text }).keys()).toEqual([1]);
  });

  // SQLite keeps decimals as doubles, and its drivers read integers as doubles.
  if (database !== 'sqlite') {
    test('bigints and decimals that a double cannot hold', async () => {
      const columns = {
        big: { type: 'bigint' },
        text: { type: new BigIntType('string') },
        long: { type: 'decimal', precision: 30, scale: 10 },
      };
      const { Row, fields, stored, expectRows } = await table(stack, columns, [
        { big: 9007199254740993n, text: '9223372036854775807', long: '12345678901234567890.0000000001' },
        { big: 9007199254740992n, text: '-9223372036854775808', long: '12345678901234567890.0000000002' },
      ]);
      expect(await fields()).toMatchObject({ long: 'float? filter sort', '__digits.long': 'string? filter' });
      const [row] = await stored();
      expect(row).toMatchObject({ big: 9007199254740993n, text: 9223372036854775807n, long: 1.2345678901234567e19 });
      await expectRows(Row, [
        [{ big: 9007199254740993n }, [1]],
        [{ big: { $lt: 9007199254740993n } }, [2]],
        [{ text: '-9223372036854775808' }, [2]],
      ]);
      // The MariaDB driver of version 6 reads a decimal as a double.
      if (database === 'mariadb' && ormMajor === 6) return;
      expect(row!['__digits.long']).toBe('123456789012345678900000000001e-10');
      await expectRows(Row, [
        [{ long: '12345678901234567890.0000000001' }, [1]],
        [{ long: { $ne: '12345678901234567890.00000000010' } }, [2]],
        [{ long: null }, [3]],
      ]);
    });
  }

  test('lists', async () => {
    const columns = {
      words: { type: 'string[]' },
      scores: { type: 'number[]' },
      parsed: { type: new ArrayType(Number) },
      flags: { type: 'boolean[]' },
      times: { type: 'Date[]' },
      roles: { type: 'string[]', enum: true, array: true, items: ['read', 'write'] },
      levels: { type: 'number[]', enum: true, array: true, items: [1, 2] },
      json: { type: 'string[]', columnType: 'json' },
    };
    const { Row, scout, fields, documents } = await table(stack, columns, [
      {
        ...{ words: ['red fox', 'C#'], scores: [1.5, -2], parsed: [3], flags: [true, false], times: [new Date(DAY)] },
        ...{ roles: ['read', 'write'], levels: [2], json: ['a,b'] },
      },
      { words: [], scores: [7], flags: [true], roles: ['read'] },
    ]);
    expect(await fields()).toEqual({
      __id: 'int64 filter sort',
      words: 'string[]? query filter',
      scores: 'float[]? filter',
      parsed: 'float[]? filter',
      flags: 'bool[]? filter',
      times: 'int64[]? filter',
      roles: 'string[]? query filter',
      levels: 'int64[]? filter',
      json: 'string[]? query filter',
    });
    expect(await documents()).toEqual([
      {
        ...{ id: '1', words: ['red fox', 'C#'], scores: [1.5, -2], parsed: [3], flags: [true, false], times: [DAY] },
        ...{ roles: ['read', 'write'], levels: [2], json: ['a,b'] },
      },
      { id: '2', words: [], scores: [7], flags: [true], roles: ['read'] },
      { id: '3' },
    ]);
    const conditions = [{ words: 'C#' }, { scores: { $lt: 0 } }, { flags: false }, { times: new Date(DAY) }];
    for (const where of [...conditions, { roles: 'write' }, { levels: 2 }, { json: 'a,b' }]) {
      expect([where, await scout.search(Row).where(where).keys()]).toEqual([where, [1]]);
    }
    expect(await scout.search(Row, 'fox').keys()).toEqual([1]);
  });

  if (database === 'postgresql') {
    test("PostgreSQL's own arrays, UUIDs and intervals", async () => {
      const array = (element: string) => ({ type: 'array', columnType: `${element}[]` });
      const columns = {
        ...{ ints: array('int'), bigs: array('bigint'), bools: array('boolean'), days: array('date') },
        ...{ times: array('timestamptz'), uuids: array('uuid'), prices: array('numeric(8,2)') },
        ...{ uuid: { type: 'uuid' }, wait: { type: 'interval' } },
        doubles: ormMajor === 7 ? { type: types.double, array: true } : array('double precision'),
      };
      const { Row, fields, documents, expectRows } = await table(stack, columns, [
        {
          ...{ ints: [1], bigs: ['9007199254740993'], bools: [false], days: ['2020-01-02'], uuids: [UUID] },
          ...{
            times: [NOON.toISOString()],
            prices: ['1.50'],
            uuid: UUID.toUpperCase(),
            wait: '2 days',
            doubles: [0.1],
          },
        },
      ]);
      expect(await fields()).toEqual({
        ...{ __id: 'int64 filter sort', ints: 'int64[]? filter', bigs: 'int64[]? filter', bools: 'bool[]? filter' },
        ...{ days: 'int64[]? filter', times: 'int64[]? filter', uuids: 'string[]? filter', prices: 'float[]? filter' },
        ...{ uuid: 'string? filter', wait: 'object? unindexed', doubles: 'float[]? filter' },
      });
      expect((await documents())[0]).toEqual({
        ...{ id: '1', ints: [1], bigs: [9007199254740993n], bools: [false], days: [DAY], times: [+NOON] },
        ...{ uuids: [UUID], prices: [1.5], uuid: UUID, wait: expect.objectContaining({ days: 2 }), doubles: [0.1] },
      });
      await expectRows(Row, [[{ uuid: UUID.toUpperCase().replaceAll('-', '') }, [1]]]);
    });
  }

  test('JSON is stored whatever it holds, and indexed by its paths', async () => {
    const meta = { slug: 'dune', size: { pages: 412 }, links: [{ to: 'a' }, { to: 'b' }], none: null };
    const { Row, fields, documents, expectRows } = await table(
      stack,
      { meta: { type: 'json' }, tags: { type: 'json' } },
      [{ meta, tags: ['x', 'y'] }, { meta: [1, 'two', null] }, { meta: 5 }, { meta: false }],
      {
        meta: true,
        'meta.slug': { query: true },
        'meta.size.pages': { type: 'int32' },
        links: { from: 'meta.links.to', type: 'string[]' },
        tags: { type: 'string[]', facet: true },
      },
    );
    expect(await fields()).toEqual({
      __id: 'int64 filter sort',
      meta: 'object? unindexed',
      'meta.slug': 'string? query filter',
      'meta.size.pages': 'int32? filter sort',
      links: 'string[]? filter',
      tags: 'string[]? filter facet',
    });
    expect(await documents()).toEqual([
      { id: '1', meta, 'meta.slug': 'dune', 'meta.size.pages': 412, links: ['a', 'b'], tags: ['x', 'y'] },
      { id: '2', meta: [1, 'two', null] },
      { id: '3', meta: 5 },
      { id: '4', meta: false },
      { id: '5' },
    ]);
    await expectRows(Row, [
      [{ meta: { slug: 'dune' } }, [1]],
      [{ meta: { size: { pages: { $gt: 400 } } } }, [1]],
    ]);
  });

  test('formulas, whose number need not be whole', async () => {
    const columns = {
      net: { type: 'integer' },
      gross: { type: 'number', formula: '(net * 1.5)' },
      twice: { type: 'integer', formula: '(net * 2)' },
      dear: { type: 'boolean', formula: '(net > 5)' },
    };
    const { Row, fields, documents, expectRows } = await table(stack, columns, [{ net: 3 }, { net: 10 }]);
    expect(await fields()).toMatchObject({
      gross: 'float? filter sort',
      twice: 'int64? filter sort',
      dear: 'bool? filter sort',
    });
    expect(await documents()).toEqual([
      { id: '1', net: 3, gross: 4.5, twice: 6, dear: false },
      { id: '2', net: 10, gross: 15, twice: 20, dear: true },
      { id: '3' },
    ]);
    await expectRows(Row, [
      [{ gross: 4.5 }, [1]],
      [{ dear: true }, [2]],
    ]);
  });

  test('a value that does not fit fails its own row, with the fix', async () => {
    const { failures, documents } = await table(
      stack,
      { meta: { type: 'json' } },
      [{ meta: ['a'] }, { meta: { a: 'b' } }],
      {
        meta: { query: true },
      },
    );
    expect(await documents()).toEqual([{ id: '2', meta: { a: 'b' } }, { id: '3' }]);
    expect(failures.splice(0)).toMatchObject([
      {
        key: 1,
        reason:
          "Row.meta: a list is not an object. Its property makes the field object. Give the field a 'type' that fits.",
      },
    ]);
  });
});
