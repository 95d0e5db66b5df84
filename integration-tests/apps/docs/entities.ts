import { Collection, type Opt } from '@mikro-orm/core';
import { defineSearchIndex } from 'mikro-orm-scout';

export class Author {
  id!: number;
  name!: string;
  email?: string | null;
  books = new Collection<Book>(this);
}

export class Tag {
  id!: number;
  name!: string;
  books = new Collection<Book>(this);
}

export class Book {
  id!: number;
  title!: string;
  subtitle?: string | null;
  isbn?: string | null;
  year?: number | null;
  published: boolean & Opt = true;
  deletedAt?: Date | null;
  notes?: string | null;
  author?: Author | null;
  tags = new Collection<Tag>(this);
}

export const indexes = [defineSearchIndex(Book)];
