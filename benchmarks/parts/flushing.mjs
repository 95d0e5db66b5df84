import { atMost, count, milliseconds, row } from '../report/rows.mjs';
import { inTurn, median, range } from '../support/measure.mjs';
import { startFilled } from './live.mjs';

const BLOCK = 100;
const WARM_UP = 5;
const LABELS = { none: 'No plugin', memory: 'memory()', outbox: 'outbox()' };

/** Times single-row flushes that change `property`, in alternating blocks, after each of which the queue is drained. */
export async function compareFlushes(bench, names, { title, property, targets }) {
  const contenders = {};
  for (const name of names) {
    contenders[name] = await (name === 'none'
      ? bench.start(name, 'by-hand')
      : startFilled(bench, name, 'product', 3 * BLOCK, { queue: name === 'outbox' ? name : undefined }));
  }

  const times = Object.fromEntries(names.map((name) => [name, []]));
  const idsOf = (name) => range(1 + names.indexOf(name) * BLOCK, BLOCK);
  const blocks = 8 * (bench.rounds ?? 3);
  for (let block = 0; block < WARM_UP + blocks; block++) {
    for (const name of inTurn(names, block)) {
      const measured = await contenders[name].call('commits', { ids: idsOf(name), property });
      if (block >= WARM_UP) times[name].push(...measured);
    }
  }
  for (const name of names) {
    await contenders[name].check?.(idsOf(name));
    await contenders[name].close();
  }

  const baseline = milliseconds(median(times.none), 'no plugin');
  return {
    title,
    rows: names.map((name) =>
      name === 'none'
        ? row(LABELS[name], milliseconds(median(times[name])))
        : row(LABELS[name], milliseconds(median(times[name])), baseline, atMost(targets[name])),
    ),
    note: `The median of ${count(blocks * BLOCK)} flushes, each of which changes a city's \`${property}\`. They run back
      to back in alternating blocks of ${BLOCK}, and the queue is drained after each block. PostgreSQL is on loopback
      and waits for no disk, so the plugin's share is larger than with a durable server.`,
  };
}
