import { EntitySchema } from '@mikro-orm/core';
import { defineSearchIndex, EngineUnavailableError, Scout } from 'mikro-orm-scout';
import { dashboard } from 'mikro-orm-scout/dashboard';
import { outbox } from 'mikro-orm-scout/outbox';
import { describeStacks, makeEngine, modernTest, sharedByBlock, sqliteStack, startApp } from '../support/app';
import { ask, listen, skipTime } from '../support/dashboard';
import { until } from '../support/gate';
import { Book, library } from '../support/library';
import { books, hooked } from '../support/lifecycle';
import { entity } from '../support/mapping';

const HOUR = 3600;

async function mount(options) {
  const { url } = await listen(dashboard({ authorize: () => true, ...options }));
  const call = (route: string, body?: unknown, headers?) => ask(`${url}/api/${route}`, body, headers);
  /** The overview, once each of its parts has been read within the last hour. */
  async function overview() {
    let json;
    await until(async () => {
      ({ json } = await call('overview'));
      const parts = [json.queue, ...json.indexes.flatMap(({ rows, state }) => [rows, state])];
      return parts.every(({ age, error }) => age < HOUR * 1000 || /down/.test(error));
    });
    return json;
  }
  return { call, overview, index: async () => (await overview()).indexes[0] };
}

