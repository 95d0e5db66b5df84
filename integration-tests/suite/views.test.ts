import { defineSearchIndex, nullEngine, type Scout, type IndexOptions } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { describeStacks, sqliteStack, startApp, type AppOptions, type Stack } from '../support/app';
import { entity } from '../support/mapping';
import { ormMajor } from '../support/orm-version';

const text = { type: 'string' };
const integer = { type: 'integer' };

const VIEWS = {
  summary: `select b.id, b.title, a.name as writer,
      (select coalesce(sum(r.stars), 0) from review r where r.book_id = b.id) as stars,
      (select min(t.name) from book_tags p join tag t on t.id = p.tag_id where p.book_id = b.id) as tag
    from book b join author a on a.id = b.author_id where a.name <> 'banned'`,
  genre: 'select genre as name, count(*) as books from book group by genre',
  fame: 'select b.author_id, sum(r.stars) as stars from review r join book b on b.id = r.book_id group by b.author_id',
};

/** Books, and views of them. To version 6 a view is a table like any other. */
function shop() {
  const to = (target: () => unknown, more: object = {}) => ({ kind: 'm:1', entity: target, ...more });
  const asView = (name: keyof typeof VIEWS) => (ormMajor === 7 ? { view: true, expression: VIEWS[name] } : {});
  const fame = { kind: '1:1', entity: () => Fame, mappedBy: 'author' };
  const Author = entity('Author', { name: text, fame });
  const Tag = entity('Tag', { name: text });
  const Book = entity('Book', {
    title: text,
    genre: text,
    author: to(() => Author, { deleteRule: 'cascade' }),
    tags: { kind: 'm:n', entity: () => Tag },
    reviews: { kind: '1:m', entity: () => Review, mappedBy: 'book' },
  });
  const Review = entity('Review', { stars: integer, book: to(() => Book, { deleteRule: 'cascade' }) });
  const Offer = entity('Offer', { summary: to(() => Summary, { createForeignKeyConstraint: false }) });
  const Summary = entity(
    'Summary',
    { title: text, writer: text, stars: integer, tag: { ...text, nullable: true } },
    asView('summary'),
  );
  const Genre = entity('Genre', { name: { ...text, primary: true }, books: integer }, asView('genre'));
  const author = { kind: '1:1', entity: () => Author, primary: true, owner: true, inversedBy: 'fame' };
  const Fame = entity('Fame', { author, stars: integer }, asView('fame'));
  return { Author, Tag, Book, Review, Offer, Summary, Genre, Fame };
}

type Shop = ReturnType<typeof shop>;

const followed = ({ Author, Book, Review, Offer, Summary, Genre }: Shop) => [
  defineSearchIndex(Summary, {
    sources: [
      { entity: Book, relations: ['author', 'tags'] },
      { entity: () => Review, key: 'book' },
    ],
  }),
  defineSearchIndex(Genre, { sources: [{ entity: Book, key: 'genre' }] }),
  defineSearchIndex(Author, {
    fields: { 'fame.stars': true },
    sources: [{ path: 'fame', entity: Book, key: 'author', relations: ['reviews'] }],
  }),
  defineSearchIndex(Offer, {
    fields: { 'summary.writer': { optional: true }, 'summary.stars': { optional: true } },
    sources: [{ path: 'summary', entity: Book, relations: ['author', 'reviews'] }],
  }),
];

async function start(stack: Stack, entities: Shop, options: Partial<AppOptions>) {
  const app = await startApp(stack, { entities: Object.values(entities), ...options });
  const sql = (statement: string) => app.em.getConnection().execute(statement, [], 'run');
  for (const [name, query] of ormMajor === 6 ? Object.entries(VIEWS) : []) {
    await sql(`drop table ${name}`);
    await sql(`create view ${name} as ${query}`);
  }
  const drift = async () => {
    await app.scout.drain();
    const { missing, stale, orphaned } = await app.scout.verify(undefined, { grace: 0 });
    return missing + stale + orphaned;
  };
  return { ...app, sql, drift };
}

const warningsOf = async (scout: Scout) =>
  (await scout.doctor()).findings.filter(({ check }) => check === 'mapping').map(({ message }) => message);

