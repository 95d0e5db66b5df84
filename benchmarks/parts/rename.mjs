import { atLeast, atMost, count, milliseconds, rate, row } from '../report/rows.mjs';
import { median, progress, range, sampleOf } from '../support/measure.mjs';
import { startFilled } from './live.mjs';

const [LARGE, SMALL] = [1001, 1002];
const SMALL_COMMITS = 5;

export default async function (bench) {
  const many = Math.min(100_000, bench.rows - 10);
  await bench.database.query(`
    insert into country values (${LARGE}, 'Large', 'Europe'), (${SMALL}, 'Small', 'Europe');
    update city set country_id = case when id <= ${many} then ${LARGE} else ${SMALL} end where id <= ${many + 10}`);
  await bench.database.query('vacuum analyze city');
  const product = await startFilled(bench, 'product', 'product', bench.rows);

  let renamed = 0;
  async function rename(id, ids) {
    const name = `Name${++renamed}`;
    const result = await product.call('rename', { id, name });
    await product.check(ids);
    return { ...result, name };
  }
  async function renameSmall() {
    const commits = [];
    while (commits.length < SMALL_COMMITS) commits.push((await rename(SMALL, range(many + 1, 10))).commit);
    return commits;
  }

  const [small, large] = [[], []];
  await renameSmall();
  for (let round = 0; round < (bench.rounds ?? 3); round++) {
    small.push(...(await renameSmall()));
    const { name, ...result } = await rename(LARGE, sampleOf(many));
    const search = { q: '*', filter_by: `country:=${name}`, per_page: 0 };
    const { found } = await bench.client.collections('product').documents().search(search);
    if (found !== many) throw new Error(`${found} of ${many} documents have the new name.`);
    large.push(result);
    progress(`rename ${many} rows in ${result.total.toFixed(0)} ms`);
  }
  await product.close();

  const commits = large.map(({ commit }) => commit);
  const spread = (times) => `${Math.min(...times).toFixed(2)} to ${Math.max(...times).toFixed(2)} ms`;
  const renameRate = (many / median(large.map(({ total }) => total))) * 1000;
  return {
    title: `Renaming a row that ${count(many)} documents hold`,
    rows: [
      row('Until searchable', rate(renameRate), rate(product.importRate, 'import'), atLeast(0.5)),
      row('The commit', milliseconds(median(commits)), milliseconds(median(small), '10 documents'), atMost(1)),
    ],
    note: `Medians of ${commits.length} commits (${spread(commits)}), and of ${small.length} for 10 documents
      (${spread(small)}). The import is the one that filled this index.`,
  };
}
