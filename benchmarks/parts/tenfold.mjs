import { loadCities } from '../data/database.mjs';
import { atLeast, count, rate, row, share } from '../report/rows.mjs';
import { importOnce, recordImport } from './importing.mjs';

export default async function (small, names) {
  const database = await loadCities(small.postgresql, 'tenfold_cities', small.rows, 10);
  const bench = { ...small, database, rows: small.rows * 10 };
  const flags = ['--max-old-space-size=256'];
  // An import of this size is too long to make once more only to record it.
  const { result, limit } = names.includes('limit')
    ? await recordImport(bench, 'plain', { flags })
    : { result: await importOnce(bench, 'plain', { module: 'product', flags }) };
  const ceiling = limit && (await importOnce(bench, 'limit', limit));
  await database.close();

  return {
    title: `Import of ${count(bench.rows)} cities, under a heap of 256 MB`,
    rows: [
      row('Plain mapping', rate(result.rate), rate(ceiling?.rate, 'the limit'), undefined, {
        'Node CPU': `${(result.cpu / 1000).toFixed(1)} s`,
      }),
      row(
        'Its share of the limit',
        share(result.rate / ceiling?.rate),
        share(small.results.import?.share, 'at a tenth of the size'),
        atLeast(0.8),
      ),
    ],
    note: `The cities ten times over, in one run each. Beside the limit, the product's requests pass through the proxy
      that records them, which counts against it.`,
  };
}