describeStacks(['sqlite', 'postgresql'], "the dashboard's readings", (stack) => {
  test('follow an index from missing, through drift and a rebuild, to current', async () => {
    const { engine, holdAt } = hooked(await makeEngine(stack.engine));
    const app = await startApp(stack, { ...library({ fields: { title: { query: true } } }), engine });
    await app.scout.withoutSyncing(() => app.em.insertMany(Book, books(6)));
    const first = await mount({ orm: app.orm });
    expect(await first.overview()).toMatchObject({
      cluster: stack.engine === 'typesense',
      queue: { name: 'memory', value: { depth: 0, failures: 0 } },
      indexes: [{ name: 'book', rows: { value: 6 }, state: { value: { schemaState: 'missing', documents: 0 } } }],
    });

    await app.scout.import(Book);
    const { indexes } = library({ fields: { title: { query: true }, year: true } });
    const orm = await app.open({ indexes });
    const { index } = await mount({ orm });
    const drifted = await index();
    expect(drifted.fields.map(({ name }) => name)).toEqual(['title', 'year', 'id']);
    expect(drifted.state.value).toMatchObject({ documents: 6, schemaState: 'outdated' });
    expect(drifted.state.value.changes).toContainEqual(expect.objectContaining({ kind: 'add', subject: 'field year' }));

    const held = holdAt('5');
    const rebuilding = Scout.of(orm.em.fork()).rebuild(Book, { chunk: 2, concurrency: 1 });
    await held.arrived;
    skipTime(HOUR);
    const { rebuild } = (await index()).state.value;
    held.release();
    await rebuilding;
    expect(rebuild).toMatchObject({ total: 6, running: true });

    skipTime(HOUR);
    expect((await index()).state.value).toEqual({
      collection: rebuild.collection,
      kept: [drifted.state.value.collection],
      documents: 6,
      schemaState: 'current',
      changes: [],
    });
  });

  test('count a table once a minute, for any number of polls and viewers', async () => {
    const app = await startApp(stack, library({ when: { published: true } }));
    await app.em.insertMany(Book, [...books(3), { id: 4, title: 'Draft', published: false }]);
    await app.settle();
    const counts = () => app.queries.filter((query) => /count\(/i.test(query)).length;
    const viewers = [await mount({ orm: app.orm }), await mount({ em: app.em })];
    for (let poll = 0; poll < 4; poll++) {
      const seen = await Promise.all(viewers.map(({ index }) => index()));
      expect(seen.map(({ rows }) => rows.value)).toEqual([3, 3]);
      skipTime(5);
    }
    expect(counts()).toBe(1);

    await app.em.nativeUpdate(Book, 4, { published: true });
    await app.settle();
    skipTime(HOUR);
    expect(await viewers[0].index()).toMatchObject({ rows: { value: 4 }, state: { value: { documents: 4 } } });
    expect(counts()).toBe(1);
  });

  test('list failed rows, and retry one or all', async () => {
    let broken = true;
    const transform = (title) => {
      if (broken) throw new Error(`cannot use <b>${title}</b>`);
      return title;
    };
    const queue = outbox({ attempts: 1 });
    const app = await startApp(stack, { ...library({ fields: { title: { query: true, transform } } }), queue });
    await app.em.insertMany(Book, books(3));
    await app.settle();
    app.failures.splice(0);
    const { call, index } = await mount({ orm: app.orm });
    const listed = async () => (await call('failures')).json.failures.toSorted((a, b) => a.key - b.key);
    const [first] = await listed();
    expect(first).toMatchObject({
      name: 'book',
      entity: 'Book',
      key: '1',
      reason: 'Book.title: cannot use <b>Book 1</b>',
    });
    expect((await index()).queue.failures).toBe(3);

    broken = false;
    expect((await call('retry', { name: 'book', id: first.id })).json).toEqual({ retried: 1 });
    expect(await app.values('id')).toEqual(['1']);
    expect((await listed()).map(({ key }) => key)).toEqual(['2', '3']);
    expect((await call('retry', { name: 'book' })).json).toEqual({ retried: 2 });
    expect(await app.values('id')).toEqual(['1', '2', '3']);
  });
});

test('an engine that drops leaves its last values, with the error and no password', async () => {
  const engine = await makeEngine('embedded');
  const app = await startApp(sqliteStack, { ...library(), engine, orm: { password: 'open sesame' } });
  await app.em.insertMany(Book, books(2));
  await app.settle();
  const { index } = await mount({ orm: app.orm });
  await index();
  const outage = new EngineUnavailableError('It is down: open sesame, db://me:other@host');
  jest.spyOn(engine.lifecycle, 'collections').mockRejectedValue(outage);
  skipTime(HOUR);
  expect((await index()).state).toMatchObject({ value: { documents: 2 }, error: 'It is down: [password], db://host' });
});

const Member = new EntitySchema({
  name: 'Member',
  properties: {
    id: { type: 'integer', primary: true },
    name: { type: 'string' },
    team: { type: 'string' },
    joined: { type: 'datetime' },
    secret: { type: 'string', hidden: true },
  },
});

describeStacks(['sqlite', 'postgresql'], 'the playground', (stack) => {
  const shared = sharedByBlock(async () => {
    const fields = { name: { query: true }, team: { facet: true }, joined: true, secret: { facet: true, sort: true } };
    const scope = (em) => ({ team: em.getFilterParams('viewer').team });
    const indexes = [defineSearchIndex(Member, { fields }), defineSearchIndex(Member, { name: 'own', fields, scope })];
    const app = await startApp(stack, { entities: [Member], indexes });
    const rows = ['Ada <i>Lovelace</i>', 'Adam Smith', 'Grace Hopper'].map((name, at) => {
      return {
        id: at + 1,
        name,
        team: at ? 'a && b`' : 'red',
        joined: new Date(at * 86_400_000),
        secret: 'classified',
      };
    });
    await app.em.insertMany(Member, rows);
    await app.settle();
    return { app, ...(await mount({ orm: app.orm })) };
  });
  const search = (request) => shared().call('search', { name: 'member', ...request });
  const ids = ({ json }) => json.hits?.map(({ id }) => id) ?? json;

  modernTest(stack, 'gives highlights as text, counts facets, and asks the database nothing', async () => {
    const { json, raw } = await search({ sort: { field: 'joined', direction: 'asc' } });
    expect(json.hits[0].document).toEqual({
      name: 'Ada <i>Lovelace</i>',
      team: 'red',
      joined: '1970-01-01T00:00:00.000Z',
    });
    const { json: found } = await search({ text: 'hopper' });
    expect(found.hits[0].highlights).toEqual({
      name: [
        [
          { text: 'Grace ', match: false },
          { text: 'Hopper', match: true },
        ],
      ],
    });
    expect(found.facets).toEqual([{ field: 'team', values: [{ value: 'a && b`', count: 1 }], total: 1 }]);
    expect(JSON.stringify(found.request)).toContain('hopper');
    expect(raw).not.toContain('classified');
    expect(shared().app.queries).toEqual([]);
  });

  modernTest(stack, 'narrows by a facet, sorts and pages', async () => {
    const request = { selected: { team: ['a && b`'] }, sort: { field: 'joined', direction: 'desc' }, perPage: 1 };
    const second = await search({ ...request, page: 2 });
    expect([ids(await search(request)), ids(second)]).toEqual([['3'], ['2']]);
    expect(second.json).toMatchObject({ total: 2, page: 2, lastPage: 2, facets: [{ total: 2 }] });
  });

  test.each([
    [{ name: 'membr' }, "There is no index 'membr'. Did you mean 'member'?"],
    [{ selected: { secret: ['classified'] } }, "The playground has no facet 'secret'"],
    [{ sort: { field: 'secret', direction: 'asc' } }, "The playground has no field 'secret'"],
    [{ sort: { field: 'joined', direction: 'up' } }, "'up'"],
    [{ selected: { team: [{ $ne: null }] } }, 'lists of values by field'],
    [{ perPage: 51 }, 'from 1 to 50'],
    [{ options: { filter_by: '' } }, "'options'"],
  ])('refuses %j', async (request, message) => {
    expect(await search(request)).toMatchObject({ status: 400, json: { error: expect.stringContaining(message) } });
  });

  test('applies a scope, lifts it when told to, and otherwise refuses the index', async () => {
    const { orm } = shared().app;
    const em = ({ headers }) => {
      const fork = orm.em.fork();
      fork.setFilterParams('viewer', { team: headers.team });
      return fork;
    };
    const own = async (options) => (await mount(options)).call('search', { name: 'own' }, { team: 'red' });
    expect(ids(await own({ em }))).toEqual(['1']);
    expect(ids(await own({ orm, unscoped: true })).sort()).toEqual(['1', '2', '3']);
    expect(await own({ orm })).toMatchObject({ status: 403, json: { error: expect.stringContaining('--unscoped') } });
  });
});

describeStacks(['sqlite', 'postgresql'], "the playground's facets", (stack) => {
  modernTest(stack, 'narrow by the values that they list, whatever the type', async () => {
    const types = {
      n: 'integer',
      x: 'double',
      price: 'decimal',
      big: 'bigint',
      on: 'boolean',
      at: 'datetime',
      day: 'date',
      list: 'array',
    };
    const Thing = entity('Thing', Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }])));
    const fields = Object.fromEntries(Object.keys(types).map((name) => [name, { facet: true }]));
    const app = await startApp(stack, { entities: [Thing], indexes: [defineSearchIndex(Thing, { fields })] });
    for (const n of [0, 1]) {
      const times = { at: new Date(1e12 + n), day: `2001-02-0${n + 1}` };
      app.em.create(Thing, {
        n,
        x: n + 0.1,
        price: `${n}`,
        big: 2n ** 40n + BigInt(n),
        on: n > 0,
        list: [`${n}`],
        ...times,
      });
    }
    await app.em.flush();
    await app.settle();
    const { call } = await mount({ orm: app.orm });
    const totals = {};
    for (const { field, values } of (await call('search', { name: 'thing' })).json.facets) {
      const answers = values.map(({ value }) => call('search', { name: 'thing', selected: { [field]: [value] } }));
      totals[field] = (await Promise.all(answers)).map(({ json }) => json.total ?? json.error);
    }
    expect(totals).toEqual(Object.fromEntries(Object.keys(types).map((name) => [name, [1, 1]])));
  });
});

