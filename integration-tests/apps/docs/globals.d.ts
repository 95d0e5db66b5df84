/** What an example in the docs may use without importing or declaring it. */
import type * as Orm from '@mikro-orm/libsql';
import type * as Plugin from 'mikro-orm-scout';
import type * as Outbox from 'mikro-orm-scout/outbox';
import type * as Testing from 'mikro-orm-scout/testing';
import type * as Typesense from 'mikro-orm-scout/typesense';
import type * as Decorators from 'orm-decorators';
import type * as Entities from './entities';

declare global {
  const orm: Orm.MikroORM;
  const em: Orm.EntityManager;
  const scout: Plugin.Scout;
  const book: Entities.Book;
  const indexes: typeof Entities.indexes;
  const search: Testing.TestScout;
  const apiKey: string;
  const isAdmin: (request: object) => boolean;
  const AppModule: new () => object;

  const Book: typeof Entities.Book;
  const Author: typeof Entities.Author;
  const Tag: typeof Entities.Tag;
  type Book = Entities.Book;
  type Author = Entities.Author;

  const defineConfig: typeof Orm.defineConfig;
  const Entity: typeof Decorators.Entity;
  const ManyToOne: typeof Decorators.ManyToOne;
  const PrimaryKey: typeof Decorators.PrimaryKey;
  const Property: typeof Decorators.Property;

  const Scout: typeof Plugin.Scout;
  const Searchable: typeof Plugin.Searchable;
  const SearchField: typeof Plugin.SearchField;
  const defineSearchIndex: typeof Plugin.defineSearchIndex;
  const memory: typeof Plugin.memory;
  const outbox: typeof Outbox.outbox;
  const testScout: typeof Testing.testScout;
  const typesense: typeof Typesense.typesense;
}
