import { EntitySchema } from '@mikro-orm/core';
import { defineSearchIndex } from 'mikro-orm-scout';

export const Book = new EntitySchema<{ id: number; title: string }>({
  name: 'Book',
  properties: { id: { type: 'integer', primary: true }, title: { type: 'string' } },
});

export const indexes = [defineSearchIndex(Book)];
