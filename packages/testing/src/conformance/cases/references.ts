import type { Filter } from '@scout/core';
import { field, type Case } from '../sandbox';
import type { TestIndex } from '../test-index';

const NAME = field('name', 'string', { filter: true });

const joined = ({ schema }: TestIndex, name: string): Filter => ({
  op: 'join',
  index: schema,
  filter: { op: 'in', field: 'name', values: [name] },
});

export const referenceCases: readonly Case[] = [
  {
    name: 'a reference joins two indexes in both directions',
    needs: ['joins', 'filter'],
    async run(sandbox) {
      // The sandbox drops its indexes in this order.
      const unbound = sandbox.index([]);
      const authors = await sandbox.filled(
        [NAME],
        [
          { id: '1', name: 'Ann' },
          { id: '2', name: 'Bo' },
        ],
      );
      const books = unbound.with({
        fields: [NAME, field('author', 'string', { filter: true, reference: authors.schema.name })],
        references: [authors.schema],
      });
      await books.put([
        { id: 'dune', name: 'Dune', author: '1' },
        { id: 'emma', name: 'Emma', author: '2' },
        { id: 'kim', name: 'Kim' },
      ]);
      await books.finds(joined(authors, 'Ann'), ['dune']);
      await authors.finds(joined(books, 'Emma'), ['2']);
    },
  },
];
