import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { milliseconds, row, under } from '../report/rows.mjs';
import { inTurn, median } from '../support/measure.mjs';
import { startFilled } from './live.mjs';

const MODULES = { product: 'product', bare: 'by-hand' };
const ROWS = 500;
const WARM_UP = 20;
const PAUSE = 10;

export default async function (bench, names) {
  const contenders = {};
  for (const name of names) contenders[name] = await startFilled(bench, name, MODULES[name], ROWS);

  const times = {};
  const commits = 30 * (bench.rounds ?? 3);
  for (let turn = 0; turn < WARM_UP + commits; turn++) {
    for (const name of inTurn(names, turn)) {
      await sleep(PAUSE);
      const id = 1 + (turn % ROWS);
      const { ms, population } = await contenders[name].call('idle', id);
      const search = { q: '*', filter_by: `id:${id} && population:=${population}` };
      const { found } = await bench.client.collections(name).documents().search(search);
      assert.equal(found, 1, `A search did not find the acknowledged write of '${name}'.`);
      if (turn >= WARM_UP) (times[name] ??= []).push(ms);
    }
  }
  for (const name of names) await contenders[name].close();

  return {
    title: 'From commit until searchable, when idle',
    rows: [
      row('memory()', milliseconds(median(times.product)), milliseconds(median(times.bare), 'bare'), under(5)),
      row('One bare upsert', milliseconds(median(times.bare))),
    ],
    note: `The median of ${commits} commits, at least ${PAUSE} ms apart, from the commit's return until the engine has
      acknowledged the write. A search then checks each.`,
  };
}
