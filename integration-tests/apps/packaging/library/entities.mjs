import { ArrayType, BigIntType, DecimalType, EntitySchema, Type } from '@mikro-orm/core';
import { defineSearchIndex } from 'mikro-orm-scout';

/** Kilograms, stored as grams. */
class Weight extends Type {
  convertToDatabaseValue = (kilograms) => Math.round(kilograms * 1000);
  convertToJSValue = (grams) => grams / 1000;
  getColumnType = () => 'integer';
}

class Price extends DecimalType {}

export class Author {}
export class Book {}
export class Review {}

const id = { type: 'integer', primary: true };

// The ORM would name a table after its class.
export const entities = [
  new EntitySchema({
    class: Author,
    tableName: 'author',
    properties: { id, name: { type: 'string' }, books: { kind: '1:m', entity: () => Book, mappedBy: 'author' } },
  }),
  new EntitySchema({
    class: Book,
    tableName: 'book',
    properties: {
      id,
      title: { type: 'string' },
      slug: { type: 'string', unique: true },
      likes: { type: 'integer', default: 0 },
      tags: { type: 'string[]' },
      ratings: { type: new ArrayType(Number), nullable: true },
      cost: { type: 'decimal', precision: 8, scale: 2, nullable: true },
      price: { type: Price, precision: 8, scale: 2, nullable: true },
      inPrint: { type: 'boolean', nullable: true },
      addedAt: { type: 'datetime', nullable: true },
      publishedOn: { type: 'date', nullable: true },
      isbn: { type: new BigIntType('number'), nullable: true },
      weight: { type: Weight, nullable: true },
      cover: { type: 'json', nullable: true },
      author: { kind: 'm:1', entity: () => Author },
    },
  }),
  new EntitySchema({
    class: Review,
    tableName: 'review',
    properties: { id, text: { type: 'string' }, book: { kind: 'm:1', entity: () => Book } },
  }),
];

const columns = 'tags ratings cost price inPrint addedAt publishedOn isbn weight cover author.name';
const fields = Object.fromEntries(columns.split(' ').map((name) => [name, true]));

export const indexes = [
  defineSearchIndex(Book, { fields: { title: { query: true }, ...fields, likes: { filter: true } } }),
  defineSearchIndex(Author, { fields: { name: true, 'books.title': true } }),
];