describeStacks(['sqlite', 'postgresql', 'mysql'], 'a view with sources', (stack) => {
  test('follows the writes to its tables', async () => {
    const entities = shop();
    const { Author, Tag, Book, Review, Offer } = entities;
    const { em, scout, drift, documents, logs } = await start(stack, entities, { indexes: followed(entities) });
    const [ann, bob] = [em.create(Author, { name: 'Ann' }), em.create(Author, { name: 'Bob' })];
    const tag = em.create(Tag, { name: 'old' });
    const dune = em.create(Book, { title: 'Dune', genre: 'scifi', author: ann });
    const review = em.create(Review, { stars: 3, book: dune });
    const writes: Record<string, () => unknown> = {
      'a flush of new rows': () => undefined,
      'an insert with a generated key': () => em.insert(Book, { title: 'Emma', genre: 'drama', author: bob.id }),
      'rows that point at the view': () => em.insertMany(Offer, [{ summary: 1 }, { summary: 2 }, { summary: 9 }]),
      'a row that was pointed at already': () => em.insert(Book, { id: 9, title: 'Kim', genre: 'spy', author: bob.id }),
      'a column of the keyed table': () => (dune.title = 'Dune II'),
      'a column of a child': () => (review.stars = 5),
      'a new child': () => em.insert(Review, { stars: 1, book: 2 }),
      'a child that moves': () => em.nativeUpdate(Review, { stars: 5 }, { book: 2 }),
      'a row that changes its group': () => em.nativeUpdate(Book, 2, { genre: 'scifi', author: ann.id }),
      'a related row': () => (ann.name = 'Anna'),
      'a new member of a collection': () => dune.tags.add(tag),
      'a column of that member': () => (tag.name = 'new'),
      'a related row that hides rows of the view': () => (ann.name = 'banned'),
      'and shows them again': () => (ann.name = 'Ann'),
      'a deleted child': () => em.nativeDelete(Review, { stars: 1 }),
      'a cascade': () => em.nativeDelete(Author, bob.id),
    };
    for (const [name, write] of Object.entries(writes)) {
      await write();
      await em.flush();
      expect([name, await drift()]).toEqual([name, 0]);
    }
    expect(await documents('summary')).toEqual([
      { id: '1', title: 'Dune II', writer: 'Ann', stars: 0, tag: 'new' },
      { id: '2', title: 'Emma', writer: 'Ann', stars: 5 },
    ]);
    expect(await documents('genre')).toEqual([{ id: 'scifi', name: 'scifi', books: 2 }]);
    expect(await documents('author')).toEqual([{ id: '1', 'fame.stars': 5 }]);
    expect(await documents('offer')).toMatchObject([{ 'summary.stars': 0 }, { 'summary.stars': 5 }, { id: '3' }]);
    expect(await scout.search(entities.Summary, 'emma').get()).toMatchObject([{ id: 2, writer: 'Ann' }]);
    expect([await warningsOf(scout), logs.filter((line) => line.includes('scout'))]).toEqual([[], []]);
  });
});

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'a view with sources', (stack) => {
  // Version 6 takes a view for a table, and would put triggers on it.
  (ormMajor === 7 ? test : test.skip)("follows raw SQL through the outbox's triggers", async () => {
    const entities = shop();
    const queue = outbox({ triggers: true });
    const { scout, sql, drift, documents } = await start(stack, entities, { indexes: followed(entities), queue });
    await scout.triggers().apply();
    for (const statement of [
      "insert into author (id, name) values (1, 'Ann'), (2, 'Bob')",
      'insert into offer (id, summary_id) values (1, 1), (2, 2)',
      "insert into book (id, title, genre, author_id) values (1, 'Dune', 'scifi', 1), (2, 'Emma', 'drama', 2)",
      'insert into review (id, stars, book_id) values (1, 3, 1), (2, 4, 1)',
      'update review set stars = 5 where id = 1',
      'update review set book_id = 2 where id = 2',
      "update book set genre = 'drama' where id = 1",
      "update author set name = 'banned' where id = 2",
      'delete from author where id = 2',
    ]) {
      await sql(statement);
      expect([statement, await drift()]).toEqual([statement, 0]);
    }
    expect(await documents('summary')).toEqual([{ id: '1', title: 'Dune', writer: 'Ann', stars: 5 }]);
  });
});

