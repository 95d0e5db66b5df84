// What the parts on live sync share.
import { checkCollection } from '../support/check.mjs';

/** Starts a contender with an index of its own, which holds the first `rows` cities. Gives its rate of import too. */
export async function startFilled(bench, name, module, rows, setup) {
  const contender = await bench.start(name, module, setup);
  const { ms } = await contender.call('import', { rows, isPart: rows < bench.rows });
  const check = (ids) => checkCollection(bench, bench.database, setup?.index ?? name, { count: rows, ids });
  await check();
  return { ...contender, check, importRate: (rows / ms) * 1000 };
}
