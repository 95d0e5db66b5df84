// Compiled by mapping-typings.test.ts. It never runs.
import * as core from '@mikro-orm/core';
import { defineSearchIndex, Scout, type Page, type SearchFilter } from 'mikro-orm-scout';

class Country {
  code!: string;
  name!: string;
  [core.PrimaryKeyProp]?: 'code';
}

class Author {
  id!: number;
  name!: string;
  country!: core.Ref<Country>;
  books = new core.Collection<Book>(this);
}

class Tag {
  id!: number;
  name!: string;
}

class Book {
  id!: number;
  title!: string;
  price!: string;
  year?: number | null;
  views!: bigint;
  published: boolean & core.Opt = true;
  state!: 'draft' | 'live';
  createdAt!: Date;
  keywords!: string[];
  meta!: unknown;
  place!: { city: string; lat: number; lng: number };
  author!: core.Ref<Author>;
  tags = new core.Collection<Tag>(this);
}

const Song = core.defineEntity({ name: 'Song', properties: (p) => ({ id: p.integer().primary(), title: p.string() }) });

const books = defineSearchIndex(Book, {
  fields: {
    title: { query: true, transform: (title) => title.trim() },
    year: { facet: true },
    place: true,
    'author.name': { facet: true },
    'tags.name': true,
    origin: { from: 'author.country.name' },
    words: { type: 'int32', value: (book) => book.title.length },
    where: { type: 'geopoint', value: ({ place }) => [place.lat, place.lng] },
  },
  analytics: { counters: { popularity: { click: 1 } } },
});

declare module 'mikro-orm-scout' {
  interface SearchMacros<T> {
    recent(since: number): this;
    newest(): Promise<T | null>;
  }
}

Scout.macro('recent', function (since: number) {
  return this.where({ year: { $gte: since } });
});

declare const scout: Scout;
declare const author: Author;
type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;
declare function same<A, B>(proof: Same<A, B>): void;

const byEntity = scout.search(Book, 'dune');
const byIndex = scout.search(books);
export const loose: SearchFilter = { anything: { $gt: 1 } };

byEntity.where({ price: { $lt: 20 }, year: null, views: { $gte: 1n }, published: true, state: { $in: ['live'] } });
byEntity.where({
  createdAt: { $gt: new Date() },
  keywords: { $contains: ['a'] },
  'meta.any.thing': 1,
  'place.city': 'Oslo',
});
byEntity.where({ author, 'tags.name': { $overlap: ['a'] }, 'author.country.name': 'Norway', title: { $prefix: 'du' } });
byEntity.where({
  author: 1,
  $or: [{ author: core.ref(author) }, { $not: { author: { country: { name: 'Norway' } } } }],
});
byEntity
  .where({ tags: { $none: { name: 'a' } }, place: { $radius: { center: [1, 2], meters: 3 } } })
  .where('year:>?', [1]);
byEntity.orderBy({ year: 'desc', author: { name: 1 }, _score: 'desc' }).orderBy('author.name', 'asc nulls first');
byIndex.where({
  id: 1,
  origin: 'Norway',
  words: { $gt: 1 },
  author: { name: 'Lem' },
  'place.city': 'Oslo',
  popularity: 0,
});
byIndex
  .where({ where: { $polygon: [[1, 2]] } })
  .orderByDistance('where', [1, 2])
  .orderBy({ popularity: 'desc' });
scout.search<Book, { excerpt: string }>(Book).where({ excerpt: 'a' });
scout.search('Book').where({ anything: 1 }).orderBy({ anything: 'asc' }).facet('anything');
scout.search(Song).where({ title: 'a' });
scout.search(defineSearchIndex(Song)).where({ title: 'a' });
void scout.searchKey(books, { where: { origin: 'Norway' } });
void scout.import(books, { where: { year: 1 } });

// @ts-expect-error: an unknown field
byEntity.where({ titel: 'a' });
// @ts-expect-error: an unknown dotted field
byEntity.where({ 'author.nme': 'a' });
// @ts-expect-error: an unknown nested field
byEntity.where({ author: { country: { nme: 'a' } } });
// @ts-expect-error: an unknown field in a group
byEntity.where({ $or: [{ titel: 'a' }] });
// @ts-expect-error: a string for a number
byEntity.where({ year: '1965' });
// @ts-expect-error: the same in an operator
byEntity.where({ year: { $in: ['1965'] } });
// @ts-expect-error: a number for a string
byEntity.where({ 'author.name': 1 });
// @ts-expect-error: no member of the enum
byEntity.where({ state: 'gone' });
// @ts-expect-error: an unknown operator
byEntity.where({ title: { $like: 'a' } });
// @ts-expect-error: no list
byEntity.where({ title: { $contains: ['a'] } });
// @ts-expect-error: no text
byEntity.where({ year: { $words: 'a' } });
// @ts-expect-error: an unknown field
byEntity.orderBy({ yaer: 'asc' });
// @ts-expect-error: an unknown field
byEntity.orderBy('yaer');
// @ts-expect-error: no direction
byEntity.orderBy({ year: 'up' });
// @ts-expect-error: a list
byEntity.orderBy({ keywords: 'asc' });
// @ts-expect-error: an unknown field
byEntity.facet('yaer');
// @ts-expect-error: an unknown relation
byEntity.populate(['autor']);
// @ts-expect-error: a property that is not in this index
byIndex.where({ price: '1' });
// @ts-expect-error: the same, nested
byIndex.where({ author: { id: 1 } });
// @ts-expect-error: the type comes through `from`
byIndex.where({ origin: 1 });
// @ts-expect-error: the type comes through `type`
byIndex.where({ words: 'many' });
// @ts-expect-error: an unknown field
scout.search(Song).where({ name: 'a' });
// @ts-expect-error: an unknown field
void scout.searchKey(books, { where: { price: '1' } });
// @ts-expect-error: a macro's argument
byEntity.recent('1990');

export async function results(): Promise<unknown[]> {
  const page = await byEntity
    .recent(1990)
    .facet(['author.name', 'createdAt', 'tags.id', 'author'])
    .facet('year', { ranges: { old: [null, 1950], recent: [1950, null] } })
    .populate(['author'])
    .paginate();
  const { facets } = page;
  same<(typeof facets)['author.name']['values'][0]['value'], string>(true);
  same<(typeof facets)['createdAt']['values'][0]['value'], Date>(true);
  same<(typeof facets)['tags.id' | 'author']['values'][0]['value'], number>(true);
  same<(typeof facets)['year']['values'][0]['value'], 'old' | 'recent'>(true);
  // @ts-expect-error: not asked for
  void facets.title;
  // @ts-expect-error: not populated
  void (await byEntity.get())[0]?.author.$;

  const [found, songs] = await scout.multiSearch([byIndex.facet('year'), scout.search(Song)]);
  // @ts-expect-error: it may be an error
  void found.items.length;
  const years: number[] = found.error ? [] : found.facets.year.values.map(({ value }) => value);
  const mixed = await scout.multiSearch([byEntity, scout.search(Author)], { union: true });
  const both: Page<Book | Author> = mixed;
  // @ts-expect-error: it may be an author
  void mixed.items[0]?.title;
  const [document] = await byIndex.documents({ select: ['title'] });
  // @ts-expect-error: not selected
  void document?.year;
  // TypeScript 7 explains a wrong filter by the last overload, which must be the one for conditions.
  void ({ year: 1965 } satisfies Parameters<typeof byEntity.where>[0]);
  const newest: Book | null = await byEntity.newest();
  return [page.items[0]?.author.$.name, songs.items?.[0]?.title, years, both, newest, document?.title];
}
