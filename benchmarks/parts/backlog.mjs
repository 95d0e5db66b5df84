import assert from 'node:assert/strict';
import { bytes, count, rate, row } from '../report/rows.mjs';
import { checkCollection } from '../support/check.mjs';
import { range } from '../support/measure.mjs';
import { startRedis } from '../support/servers.mjs';

/** One process commits the edits and delivers none. Then a fresh one works them off, into an empty index. */
async function drain(bench, queue, queueOptions, rows, whenFull) {
  const writer = await bench.start(`${queue}-writer`, 'product', { index: queue, queue, queueOptions });
  assert.equal(await writer.call('enqueue', range(1, rows)), rows, `The backlog is not of ${rows} rows.`);
  await writer.close();
  await whenFull?.();

  const worker = await bench.start(queue, 'product', { queue, queueOptions });
  const ms = await worker.call('work', rows);
  await checkCollection(bench, bench.database, queue, { count: rows });
  await worker.close();
  return rate((rows / ms) * 1000);
}

export default async function (bench, names) {
  const size = Math.min(bench.rows, 30_000);
  const rows = [];
  if (names.includes('outbox')) {
    const weigh = async () => {
      const sql = `select pg_total_relation_size('scout_outbox')::float / count(*) as size from scout_outbox`;
      const [stored] = (await bench.database.query(sql)).rows;
      rows.push(row('A row of the outbox, with its indexes', bytes(stored.size)));
    };
    rows.push(row('One worker on outbox()', await drain(bench, 'outbox', { deliver: false }, size, weigh)));
  }
  if (names.includes('bullmq')) {
    const { host, port, dispose } = await startRedis();
    const drained = await drain(bench, 'bullmq', { connection: { host, port } }, size).finally(dispose);
    rows.push(row('One worker on bullmq()', drained));
  }
  return {
    title: `Draining a backlog of ${count(size)} rows`,
    rows,
    note: 'One run each, into an empty index. Redis has `appendfsync always`.',
  };
}
