import { setTimeout as sleep } from 'node:timers/promises';
import { ConfigurationError, defineSearchIndex, Scout, UnsupportedError } from 'mikro-orm-scout';
import { typesense } from 'mikro-orm-scout/typesense';
import { afterTest, makeEngine, sqliteStack, startApp } from '../support/app';
import { Author, Book, library } from '../support/library';
import { ormMajor } from '../support/orm-version';
import { startProxy } from '../support/proxy';
import { describeTypesense, testTypesense, typesenseServer } from '../support/typesense';

const TITLES = [
  'science fiction',
  'scifi stories',
  'a novel',
  'short novella',
  'the martian',
  'running',
  'über',
  'dune',
];
const fields = { title: { query: 2 }, subtitle: { query: true }, year: true };

async function start(name, options, engineOptions = {}) {
  const engine = await makeEngine(name, engineOptions);
  const app = await startApp({ ...sqliteStack, engine: name }, { ...library({ fields, ...options }), engine });
  await app.em.insertMany(
    Book,
    TITLES.map((title, at) => ({ id: at + 1, title, year: 2000 + at })),
  );
  await app.settle();
  const find = async (text) => (await app.scout.search(Book, text).keys()).sort();
  return { ...app, find };
}

const settings = {
  synonyms: [['scifi', 'science fiction'], { root: 'tale', synonyms: ['martian'] }],
  stopwords: ['the'],
  curations: [
    { query: 'dune', pin: [1], hide: [8] },
    { query: 'running', tags: ['summer'], pin: [2] },
  ],
};

async function expectSettings({ scout, find }) {
  expect([await find('scifi'), await find('tale'), await find('the dune martian'), await find('the running')]).toEqual([
    [1, 2],
    [5],
    [],
    [6],
  ]);
  expect([await find('dune'), await find('running')]).toEqual([[1], [6]]);
  expect(await scout.search(Book, 'running').curationTags('summer').keys()).toEqual([2, 6]);
  expect(await scout.search(Book, 'dune').where({ year: 2007 }).keys()).toEqual([]);
}

test('synonyms, stopwords and curations from the mapping hold on the embedded engine', async () => {
  await expectSettings(await start('embedded', settings));
});

test.each([
  [{ synonyms: [['alone']] }, 'Book (synonyms[0]): give a list of two or more words'],
  [{ stopwords: ['two words'] }, 'a list of single words'],
  [{ typos: { max: 3 } }, "Book (typos): the option 'max' must be 0, 1 or 2"],
  [{ curations: [{ query: 'a' }] }, "needs 'query', and rows to 'pin' or 'hide'"],
  [{ curations: [{ query: 'a', pin: ['x'] }] }, "Book (curations[0]): 'x' names no document"],
  [{ curations: [{ query: 'a', pin: [1] }], split: () => [] }, 'need one document for a row'],
  [{ analytics: { counters: { year: { click: 1 } } } }, 'Book.year: a counter cannot have the name of a field'],
  [{ analytics: { counters: { hot: { clik: 1 } } } }, "Did you mean 'click'?"],
])('%j is refused at start-up', async (options, message) => {
  const error = await startApp(sqliteStack, library({ fields, ...options })).catch((thrown) => thrown);
  expect([error instanceof ConfigurationError, error.message]).toEqual([true, expect.stringContaining(message)]);
});

test('analytics calls say what is missing', async () => {
  const { em, scout } = await start('embedded', { analytics: { counters: { hot: { click: 1 } } } });
  const book = em.getReference(Book, 1);
  await expect(scout.track(book, 'click')).rejects.toThrow(UnsupportedError);
  await expect(scout.track(book, 'conversion')).rejects.toThrow("no counter takes 'conversion'");
  await expect(scout.track(book, 'view' as never)).rejects.toThrow("'click' or 'conversion'");
  await expect(scout.popularQueries(Book)).rejects.toThrow('Set analytics: { popular: true }');
  await expect(scout.search(Book).pin(em.getReference(Author, 1)).get()).rejects.toThrow(
    'This Author names no document',
  );
});

