// Compiled by mapping-typings.test.ts. It never runs.
import * as core from '@mikro-orm/core';
import * as libsql from '@mikro-orm/libsql';
import * as mariadb from '@mikro-orm/mariadb';
import * as postgresql from '@mikro-orm/postgresql';
import { defineSearchIndex, memory, nullEngine, Scout, type AnySearchIndex, type AnyTarget } from 'mikro-orm-scout';

class Author {
  id!: number;
  name!: string;
}

class Book {
  id!: number;
  title!: string;
  year?: number | null;
  body!: core.Ref<string>;
  author!: core.Ref<Author>;
  editors = new core.Collection<Author>(this);
}

const books = defineSearchIndex(Book, {
  when: { year: { $gt: 1900 }, author: { name: 'Lem' } },
  softDelete: { property: 'year', keep: true },
  scope: (em) => ({ tenant: em.schema }),
  fields: {
    id: true,
    title: { query: 2, transform: (title) => title.trim() },
    year: { transform: (year) => year.toFixed() },
    body: { transform: (body) => body.slice(0, 9) },
    author: { type: 'string', transform: (author) => author.name },
    editors: { type: 'string[]', transform: (editors) => editors.map(({ name }) => name) },
    'author.name': { facet: true, transform: (name: string) => name.trim() },
    excerpt: { type: 'string', uses: ['title'], value: async (book) => book.title.slice(0, 9) },
  },
});

const BookSchema = new core.EntitySchema<Book>({ class: Book });
const Note = new core.EntitySchema<{ id: number; text: string }>({ name: 'Note' });
const Song = core.defineEntity({
  name: 'Song',
  properties: (p) => ({ id: p.integer().primary(), title: p.string(), plays: p.integer().nullable() }),
});

/** Options that are kept in a variable lose their literal types. */
const shared = { title: { query: true }, year: true };

const indexes = [
  books,
  defineSearchIndex(Book, { name: 'shared', fields: shared }),
  defineSearchIndex(BookSchema, { when: (book) => book.title !== '' }),
  defineSearchIndex(Note, { toDocument: (note) => ({ text: note.text.trim() }) }),
  defineSearchIndex(Song, {
    when: { plays: { $gt: 0 } },
    fields: {
      title: { transform: (title) => title.trim() },
      size: { type: 'int32', value: (song) => song.title.length },
    },
  }),
];

const extensions = [Scout.with({ engine: nullEngine(), queue: memory(), indexes, prefix: 'test_' })];
export const configs = [
  core.defineConfig({ entities: [Book], extensions }),
  libsql.defineConfig({ entities: [Book], extensions: [Scout.with({ engine: nullEngine() })] }),
  mariadb.defineConfig({ entities: [Book], extensions }),
  postgresql.defineConfig({ entities: [Book], extensions }),
];

export async function search(
  any: core.EntityManager,
  lite: libsql.EntityManager,
  maria: mariadb.EntityManager,
  pg: postgresql.EntityManager,
): Promise<string[]> {
  const orm = await libsql.MikroORM.init({ entities: [Song], extensions });
  const found: Book[] = await Scout.of(any).search(Book).get();
  const keys: number[] = await Scout.of(lite).search(books).keys();
  const songs = await Scout.of(maria).search(Song).where({ id: keys }).get();
  const notes = await Scout.of(pg).search(Note).get();
  const more = await Scout.of(orm.em.fork()).search(BookSchema).get();
  return [...[...found, ...songs, ...more].map(({ title }) => title), ...notes.map(({ text }) => text)];
}

export async function several(scout: Scout) {
  const indexes: AnySearchIndex[] = [books, defineSearchIndex(Note)];
  const targets: AnyTarget[] = [Author, Note, Song, books, 'books'];
  Scout.with({ engine: nullEngine(), indexes });
  await scout.import([books, Note, Song, Author]);
  await scout.flush(indexes);
  await scout.deleteIndex(targets);
  // @ts-expect-error: an instance is no target
  await scout.import([new Book()]);
  return scout.indexes([books, BookSchema]);
}

defineSearchIndex(Book, {
  sources: [{ entity: Author, relations: ['books'] }, { entity: () => Song, key: 'book' }, { entity: Note }],
});
// @ts-expect-error: an instance is no source
defineSearchIndex(Book, { sources: [{ entity: new Author() }] });
// @ts-expect-error: a misspelt option of a source
defineSearchIndex(Book, { sources: [{ entity: Author, keys: 'id' }] });

// @ts-expect-error: a misspelt option
Scout.with({ engine: nullEngine(), prefx: 'a' });
// @ts-expect-error: no engine
Scout.with({});
// @ts-expect-error: an entity is no index
Scout.with({ engine: nullEngine(), indexes: [Book] });
// @ts-expect-error: a misspelt option
defineSearchIndex(Book, { feilds: {} });
// @ts-expect-error: a misspelt option of a property's field
defineSearchIndex(Book, { fields: { title: { query: true, facets: true } } });
// @ts-expect-error: a misspelt option of a path's field
defineSearchIndex(Book, { fields: { 'author.name': { query: true, facets: true } } });
// @ts-expect-error: a misspelt property in a condition
defineSearchIndex(Song, { when: { titel: 'a' } });
// @ts-expect-error: a misspelt property in a function
defineSearchIndex(Song, { fields: { size: { type: 'int32', value: (song) => song.titel } } });
// @ts-expect-error: a transform of another type
defineSearchIndex(Book, { fields: { year: { transform: (year) => year.trim() } } });
