// Only compiled, with declarations: what these infer must have names that an application can reach.
import { defineSearchIndex, type Scout } from 'mikro-orm-scout';
import { Book } from './book.js';

declare module 'mikro-orm-scout' {
  interface SearchMacros<T> {
    newest(): Promise<T | null>;
  }
}

export class Shelf {
  id!: number;
  book!: Book;
}

export const shelves = defineSearchIndex(Shelf, { fields: { book: { facet: true }, 'book.title': { query: true } } });

export const calls = (scout: Scout) => ({
  builder: scout.search(Shelf).facet('book.year'),
  newest: scout.search(Book).newest(),
  page: scout.search(shelves).facet('book').highlight().paginate(),
  groups: scout.search(shelves).groups('book'),
  documents: scout.search(shelves).documents({ select: ['book.title'] }),
  many: scout.multiSearch([scout.search(Book), scout.search(shelves)]),
  imported: scout.import(Book),
});
