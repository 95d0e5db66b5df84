import { FIELDS } from '../data/documents.mjs';
import { atLeast, count, rate, row } from '../report/rows.mjs';
import { inTurn, median } from '../support/measure.mjs';
import { importOnce, recordImport } from './importing.mjs';

const LABELS = {
  limit: 'The limit: ready JSONL',
  bare: 'The limit without hidden fields',
  plain: 'Plain mapping',
  'plain-busy': 'Plain mapping, beside a writer',
  functions: 'Mapping with functions',
  'functions-busy': 'Mapping with functions, beside a writer',
  loop: 'The select-in loop',
  magnify: '@foadonis/magnify',
  embedded: 'Embedded engine',
};
/** Those with no target run once, unless `--rounds` is given. */
const REPEATED = ['limit', 'loop', 'plain', 'functions'];

export default async function (bench, names) {
  const { limit } = names.includes('limit') || names.includes('bare') ? await recordImport(bench, 'recording') : {};
  const magnifyRows = Math.min(bench.rows, 20_000);
  const contenders = {
    limit,
    bare: { ...limit, bare: true, schema: { fields: FIELDS } },
    loop: { module: 'by-hand' },
    plain: { module: 'product' },
    'plain-busy': { module: 'product', busy: true },
    functions: { module: 'product', mapping: 'functions' },
    'functions-busy': { module: 'product', mapping: 'functions', busy: true },
    magnify: { module: 'magnify', rows: magnifyRows },
    embedded: { module: 'product', embedded: bench.embedded },
  };

  const runs = {};
  const rounds = bench.rounds ?? 3;
  for (let round = 0; round < rounds; round++) {
    const due = names.filter((name) => bench.rounds || round === 1 || REPEATED.includes(name));
    for (const name of inTurn(due, round)) (runs[name] ??= []).push(await importOnce(bench, name, contenders[name]));
  }

  const of = (name, key = 'rate') => median(runs[name]?.map((run) => run[key]));
  const compare = (name, baseline, target) =>
    row(LABELS[name], rate(of(name)), rate(of(baseline), { limit: 'the limit', loop: 'the loop' }[baseline]), target, {
      'Node CPU': `${(of(name, 'cpu') / 1000).toFixed(1)} s`,
      Runs: runs[name]?.length,
    });
  return {
    title: `Import of ${count(bench.rows)} cities`,
    rows: [
      compare('limit'),
      compare('bare', 'limit'),
      compare('loop', 'limit'),
      compare('plain', 'limit', atLeast(0.85)),
      compare('plain', 'loop', atLeast(2.2)),
      compare('plain-busy', 'limit'),
      compare('functions', 'loop', atLeast(1.3)),
      compare('functions-busy', 'loop'),
      compare('magnify', 'limit'),
      compare('embedded', 'limit'),
    ],
    note: `The limit sends the product's own schema and lines, 2,000 a request and two requests at once. The loop and
      magnify send no hidden fields, 500 documents a request (magnify's default is 100). Magnify imports the first ${count(magnifyRows)} cities,
      which favours it, since it pages by offset. The writer commits an unrelated row every 20 ms.`,
    share: of('plain') / of('limit'),
    bars: ['limit', 'plain', 'functions', 'loop', 'magnify', 'embedded'].map((name) => ({
      label: LABELS[name],
      value: of(name),
      isProduct: contenders[name]?.module === 'product',
    })),
  };
}