// What follows is between the engine and the server, so one version of the ORM is enough.
if (ormMajor === 7) {
  describeTypesense('relevance and analytics on Typesense', () => {
    const { url, apiKey, version } = typesenseServer();
    const is30 = parseInt(version) >= 30;

    async function api(method, path, body?) {
      const response = await fetch(url + path, {
        method,
        headers: { 'x-typesense-api-key': apiKey },
        body: JSON.stringify(body),
      });
      return response.json();
    }

    async function watched(options) {
      const proxy = await startProxy(url);
      afterTest(() => proxy.close());
      const app = await start('typesense', options, { url: proxy.url });
      const sent = () =>
        proxy.requests.splice(0).filter(({ method, path }) => method !== 'GET' && !path.includes('search'));
      return { ...app, proxy, sent };
    }

    testTypesense(29, 'one mapping gives the same results, is sent once, and survives a fresh import', async () => {
      const app = await watched(settings);
      await expectSettings(app);
      expect(app.proxy.requests.filter(({ path }) => path === '/debug')).toHaveLength(1);
      app.sent();
      await app.scout.createIndex(Book);
      expect(app.sent()).toEqual([]);
      await app.scout.import(Book, { fresh: true });
      await expectSettings(app);

      await app.scout.deleteIndex(Book);
      const kept = await Promise.all(
        ['/collections', ...(is30 ? ['/synonym_sets', '/curation_sets'] : [])].map((path) => api('GET', path)),
      );
      // The notes stay, to say that the index was deleted on purpose.
      expect(JSON.stringify(kept).replace(`${app.prefix}book@notes`, '')).not.toContain(app.prefix);
    });

    testTypesense(29, 'what leaves the mapping goes, and what was made by hand stays', async () => {
      const { open, prefix, find } = await start('typesense', settings);
      const byHand = { id: 'hand', synonyms: ['arrakis', 'martian'] };
      if (is30) {
        await api('PUT', `/synonym_sets/${prefix}hand`, { items: [byHand] });
        await api('PATCH', `/collections/${prefix}book`, { synonym_sets: [`${prefix}book@scout`, `${prefix}hand`] });
      } else await api('PUT', `/collections/${prefix}book/synonyms/hand`, byHand);
      const later = await open({ indexes: [defineSearchIndex(Book, { fields })] });
      await Scout.of(later.em).createIndex(Book);
      expect([await find('scifi'), await find('dune'), await find('arrakis')]).toEqual([[2], [8], [5]]);
    });

    testTypesense(29, 'a wrong or old version is an error, never an empty list', async () => {
      const create = async (given) => {
        const engine = typesense({ url, apiKey, version: given });
        const { scout } = await startApp(
          { ...sqliteStack, engine: 'typesense' },
          { ...library({ fields, ...settings }), engine },
        );
        return scout.createIndex(Book);
      };
      await expect(create(is30 ? 29 : 30)).rejects.toThrow('(404)');
      await expect(create('0.25.2')).rejects.toThrow(
        'Typesense 29 or later is needed for curation tags, and this server is 0.25.2.',
      );
    });

    test('an index without settings asks nothing more of the server', async () => {
      const { proxy } = await watched({});
      const readsNotes = ({ path, body }) => path === '/multi_search' && body.includes('@notes');
      expect(
        proxy.requests
          .filter((request) => !readsNotes(request))
          .filter(({ path }) => !/^\/(collections|aliases)/.test(path) || /synonyms|overrides|counters/.test(path)),
      ).toEqual([]);
    });

    testTypesense(29, 'weights, typos, stem, locale and infix', async () => {
      const { em, scout, find } = await start('typesense', {
        typos: { max: 1, minLengthForOne: 6 },
        fields: {
          title: { query: true },
          subtitle: { query: 5, locale: 'de' },
          isbn: { query: true, typos: false, infix: true },
        },
      });
      await em.insert(Book, { id: 9, title: 'x', subtitle: 'dune schön', isbn: 'abc978044' });
      await scout.drain();
      expect(await scout.search(Book, 'dune').keys()).toEqual([9, 8]);
      const texts = ['martien', 'mertien', 'dume', 'schön', 'schon', '9780', 'abc978045'];
      expect(await Promise.all(texts.map(find))).toEqual([[5], [], [], [9], [], [9], []]);
      expect(await find('runs')).toEqual([]);
      const stemmed = await start('typesense', { fields: { title: { query: true, stem: true } } });
      expect(await stemmed.find('runs')).toEqual([6]);
    });

    testTypesense(29, 'counters add their weights, and survive saves, flushes and fresh imports', async () => {
      const { em, scout, documents } = await start('typesense', {
        analytics: { counters: { hot: { click: 1, conversion: 5 }, sold: { conversion: 1 } } },
      });
      const book = await em.findOneOrFail(Book, 3);
      const top = () =>
        scout
          .search(Book)
          .where({ hot: { $gt: 0 } })
          .orderBy({ hot: 'desc' })
          .documents({ select: ['hot', 'sold'] });
      expect(await scout.search(Book).where({ hot: 0 }).count()).toBe(8);

      book.year = null;
      const clicks = Array.from({ length: 10 }, () => scout.track(book, 'click', { userId: 1 }));
      await Promise.all([
        ...clicks,
        em.flush(),
        scout.track(book, 'conversion', { userId: 'a' }),
        scout.track(em.getReference(Book, 1), 'click'),
      ]);
      expect((await documents())[2]).toEqual({ id: '3', title: 'a novel', hot: 15, sold: 1 });
      await scout.flush(Book);
      await scout.track(book, 'click');
      await scout.import(Book, { fresh: true });
      expect(await top()).toEqual([
        { id: '3', hot: 16, sold: 1 },
        { id: '1', hot: 1, sold: 0 },
      ]);

      await scout.deleteIndex(Book);
      await scout.import(Book);
      expect(await top()).toEqual([]);
    });

    // Version 29 cannot be told to flush, and does so after a minute.
    testTypesense(
      process.env.SLOW_TESTS ? 29 : 30,
      'popular and no-hit queries are recorded through the alias after a fresh import',
      async () => {
        const { scout, prefix, sent } = await watched({
          fields: { ...fields, year: { facet: true } },
          analytics: { popular: true, noHits: 50 },
        });
        sent();
        await scout.createIndex(Book);
        expect(sent()).toEqual([]);
        await scout.import(Book, { fresh: true });
        const rules = async () => {
          const all = await api('GET', '/analytics/rules');
          return (all.rules ?? all).filter(({ name }) => name.startsWith(prefix));
        };
        expect((await rules()).map(({ type, params }) => [type, Boolean(params.expand_query)]).sort()).toEqual([
          ['nohits_queries', false],
          ['popular_queries', false],
        ]);

        for (const text of ['dune', 'martian', 'dune', 'zzzzzz', ''])
          await scout
            .search(Book, text)
            .facet('year', { multiSelect: true })
            .where({ year: { $gt: 0 } })
            .paginate();
        const recorded = () => Promise.all([scout.popularQueries(Book), scout.noHitQueries(Book)]);
        for (let tries = 0; tries < (is30 ? 8 : 50) && (await recorded()).flat().length < 3; tries++) {
          await sleep(3000);
          if (is30) await api('POST', '/analytics/flush');
        }
        expect(await recorded()).toEqual([
          [
            { text: 'dune', count: 2 },
            { text: 'martian', count: 1 },
          ],
          [{ text: 'zzzzzz', count: 1 }],
        ]);
        await scout.deleteIndex(Book);
        expect([await rules(), await recorded()]).toEqual([[], [[], []]]);
      },
      180_000,
    );
  });
}
