import { Collection, type Opt, type Rel } from '@mikro-orm/core';
import { defineSearchIndex, type IndexOptions } from 'mikro-orm-scout';
import { Entity, ManyToMany, ManyToOne, OneToMany, PrimaryKey, Property } from './decorators';

@Entity()
export class Author {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
  @Property({ type: 'string', nullable: true }) email?: string | null;
  @OneToMany(() => Book, 'author') books = new Collection<Book>(this);
}

@Entity()
export class Tag {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
  @ManyToMany(() => Book, 'tags') books = new Collection<Book>(this);
}

@Entity()
export class Book {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) title!: string;
  @Property({ type: 'string', nullable: true }) subtitle?: string | null;
  @Property({ type: 'string', nullable: true, unique: true }) isbn?: string | null;
  @Property({ type: 'integer', nullable: true }) year?: number | null;
  @Property({ type: 'boolean', default: true }) published: boolean & Opt = true;
  @Property({ type: 'datetime', nullable: true }) deletedAt?: Date | null;
  /** No index reads it. */
  @Property({ type: 'string', nullable: true }) notes?: string | null;
  @ManyToOne(() => Author, { nullable: true }) author?: Rel<Author> | null;
  @ManyToMany(() => Tag, 'books', { owner: true }) tags = new Collection<Tag>(this);
}

export const bookFields = {
  title: { query: 2, sort: true },
  subtitle: { query: true },
  year: true,
  'author.name': { query: true },
  'tags.name': { query: true },
};

/** The entities, and an index of books that holds their authors' and tags' names. */
export function library(options: IndexOptions<Book> = {}) {
  return { entities: [Book, Author, Tag], indexes: [defineSearchIndex(Book, { fields: bookFields, ...options })] };
}
