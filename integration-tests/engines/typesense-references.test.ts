import type { IndexSchema } from 'mikro-orm-scout';
import type { Interceptor } from '../support/proxy';
import { describeTypesense, testTypesense } from '../support/typesense';
import { api, field, found, newEngine, newIndex, newProxy, TITLE } from './typesense-support';

const BOOK = { id: '1', title: 'Dune', author: '7' };

function newBooks(): IndexSchema {
  const authors = newIndex();
  const typesense = { reference: `${authors.name}.id`, async_reference: true };
  return { ...newIndex([TITLE, field('author', 'string', { typesense })]), references: [authors] };
}

/** A proxy that notes the outcome of each request for a snapshot. `answer` stands in for the server in those. */
async function watchSnapshots(answer: Interceptor = (_, forward) => forward()) {
  const proxy = await newProxy();
  const outcomes: (number | 'drop')[] = [];
  proxy.intercept(async (request, forward) => {
    if (request.path !== '/operations/snapshot') return forward();
    const reply = await answer(request, forward);
    outcomes.push(reply === 'drop' ? reply : reply.status);
    return reply;
  });
  return { url: proxy.url, outcomes, taken: () => outcomes.filter((status) => status === 201).length };
}

describeTypesense('the snapshot after a referring collection is created', () => {
  let warnings: string[];
  beforeEach(() => {
    warnings = [];
    jest.spyOn(process, 'emitWarning').mockImplementation((message) => void warnings.push(String(message)));
  });
  afterEach(() => jest.restoreAllMocks());

  testTypesense(29, 'is taken once for each such collection, and for no other', async () => {
    const { url, taken } = await watchSnapshots();
    const [engine, books] = [newEngine({ url }), newBooks()];
    await engine.create(newIndex());
    expect(taken()).toBe(0);
    await engine.upsert(books, [BOOK]);
    await engine.create(books);
    expect(taken()).toBe(1);
    await engine.create({ ...books, collection: `${books.name}@1` });
    await engine.create({ ...books, collection: `${books.name}@1` });
    expect(taken()).toBe(2);
    expect(warnings).toEqual([]);
  });

  testTypesense(29, 'needs an action of its own, without which the index still works', async () => {
    const { url, outcomes } = await watchSnapshots();
    for (const more of [[], ['operations/snapshot:create']]) {
      const books = newBooks();
      const actions = ['collections:*', 'aliases:*', 'documents:*', ...more];
      const collections = [books, ...books.references!].flatMap(({ name }) => [name, `${name}@.*`]);
      const apiKey = (await api('POST', '/keys', { description: 'test', actions, collections })).json().value;
      const engine = newEngine({ url, apiKey });
      expect(await engine.upsert(books, [BOOK])).toEqual([]);
      expect(await found(engine, books)).toEqual(['1']);
    }
    expect([outcomes[0], outcomes.at(-1)]).toEqual([401, 201]);
    expect(warnings).toEqual([expect.stringContaining('The API key lacks the action operations/snapshot:create.')]);
  });

  testTypesense(29, 'waits for one that is under way, and fails no creation', async () => {
    const busy = { status: 409, body: '{"message":"Another snapshot is in progress."}' };
    const replies = [busy, 'drop' as const];
    const { url, outcomes } = await watchSnapshots(() => replies.shift()!);
    expect(await newEngine({ url }).create(newBooks())).toBe(true);
    expect(outcomes).toEqual([409, 'drop']);
    expect(warnings).toEqual([expect.stringContaining('Typesense could not take a snapshot')]);
  });

  testTypesense(29, 'is not asked of a cluster', async () => {
    const nodes = [await watchSnapshots(), await watchSnapshots()];
    const books = newBooks();
    expect(await newEngine({ nodes: nodes.map(({ url }) => url) }).create(books)).toBe(true);
    expect(nodes.flatMap(({ outcomes }) => outcomes)).toEqual([]);
    expect(warnings).toEqual([expect.stringMatching(`'${books.name}'.*Send POST /operations/snapshot to each node`)]);
  });
});