(ormMajor === 7 ? describe : describe.skip)('a view without sources', () => {
  test('is indexed by an import, and start-up and the doctor say that it is not followed', async () => {
    const entities = shop();
    const { Author, Book, Summary, Offer } = entities;
    const indexes = [
      defineSearchIndex(Summary),
      defineSearchIndex(Author, { fields: { 'fame.stars': true } }),
      // The key of a view's row is in this table.
      defineSearchIndex(Offer),
    ];
    const { em, scout, logs, values } = await start(sqliteStack, entities, { indexes });
    expect(await warningsOf(scout)).toEqual([
      "The index 'summary' reads the view Summary, which is not followed.",
      "The index 'author' reads the view Fame, which is not followed.",
    ]);
    expect(logs.filter((line) => line.includes('not followed'))).toEqual([
      expect.stringContaining('sources: [{ entity: ..., key: ... }]'),
      expect.stringContaining("sources: [{ entity: ..., key: ..., path: 'fame' }]"),
    ]);
    await em.insert(Book, { title: 'Dune', genre: 'scifi', author: await em.insert(Author, { name: 'Ann' }) });
    await scout.import(Summary);
    expect(await values('writer', 'summary')).toEqual(['Ann']);
  });
});

describeStacks(ormMajor === 7 ? ['postgresql'] : [], 'a materialized view', (stack) => {
  test('is reported, and followed by the call that the report names', async () => {
    const Book = entity('Book', { genre: text });
    const view = { view: { materialized: true }, expression: VIEWS.genre };
    const Genre = entity('Genre', { name: { ...text, primary: true }, books: integer }, view);
    const indexes = [defineSearchIndex(Genre)];
    const { em, logs, values } = await startApp(stack, { entities: [Book, Genre], indexes });
    expect(logs.join()).toMatch(/materialized view Genre, which is not followed .* em\.refreshMaterializedView\(Genre/);
    for (const genre of ['drama', 'scifi']) {
      await em.nativeDelete(Book, {});
      await em.insert(Book, { genre });
      await (em as any).refreshMaterializedView(Genre);
      expect(await values('name')).toEqual([genre]);
    }
  });
});

describe('a formula', () => {
  function books(options: (Review: any) => IndexOptions<any>) {
    const Review = entity('Review', { book: { kind: 'm:1', entity: () => Book } });
    const Book = entity('Book', {
      title: text,
      reviews: { kind: '1:m', entity: () => Review, mappedBy: 'book' },
      loud: { ...text, formula: (book: unknown) => `upper(${book}.title)` },
      count: { ...integer, formula: (book: unknown) => `(select count(*) from review where book_id = ${book}.id)` },
    });
    const indexes = [defineSearchIndex(Book, options(Review))];
    return startApp(sqliteStack, { entities: [Book, Review], indexes }).then((app) => ({ ...app, Book, Review }));
  }

  test.each<[string, IndexOptions<any>]>([
    ['a default field', {}],
    ['a condition', { fields: { title: true }, when: { count: { $gt: 0 } } }],
  ])('that reads another table is reported, as %s', async (_, options) => {
    const { scout } = await books(() => options);
    expect(await warningsOf(scout)).toEqual([
      "The index 'book' reads the formula Book.count, whose subquery is not followed.",
    ]);
  });

  test.each<[string, (Review: any) => IndexOptions<any>]>([
    ['uses', () => ({ fields: { loud: true, count: { uses: ['reviews.id'] } } })],
    ['sources', (Review) => ({ sources: [{ entity: Review, key: 'book' }] })],
  ])('is followed through `%s`', async (_, options) => {
    const { em, scout, values, Book, Review } = await books(options);
    const book = await em.insert(Book, { title: 'Dune' });
    await scout.drain();
    await em.insert(Review, { book });
    expect([await values('count'), await warningsOf(scout)]).toEqual([[1], []]);
  });
});

test.each<[string, (entities: Shop) => unknown, string]>([
  ['no list', ({ Book }) => ({ entity: Book }), "the option 'sources' must be a list of objects with an 'entity'"],
  ['an unknown option', ({ Book }) => [{ entity: Book, kye: 'id' }], "unknown option 'kye'"],
  ['an unknown entity', () => [{ entity: class Stray {} }], 'Stray is not an entity with a table'],
  ['an unknown key', ({ Review }) => [{ entity: Review, key: 'bok' }], "no column 'bok'. Did you mean 'book'?"],
  ['a column as a relation', ({ Book }) => [{ entity: Book, relations: ['title'] }], 'Book.title must be a relation'],
  ['an unknown path', ({ Book }) => [{ entity: Book, path: 'fame' }], "Summary has no property 'fame'"],
])('sources with %s are refused at start-up', async (_, sources, message) => {
  const entities = shop();
  const indexes = [defineSearchIndex(entities.Summary, { sources: sources(entities) as never })];
  await expect(start(sqliteStack, entities, { indexes, engine: nullEngine() })).rejects.toThrow(message);
});
