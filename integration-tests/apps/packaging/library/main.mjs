import { MikroORM, raw } from '@mikro-orm/core';
import { Scout } from 'mikro-orm-scout';
import { Author, Book, Review } from './entities.mjs';

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

/** The distinct errors of work that runs at once. */
async function failuresOf(work) {
  const outcomes = await Promise.allSettled(work);
  return [...new Set(outcomes.flatMap(({ reason }) => (reason ? (reason.code ?? reason.message) : [])))];
}

const steps = {
  async write(orm, em) {
    await orm.schema.execute(await orm.schema.getCreateSchemaSQL({ wrap: false }), { wrap: false });
    const author = em.create(Author, { name: 'F. Herbert' });
    em.create(Book, {
      title: 'Dune',
      slug: 'dune',
      tags: ['sand', 'spice'],
      ratings: [4, 5],
      cost: '4.25',
      price: '9.50',
      inPrint: true,
      addedAt: new Date('2020-02-03T04:05:06Z'),
      publishedOn: '1965-08-01',
      isbn: 9780441013593,
      weight: 0.75,
      cover: { colour: 'ochre' },
      author,
    });
    await em.flush();
    const more = ['Dune Sequel', 'Dune Draft'].map((title) => ({ title, slug: title, tags: [], author: author.id }));
    await em.insertMany(Book, more);
    await em.nativeUpdate(Book, { title: 'Dune Sequel' }, { title: 'Dune Messiah' });
    await em.nativeDelete(Book, { title: 'Dune Draft' });
    author.name = 'Frank Herbert';
    await em.flush();
  },

  async race(_orm, em) {
    const like = (fork) => fork.nativeUpdate(Book, { slug: 'dune' }, { likes: raw('likes + 1') });
    const counting = await failuresOf([
      ...times(40, () => em.fork().transactional(like)),
      ...times(40, () => like(em.fork())),
    ]);

    const authors = times(16, (n) => em.create(Author, { name: `Ghost ${n}` }));
    await em.flush();
    const handOver = async ({ id }) => {
      const fork = em.fork();
      const book = await fork.findOneOrFail(Book, { slug: 'dune' });
      fork.create(Review, { text: 'Mine now', book });
      book.author = fork.getReference(Author, id);
      await fork.flush();
    };
    const flushing = new Set();
    for (let round = 0; round < 3; round++)
      for (const code of await failuresOf(authors.map(handOver))) flushing.add(code);
    const { likes } = await em.fork().findOneOrFail(Book, { slug: 'dune' });
    return { counting, likes, flushing: [...flushing] };
  },

  async search(_orm, em) {
    const scout = Scout.of(em);
    await scout.drain();
    const books = await scout
      .search(Book, 'dune mess')
      .where({ likes: { $lt: 1 } })
      .get();
    return books.map(({ title }) => title);
  },

  async documents(_orm, em) {
    await Scout.of(em).drain();
    return (await Scout.of(em).search(Book).documents()).sort((a, b) => a.id - b.id);
  },

  async import(_orm, em) {
    const scout = Scout.of(em);
    await scout.drain();
    await scout.flush(Book);
    return (await scout.import(Book)).imported;
  },

  async verify(_orm, em) {
    await Scout.of(em).drain();
    const results = [await Scout.of(em).verify(Book), await Scout.of(em).verify(Author)];
    return results.map(({ checked, missing, stale, orphaned }) => ({ checked, drift: missing + stale + orphaned }));
  },
};

/** Runs the steps that the command line names, and prints their results with all that the ORM logged. */
export async function main(config) {
  const results = { logs: [] };
  const orm = await MikroORM.init({ ...config, logger: (line) => results.logs.push(line) });
  try {
    for (const step of process.argv.slice(2)) results[step] = await steps[step](orm, orm.em.fork());
  } finally {
    await orm.close();
  }
  console.log(JSON.stringify(results));
}
