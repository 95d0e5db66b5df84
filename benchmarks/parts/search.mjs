import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { atMost, count, milliseconds, row } from '../report/rows.mjs';
import { chunks, inTurn, median, sampleOf } from '../support/measure.mjs';
import { startRecorder } from '../support/recorder.mjs';
import { startFilled } from './live.mjs';

/** Gives each text with the request that the product makes of it, and the ids that it finds. */
async function record(bench, texts) {
  const { url, recording, close } = await startRecorder(bench.typesense.url);
  const product = await startFilled(bench, 'recording', 'product', bench.rows, {
    index: 'cities',
    typesense: { ...bench.typesense, url },
  });
  const searches = [];
  for (const text of texts) {
    recording.requests.length = 0;
    const [{ ids }] = await product.call('searches', [{ text }]);
    const sent = recording.requests.filter(({ path }) => path === '/multi_search');
    assert.equal(sent.length, 1, `The product was not seen to make one multi_search for '${text}'.`);
    searches.push({ text, ids, query: sent[0].query, body: JSON.parse(sent[0].body) });
  }
  await product.close();
  close();
  return searches;
}

/** It takes over the file of the part on imports, if that has run. */
async function startEmbedded(bench) {
  const isFilled = existsSync(bench.embedded);
  const contender = await bench.start('embedded', 'product', { index: 'cities', embedded: bench.embedded });
  if (!isFilled) await contender.call('import', { rows: bench.rows });
  assert.equal((await contender.call('read', [1])).count, bench.rows, 'The embedded engine has not every document.');
  return contender;
}

export default async function (bench, names) {
  const { rows } = await bench.database.query('select name from city where id = any($1) order by id', [
    sampleOf(bench.rows),
  ]);
  const texts = rows.flatMap(({ name }) => /^[A-Za-z]{4,6}/.exec(name) ?? []);
  const needsServer = names.some((name) => name !== 'embedded');
  const searches = needsServer ? await record(bench, texts) : texts.map((text) => ({ text }));
  const starters = {
    product: () => bench.start('product', 'product', { index: 'cities' }),
    bare: () => bench.start('bare', 'by-hand'),
    embedded: () => startEmbedded(bench),
  };
  const contenders = {};
  for (const name of names) contenders[name] = await starters[name]();

  const times = {};
  const rounds = bench.rounds ?? 3;
  // Round 0 warms up.
  for (let round = 0; round <= rounds; round++) {
    for (const [at, block] of chunks(searches, 20).entries()) {
      for (const name of inTurn(names, round + at)) {
        const results = await contenders[name].call('searches', block);
        results.forEach(({ ms, ids }, one) => {
          assert.ok(ids.length > 0, `'${name}' found nothing for '${block[one].text}'.`);
          if (name !== 'embedded') assert.deepEqual(ids, block[one].ids);
          if (round > 0) (times[name] ??= []).push(ms);
        });
      }
    }
  }
  for (const name of names) await contenders[name].close();

  const baseline = milliseconds(median(times.bare), 'bare');
  return {
    title: `Search of ${count(bench.rows)} cities, with hydration`,
    rows: [
      row('Typesense', milliseconds(median(times.product)), baseline, atMost(1.1)),
      row('The bare client and one em.find', milliseconds(median(times.bare))),
      row('Embedded engine', milliseconds(median(times.embedded)), baseline),
    ],
    note: `The median of ${count(rounds * searches.length)} searches for the first letters of a name, with up to 20 entities
      each. The bare client sends the very requests of the product. The embedded engine forgives typos only when
      nothing matches without them, so its hits can differ.`,
  };
}
