import { Type } from '@mikro-orm/core';
import { describeStacks } from '../support/app';
import { DAY, table } from './mapping-types/table';

/** A custom type of a column. */
function customType(
  column: string,
  toValue: (stored: any) => unknown,
  toStored: (value: any) => unknown,
  toJSON?: (value: any) => unknown,
) {
  class Custom extends Type<any, any> {
    override getColumnType = () => column;
    override convertToJSValue = (stored: unknown) => (stored == null ? stored : toValue(stored));
    override convertToDatabaseValue = (value: unknown) => (value == null ? value : toStored(value));
  }
  if (toJSON) Custom.prototype.toJSON = toJSON;
  return { type: new Custom() };
}

class Money {
  constructor(readonly cents: number) {}
}

class Email {
  readonly #text: string;
  constructor(text: string) {
    this.#text = text;
  }
  toString() {
    return this.#text;
  }
}

class Exact {
  constructor(readonly digits: string) {}
  toJSON() {
    return this.digits;
  }
}

class Point {
  constructor(
    readonly latitude: number,
    readonly longitude: number,
  ) {}
}

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'custom types', (stack) => {
  test('a custom type gives its JSON form, or else its database form', async () => {
    const sizes = ['none', 'small', 'large'];
    const money = [(cents) => new Money(cents), (value) => value.cents] as const;
    const columns = {
      reversed: customType(
        'varchar(40)',
        (text) => [...text].reverse().join(''),
        (text) => [...text].reverse().join(''),
      ),
      euros: customType(
        'int',
        (cents) => cents / 100,
        (euros) => Math.round(euros * 100),
      ),
      size: customType(
        'int',
        (index) => sizes[index],
        (name) => sizes.indexOf(name),
      ),
      epoch: customType(
        'int',
        (seconds) => new Date(seconds * 1000),
        (date) => date / 1000,
      ),
      yes: customType(
        'varchar(1)',
        (text) => text === 'Y',
        (value) => (value ? 'Y' : 'N'),
      ),
      digits: { ...customType('varchar(9)', Number, String), runtimeType: 'number' },
      money: customType('int', ...money),
      amount: customType('int', ...money, (value) => value.cents / 100),
      label: customType('int', ...money, (value) => `EUR ${value.cents}`),
      email: customType('varchar(40)', (text) => new Email(text), String),
      exact: customType(
        'numeric(8,2)',
        (digits) => new Exact(String(digits)),
        (value) => value.digits,
      ),
    };
    const row = {
      ...{ reversed: 'plain text', euros: 12.5, size: 'large', epoch: new Date(DAY), yes: true, digits: 7 },
      ...{ money: new Money(250), amount: new Money(250), label: new Money(250), email: new Email('a@example.com') },
      exact: new Exact('1.25'),
    };
    const { Row, fields, documents, expectRows } = await table(stack, columns, [row]);
    expect(await fields()).toEqual({
      ...{ __id: 'int64 filter sort', reversed: 'string? query filter', euros: 'float? filter sort' },
      ...{ size: 'string? filter', epoch: 'int64? filter sort', yes: 'string? query filter' },
      ...{ digits: 'float? filter sort', money: 'int64? filter sort', amount: 'float? filter sort' },
      ...{ label: 'string? filter', email: 'string? query filter', exact: 'float? filter sort' },
    });
    expect((await documents())[0]).toEqual({
      ...{ id: '1', reversed: 'plain text', euros: 12.5, size: 'large', epoch: DAY, yes: 'true', digits: 7 },
      ...{ money: 250, amount: 2.5, label: 'EUR 250', email: 'a@example.com', exact: 1.25 },
    });
    await expectRows(Row, [
      ...Object.entries(row).map(([name, value]): [object, number[]] => [{ [name]: value }, [1]]),
      [{ money: { $gt: new Money(250) } }, []],
      [{ exact: { $lt: new Exact('10') } }, [1]],
    ]);
  });

  test("a field's own type takes a custom type's value as it is", async () => {
    const point = () =>
      customType(
        'varchar(40)',
        (text) => new Point(...(text.split(' ').map(Number) as [number, number])),
        (value) => `${value.latitude} ${value.longitude}`,
      );
    const { documents } = await table(
      stack,
      {
        place: point(),
        set: customType(
          'varchar(40)',
          (text) => new Set(text.split('|')),
          (set) => [...set].join('|'),
        ),
      },
      [{ place: new Point(48.5, 2.25), set: new Set(['a', 'b']) }],
      {
        place: { type: 'geopoint' },
        object: { from: 'place', type: 'object' },
        latitude: { from: 'place.latitude', type: 'float' },
        set: { type: 'string[]' },
      },
    );
    expect((await documents())[0]).toEqual({
      id: '1',
      place: [48.5, 2.25],
      object: { latitude: 48.5, longitude: 2.25 },
      latitude: 48.5,
      set: ['a', 'b'],
    });
  });

  test('a type that stores another text each time lets its row come to rest', async () => {
    let salt = 0;
    const sealed = customType(
      'varchar(40)',
      (text) => new Money(Number(text.split(':')[1])),
      (value) => `${salt++}:${value.cents}`,
    );
    const { values, writes } = await table(stack, { sealed }, [{ sealed: new Money(7) }], {
      cents: { type: 'int32', value: (row) => row.sealed?.cents },
    });
    expect(await values('cents')).toEqual([7, undefined]);
    expect(writes).toEqual(['upsert']);
  });
});
