import { atLeast, count, rate, row } from '../report/rows.mjs';
import { inTurn, median, progress, range } from '../support/measure.mjs';
import { startFilled } from './live.mjs';

const MODULES = { product: 'product', subscriber: 'by-hand', magnify: 'magnify' };

export default async function (bench, names) {
  const all = Math.min(bench.rows, 10_000);
  const some = Math.min(all, 1000);
  const sizeOf = (name) => (name === 'product' ? all : some);
  const contenders = {};
  for (const name of names) contenders[name] = await startFilled(bench, name, MODULES[name], sizeOf(name));

  const rates = {};
  const rounds = bench.rounds ?? 3;
  for (let round = 0; round < rounds; round++) {
    for (const name of inTurn(names, round)) {
      const ids = range(1, sizeOf(name));
      const ms = await contenders[name].call('edits', ids);
      await contenders[name].check(ids);
      (rates[name] ??= []).push((ids.length / ms) * 1000);
      progress(`edits:${name} ${ids.length} rows in ${ms.toFixed(0)} ms`);
    }
  }
  for (const name of names) await contenders[name].close();

  const baseline = rate(median(rates.subscriber), 'the subscriber');
  return {
    title: `${count(all)} edits, 100 a flush, until searchable`,
    rows: [
      row('memory()', rate(median(rates.product)), baseline, atLeast(5)),
      row('A subscriber that awaits one upsert an entity', rate(median(rates.subscriber))),
      row('@foadonis/magnify', rate(median(rates.magnify)), baseline),
    ],
    note: `Medians of ${rounds}, from the first load until the engine has acknowledged the last write. The subscriber and
      magnify edit ${count(some)} rows a round. Both write before the commit; magnify saves 100 models a transaction.`,
  };
}
