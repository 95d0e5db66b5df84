import { count, milliseconds, row } from '../report/rows.mjs';
import { startFilled } from './live.mjs';

const LOAD = { perSecond: 650, seconds: 30, firstCountry: 1000 };

export default async function (bench, names) {
  // The last city is no country's of these, and only shows the lag.
  const cities = Math.floor((Math.min(bench.rows, 20_001) - 1) / 10) * 10;
  await bench.database.query(`
    insert into country select ${LOAD.firstCountry} + n, 'Country', 'Europe' from generate_series(0, ${cities / 10 - 1}) n;
    update city set country_id = ${LOAD.firstCountry} + (id - 1) / 10 where id <= ${cities}`);
  await bench.database.query('vacuum analyze city');

  const rows = [];
  for (const name of names) {
    const contender = await startFilled(bench, name, 'product', cities + 1, { queue: name === 'outbox' && name });
    const { rate, lag, oldestAge, depth } = await contender.call('sustain', { ...LOAD, cities });
    await contender.check();
    await contender.close();
    const more = { 'Commits/s': count(rate), oldestAge: `${count(oldestAge)} ms`, depth: count(depth) };
    rows.push(row(`Longest lag of an unrelated row, ${name}()`, milliseconds(lag), undefined, undefined, more));
  }
  return {
    title: `${LOAD.perSecond} commits a second for ${LOAD.seconds} seconds, delivered by the process that writes`,
    rows,
    note: `One run each. A fifth of the commits rename a row that 10 documents hold, and the rest edit one of
      ${count(cities)} rows. oldestAge and depth are the greatest that status() gave, asked twice a second.`,
  };
}
