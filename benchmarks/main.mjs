import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { copyDatabase, loadCities } from './data/database.mjs';
import { chart } from './report/chart.mjs';
import { markdown } from './report/markdown.mjs';
import { describeSetting } from './report/setting.mjs';
import { RESULTS, startContender } from './support/contender.mjs';
import { progress } from './support/measure.mjs';
import { parseOptions } from './support/options.mjs';
import { makeFolder, removeFolder, startPostgresql, startTypesense } from './support/servers.mjs';
import { connect, dropCollections } from './support/typesense.mjs';

const args = process.argv.slice(2);
const { selection, rows, rounds, profile, isFull } = parseOptions(args);
const report = path.join(RESULTS, `${new Date().toISOString().slice(0, 19).replaceAll(':', '-')}.md`);
mkdirSync(RESULTS, { recursive: true });

const folder = makeFolder('benchmark');
const starting = [startTypesense(), startPostgresql()];
try {
  const [{ url, apiKey }, { address: postgresql }] = await Promise.all(starting);
  const typesense = { url, apiKey };
  const client = connect(typesense);
  const original = await loadCities(postgresql, 'cities', rows);
  const setting = await describeSetting(client, original, args);
  await original.close();

  const results = {};
  const embedded = path.join(folder, 'search.db');
  const shared = { rows, rounds, folder, embedded, typesense, postgresql, client, results };
  for (const [part, names] of selection) {
    progress(part);
    const database = await copyDatabase(postgresql, 'cities', part);
    const { default: run } = await import(`./parts/${part}.mjs`);
    const bench = {
      ...shared,
      part,
      database,
      start(name, module, setup, flags) {
        const options = { flags, profile: profile && module === 'product' && `${part}-${name}` };
        return startContender(module, { database: this.database.address, typesense, index: name, ...setup }, options);
      },
    };
    results[part] = await run(bench, names).finally(database.close);
    await dropCollections(client);
    // After each part, so that a later failure does not cost the figures so far.
    writeFileSync(report, markdown(setting, Object.values(results)));
  }

  console.log(`\n${markdown(setting, Object.values(results))}`);
  progress(`wrote benchmarks/results/${path.basename(report)}`);
  if (isFull) writeFileSync(new URL('../docs/performance.svg', import.meta.url), chart(results.import));
} catch (error) {
  console.error(error);
  process.exitCode = 1;
} finally {
  for (const { value } of await Promise.allSettled(starting)) await value?.dispose();
  removeFolder(folder);
}
// After a failure, contenders may be left. They end when this process does.
process.exit();
