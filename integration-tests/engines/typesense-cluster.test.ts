import type { Engine, IndexSchema } from 'mikro-orm-scout';
import { startProxy } from '../support/proxy';
import { startTypesenseCluster, type TypesenseCluster } from '../support/servers/typesense-cluster';
import { describeTypesense, testTypesense } from '../support/typesense';
import { found, isIn, newEngine, newIndex, scanned, times } from './typesense-support';

// The loss of a leader is in apps/chaos.test.ts.
describeTypesense('a cluster of three nodes', () => {
  let cluster: TypesenseCluster;
  beforeAll(async () => void (cluster = await startTypesenseCluster()), 180_000);
  afterAll(() => cluster?.dispose());

  /** An engine that asks a follower first. Just after a write, a follower nearly always gives the old answer. */
  async function nearFollower(): Promise<Engine> {
    const leader = await cluster.leader();
    const nodes = cluster.nodes.map(({ url }) => url);
    return newEngine({ apiKey: cluster.apiKey, nodes, nearestNode: nodes.find((url) => url !== leader.url) });
  }

  async function expectOnEveryNode(index: IndexSchema, expected: string[]) {
    await cluster.settled();
    for (const { url } of cluster.nodes) {
      const documents = await scanned(newEngine({ apiKey: cluster.apiKey, url }), index);
      expect(documents.map(({ id, title }) => `${id} ${title}`).sort()).toEqual(expected.toSorted());
    }
  }

  test('reports the state of every node', async () => {
    const reports = await (await nearFollower()).monitor();
    const leader = await cluster.leader();
    expect(reports.map(({ url, state }) => [url, state])).toEqual(
      cluster.nodes.map(({ url }) => [url, url === leader.url ? 'leader' : 'follower']),
    );
  });

  test('deletes a document from an index that was created a moment ago', async () => {
    const index = newIndex();
    await (
      await nearFollower()
    ).upsert(index, [
      { id: '1', title: 'a' },
      { id: '2', title: 'b' },
    ]);
    await (await nearFollower()).delete(index, ['1']);
    await expectOnEveryNode(index, ['2 b']);
  });

  test('deletes what was written a moment ago by a filter too long for a URL', async () => {
    const [engine, index] = [await nearFollower(), newIndex()];
    for (const id of times(4, String)) {
      await engine.upsert(index, [{ id, title: `gone ${id}` }]);
      await engine.deleteWhere(index, isIn('title', `gone ${id}`, ...times(200, String)));
    }
    await expectOnEveryNode(index, []);
  });

  test('scans what was written a moment ago', async () => {
    const [engine, index] = [await nearFollower(), newIndex()];
    for (const n of times(4, Number)) {
      await engine.upsert(index, [{ id: String(n), title: 'a' }]);
      expect(await scanned(engine, index)).toHaveLength(n + 1);
    }
  });

  test('drops an index that was created a moment ago, and creates one that was just dropped', async () => {
    const [engine, index] = [await nearFollower(), newIndex()];
    for (const id of times(3, String)) {
      expect(await engine.create(index)).toBe(true);
      await engine.upsert(index, [{ id, title: 'old' }]);
      expect(await engine.drop(index.name)).toBe(true);
    }
    await engine.upsert(index, [{ id: 'x', title: 'new' }]);
    await expectOnEveryNode(index, ['x new']);
  });

  test('reads the notes and documents that were written a moment ago', async () => {
    const [engine, index] = [await nearFollower(), newIndex()];
    for (const title of times(3, String)) {
      await engine.lifecycle!.notes.put(index.name, 'lock', new Map([['a', title]]));
      expect(await engine.lifecycle!.notes.get(index.name, 'lock', 'a')).toBe(title);
      await engine.upsert(index, [{ id: '1', title }]);
      expect(await engine.read!(index, 'id', ['1'])).toEqual([{ id: '1', title }]);
    }
  });

  testTypesense(29, 'moves the alias only when every node that answers has the documents', async () => {
    const [{ apiKey }, leader, index] = [cluster, await cluster.leader(), newIndex()];
    const followers = cluster.nodes.filter((node) => node !== leader);
    const proxy = await startProxy(followers[0]!.url);
    const nodes = [leader.url, proxy.url, followers[1]!.url];
    const [engine, next] = [newEngine({ apiKey, nodes }), { ...index, collection: `${index.name}@1` }];
    try {
      await engine.upsert(index, [{ id: 'old', title: 'a' }]);
      await engine.create(next);
      await engine.upsert(next, [{ id: 'new', title: 'a' }]);

      proxy.intercept(() => ({ status: 404, body: '{}' }));
      const impatient = newEngine({ apiKey, nodes, timeout: 1000 }).lifecycle!;
      await expect(impatient.promote(index, next.collection)).rejects.toThrow(`${proxy.url} did not catch up`);
      expect(await found(newEngine({ apiKey, url: leader.url }), index)).toEqual(['old']);

      proxy.intercept(() => 'drop');
      await engine.lifecycle!.promote(index, next.collection);
      expect(await found(newEngine({ apiKey, url: followers[1]!.url }), index)).toEqual(['new']);
    } finally {
      await proxy.close();
    }
  });

  test('writes with a key that may not ask which node leads', async () => {
    const index = newIndex();
    const actions = ['collections:*', 'aliases:*', 'documents:*'];
    const response = await fetch(`${(await cluster.leader()).url}/keys`, {
      method: 'POST',
      headers: { 'x-typesense-api-key': cluster.apiKey },
      body: JSON.stringify({ description: 'writer', actions, collections: ['*'] }),
    });
    const { value: apiKey } = (await response.json()) as { value: string };
    await cluster.settled();
    await newEngine({ apiKey, nodes: cluster.nodes.map(({ url }) => url) }).upsert(index, [{ id: '1', title: 'a' }]);
    await expectOnEveryNode(index, ['1 a']);
  });
});
