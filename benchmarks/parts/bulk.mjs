import { atMost, count, milliseconds, row } from '../report/rows.mjs';
import { inTurn, median, sampleOf } from '../support/measure.mjs';
import { startFilled } from './live.mjs';

const LABELS = { none: 'No plugin', memory: 'memory()', outbox: 'outbox()' };

export default async function (bench, names) {
  const contenders = {};
  for (const name of names) {
    contenders[name] = await (name === 'none'
      ? bench.start(name, 'by-hand')
      : startFilled(bench, name, 'product', bench.rows, { queue: name === 'outbox' ? name : undefined }));
  }

  const runs = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < (bench.rounds ?? 3); round++) {
    for (const name of inTurn(names, round)) {
      await bench.database.query('vacuum city');
      runs[name].push(await contenders[name].call('updateAll'));
      await contenders[name].check?.(sampleOf(bench.rows));
    }
  }
  for (const name of names) await contenders[name].close();

  const middle = (name, figure) => median(runs[name]?.map((run) => run[figure]));
  const baseline = milliseconds(middle('none', 'ms'), 'no plugin');
  return {
    title: `One nativeUpdate of ${count(bench.rows)} rows`,
    rows: names.map((name) =>
      row(
        LABELS[name],
        milliseconds(middle(name, 'ms')),
        name === 'none' ? undefined : baseline,
        name === 'none' ? undefined : atMost(2),
        {
          'Longest pause': milliseconds(middle(name, 'pause')).text,
        },
      ),
    ),
    note: `Medians of ${runs[names[0]].length}. The pause is the longest for which the event loop stood still during the call.`,
  };
}
