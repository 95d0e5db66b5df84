import { CAPABILITIES } from '@scout/core/internal';
import { defineSearchIndex, UnsupportedError, type Capability, type IndexOptions, type Scout } from 'mikro-orm-scout';
import { makeEngine, sqliteStack, startApp } from '../support/app';
import { Author, Book, library } from '../support/library';

const ALL = Object.keys(CAPABILITIES) as Capability[];

interface Use {
  /** Options that need the capability, of which start-up and the doctor must warn. */
  options?: IndexOptions<Book>;
  /** A call that must be refused. */
  call?: (search: any, scout: Scout) => Promise<unknown>;
  /** Whether every text search counts on it, and the first must warn. */
  assumed?: true;
}

const place = { fields: { place: { type: 'geopoint', value: () => [0, 0] } } } as const;
const vector = { value: () => [0, 1], vector: { dimensions: 2 } } as const;
const meaning = { fields: { title: { query: true }, vector } };
const facet = { fields: { year: { facet: true } } };
const corners = [0, 1, 2].map((n) => [n, n * n]);

/** With the options that a call needs, where they are not what is warned of. */
const USES: Record<Capability, Use & { given?: IndexOptions<Book> }> = {
  text: { options: { fields: { title: { query: true } } }, call: (_, scout) => scout.search(Book, 'a').get() },
  prefix: { assumed: true },
  accents: { assumed: true },
  typos: { options: { typos: { max: 1 } }, assumed: true },
  infix: { options: { fields: { title: { infix: true } } } },
  stemming: { options: { fields: { title: { stem: true } } } },
  synonyms: { options: { synonyms: [['car', 'auto']] } },
  stopwords: { options: { stopwords: ['the'] } },
  curations: { options: { curations: [{ query: 'a', pin: [1] }] }, call: (search) => search.curationTags('a').get() },
  pins: { call: (search) => search.pin(1).get() },
  filter: { options: { fields: { year: { filter: true } } }, call: (search) => search.where({ year: 1 }).get() },
  wordFilter: { call: (search) => search.where({ title: { $words: 'a' } }).get() },
  rawFilter: { call: (search) => search.where('year:1').get() },
  joins: {
    options: { fields: { author: { reference: 'author' } } },
    call: (search) => search.whereJoined(Author).get(),
  },
  sort: { options: { fields: { year: { sort: true } } }, call: (search) => search.orderBy('year').get() },
  distinct: { options: { split: () => [{}] }, call: (search) => search.get() },
  facets: { options: facet, call: (search) => search.facet('year').paginate() },
  highlights: { call: (_, scout) => scout.search(Book, 'a').highlight().hits() },
  groups: { given: facet, call: (search) => search.groups('year') },
  geoRadius: { given: place, call: (search) => search.orderByDistance('place', [0, 0]).get() },
  geoPolygon: { given: place, call: (search) => search.where({ place: { $polygon: corners } }).get() },
  vectors: { options: meaning, call: (search) => search.nearest('vector', [0, 1]).get() },
  hybrid: { given: meaning, call: (_, scout) => scout.search<any>(Book, 'a').nearest('vector', [0, 1]).get() },
  union: { call: (search, scout) => scout.multiSearch([search], { union: true }) },
  analytics: { options: { analytics: { popular: true } }, call: (_, scout) => scout.popularQueries(Book) },
  searchKeys: { call: (_, scout) => scout.searchKey(Book) },
  nativeOptions: { call: (search) => search.options({ a: 1 }).get() },
};

/** The embedded engine, declaring all but `lacking`. Core must speak before the engine is asked for what it lacks. */
async function start(lacking: Capability | undefined, options?: IndexOptions<Book>) {
  const capabilities = new Set(ALL.filter((name) => name !== lacking));
  const engine = Object.assign(await makeEngine('embedded'), { capabilities });
  const { entities, indexes } = library(options);
  const authors = defineSearchIndex(Author, { fields: { name: true } });
  const app = await startApp(sqliteStack, { entities, indexes: [...indexes, authors], engine });
  return { ...app, warnings: () => app.logs.filter((line) => line.includes('lacks the capability')) };
}

test.each(ALL)('the lack of %s is named where it is needed', async (capability) => {
  const { options, given, call, assumed } = USES[capability] ?? {};
  const named = expect.stringContaining(`the engine 'embedded' lacks the capability '${capability}'`);
  expect(options ?? call ?? assumed).toBeDefined();
  const { scout, warnings } = await start(capability, options ?? given);
  expect(warnings()).toEqual(options ? [named] : []);
  const { findings } = await scout.doctor();
  expect(findings.filter(({ check }) => check === 'mapping')).toMatchObject(
    options ? [{ level: 'warning', message: named }] : [],
  );
  if (call) {
    const error = await call(scout.search(Book), scout).catch((thrown) => thrown);
    expect([error instanceof UnsupportedError, error.message]).toEqual([true, named]);
  }
  if (assumed) {
    const plain = await start(capability);
    await plain.em.insert(Book, { title: 'Dune' });
    await plain.settle();
    for (const text of ['', 'dune', 'dune']) expect(await plain.scout.search(Book, text).keys()).toEqual([1]);
    expect(plain.warnings()).toEqual([named]);
  }
});

test('nothing is said of an engine that has them all, or of typos that are turned off', async () => {
  for (const { scout, warnings } of [
    await start(undefined, { fields: { title: { query: true, stem: true } }, stopwords: ['the'] }),
    await start('typos', { typos: false }),
  ]) {
    await scout.search(Book, 'dune').get();
    expect(warnings()).toEqual([]);
  }
});
