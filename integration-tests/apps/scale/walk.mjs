// Runs one call of the service on a large table, and prints the heap in use as it goes.
import { EntitySchema, MikroORM } from '@mikro-orm/libsql';
import { defineSearchIndex, Scout } from 'mikro-orm-scout';
import { typesense } from 'mikro-orm-scout/typesense';

const [call, rows, killAt] = [process.argv[2], Number(process.argv[3]), Number(process.argv[4])];
const id = { type: 'integer', primary: true };
const name = { type: 'string' };
const Author = new EntitySchema({ name: 'Author', properties: { id, name } });
const Tag = new EntitySchema({ name: 'Tag', properties: { id, name } });
const relations = { author: { kind: 'm:1', entity: () => Author }, tags: { kind: 'm:n', entity: () => Tag } };
const Book = new EntitySchema({ name: 'Book', properties: { id, name, ...relations } });
const indexes = [
  defineSearchIndex(Book, { fields: { name: { query: true }, 'author.name': true, 'tags.name': true } }),
];
const extensions = [Scout.with({ engine: typesense(), indexes, prefix: process.env.PREFIX })];
const orm = await MikroORM.init({ dbName: 'scale.sqlite', entities: [Book, Author, Tag], extensions });
const scout = Scout.of(orm.em.fork());

const heaps = [];
let first;
function onProgress({ done }) {
  first ??= done;
  if (done >= killAt) process.kill(process.pid, 'SIGKILL');
  if (done - first < ((heaps.length + 1) * rows) / 10) return;
  globalThis.gc();
  heaps.push(Math.round(process.memoryUsage().heapUsed / 1024));
}

async function seed() {
  await orm.schema.create();
  const numbers = (count) => `with recursive n(i) as (select 1 union all select i + 1 from n where i < ${count})`;
  for (const table of ['author', 'tag'])
    await orm.em.execute(`insert into ${table} ${numbers(100)} select i, 'Name ' || i from n`);
  await orm.em.execute(
    `insert into book (id, name, author_id) ${numbers(rows)} select i, 'Book ' || i, i % 100 + 1 from n`,
  );
  await orm.em.execute('insert into book_tags (book_id, tag_id) select id, id % 97 + 1 from book');
}

const options = { onProgress, chunk: Number(process.env.CHUNK) };
const calls = {
  seed,
  import: () => scout.import(Book, { ...options, resume: true }),
  rebuild: () => scout.rebuild(Book, { ...options, resume: true, keep: 0 }),
  verify: () => scout.verify(Book, options),
  drop: () => scout.deleteIndex(Book),
};
const started = performance.now();
const result = await calls[call]();
console.log(JSON.stringify({ result, first, heaps, seconds: Math.round((performance.now() - started) / 1000) }));
await orm.close();