describeStacks(['postgresql'], 'the dashboard of a tenant', (stack) => {
  test('counts and searches that schema alone', async () => {
    const Note = entity('Note', { text: { type: 'string' } }, { schema: '*' });
    const app = await startApp(stack, { entities: [Note], indexes: [defineSearchIndex(Note)] });
    for (const [schema, texts] of Object.entries({ acme: ['a'], globex: ['b', 'c'] })) {
      await app.em.execute(`create schema ${schema}; create table ${schema}.note (id serial primary key, text text)`);
      const em = app.orm.em.fork({ schema });
      await em.persist(texts.map((text) => em.create(Note, { text }))).flush();
    }
    await app.settle();
    const seen = [];
    for (const schema of ['acme', 'globex']) {
      const { call, overview } = await mount({ em: () => app.orm.em.fork({ schema }) });
      const {
        indexes: [{ rows, state }],
        ...rest
      } = await overview();
      const { hits } = (await call('search', { name: 'note' })).json;
      seen.push([rest.schema, rows.value, state.value.documents, hits.map(({ document }) => document.text).sort()]);
    }
    expect(seen).toEqual([
      ['acme', 1, 1, ['a']],
      ['globex', 2, 2, ['b', 'c']],
    ]);
  });
});

describe('the mounted handler', () => {
  const app = sharedByBlock(() => startApp(sqliteStack, library()));
  const retry = { name: 'book' };

  test('needs authorize, and one of orm and em', () => {
    const { orm, em } = app();
    const authorize = () => true;
    expect(() => dashboard({ orm })).toThrow("dashboard() needs 'authorize'");
    expect(() => dashboard({ authorize })).toThrow("one of 'orm' and 'em'");
    expect(() => dashboard({ orm, em, authorize })).toThrow("one of 'orm' and 'em'");
    expect(() => dashboard({ orm, authorise: authorize })).toThrow("Did you mean 'authorize'?");
  });

  test.each([
    ['false', () => false],
    ['something merely truthy', async () => 'no'],
    ['a rejection', () => Promise.reject(new Error('the secret'))],
    ['a throw', () => JSON.parse('the secret')],
  ])('refuses the page and every route when authorize gives %s', async (_name, authorize) => {
    const { call } = await mount({ orm: app().orm, authorize });
    const routes = [
      ['..'],
      ['../dashboard.js'],
      ['overview'],
      ['cluster'],
      ['failures'],
      ['retry', retry],
      ['search', retry],
    ];
    for (const [route, body] of routes)
      expect(await call(route, body)).toMatchObject({
        status: 403,
        json: { error: 'You may not see this dashboard.' },
      });
  });

  test.each([
    [200, {}],
    [200, { 'sec-fetch-site': 'same-origin', origin: 'https://behind-a-proxy.example' }],
    [403, { 'x-scout-dashboard': undefined }],
    [403, { 'sec-fetch-site': 'cross-site' }],
    [403, { 'sec-fetch-site': 'same-site' }],
    [403, { origin: 'https://other.example' }],
    [403, { origin: 'null' }],
    [415, { 'content-type': 'text/plain' }],
  ])('answers %i to an action with the headers %j', async (status, headers) => {
    const { call } = await mount({ orm: app().orm });
    expect((await call('retry', retry, headers)).status).toBe(status);
  });

  test.each([
    [400, '{'],
    [400, 'null'],
    [400, '{}'],
    [413, JSON.stringify({ name: 'x'.repeat(70_000) })],
  ])('answers %i to a bad body (%#)', async (status, body) => {
    const { call } = await mount({ orm: app().orm });
    expect((await call('retry', body)).status).toBe(status);
  });
});
