// One import, for the parts that compare imports.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkCollection, checkDocuments } from '../support/check.mjs';
import { progress, sampleOf } from '../support/measure.mjs';
import { isCollectionOf, startRecorder } from '../support/recorder.mjs';
import { dropCollections } from '../support/typesense.mjs';

const INDEX = 'cities';

/** Imports in a fresh process into a fresh collection, and checks what was stored. Gives rows a second and CPU time. */
export async function importOnce(bench, name, { module, rows = bench.rows, busy, flags, ...setup }) {
  const { database } = bench;
  if (setup.embedded) rmSync(setup.embedded, { force: true });
  const contender = await bench.start(name, module, { index: INDEX, ...setup }, flags);
  const stopWriting = busy && keepWriting(database);
  const { ms, cpu } = await contender.call('import', { rows });
  await stopWriting?.();

  if (setup.embedded) {
    const { count, documents } = await contender.call('read', sampleOf(rows));
    assert.equal(count, rows, 'The embedded engine has not every document.');
    await checkDocuments(database, sampleOf(rows), documents);
  } else await checkCollection(bench, database, INDEX, { count: rows });
  await contender.close();
  await dropCollections(bench.client);
  progress(`${bench.part}:${name} ${rows} rows in ${ms.toFixed(0)} ms, with ${cpu.toFixed(0)} ms of Node CPU`);
  return { rate: (rows / ms) * 1000, cpu };
}

/** The product's import through a proxy. Gives its result, and the set-up with which `limit` sends the same. */
export async function recordImport(bench, name, options) {
  const file = path.join(bench.folder, `${bench.part}.jsonl`);
  const { url, recording, close } = await startRecorder(bench.typesense.url, { index: INDEX, file });
  const typesense = { ...bench.typesense, url };
  const result = await importOnce(bench, name, { module: 'product', typesense, ...options }).finally(close);
  const schema = recording.requests
    .filter(({ method, path }) => method === 'POST' && path === '/collections')
    .map(({ body }) => JSON.parse(body))
    .find((created) => isCollectionOf(INDEX, created.name));
  assert.ok(schema, 'The product was not seen to create its collection.');
  return { result, limit: { module: 'limit', file, schema, importQuery: recording.importQuery } };
}

/** Commits a small unrelated write every 20 ms, until the returned function is called. */
function keepWriting(database) {
  let stopped = false;
  const writing = (async () => {
    while (!stopped) await Promise.all([database.query('insert into heartbeat default values'), sleep(20)]);
  })();
  return () => {
    stopped = true;
    return writing;
  };
}
