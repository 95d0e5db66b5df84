import type { IndexSchema } from 'mikro-orm-scout';
import { describeTypesense, startTypesense, testTypesense } from '../support/typesense';
import { found, newEngine, TITLE } from './typesense-support';

const withSettings = (synonym: string, pinned: string): IndexSchema => ({
  name: 'books',
  fields: [TITLE],
  synonyms: [{ synonyms: [synonym, 'dune'] }],
  curations: [{ query: pinned, match: 'exact', tags: [], pin: ['1'], hide: [] }],
});

describeTypesense('after a snapshot and a restart', () => {
  testTypesense(29, 'synonyms and curations that left the mapping stay away', async () => {
    const { url, apiKey, ...server } = await startTypesense();
    try {
      const engine = newEngine({ url, apiKey });
      const [before, after] = [withSettings('arrakis', 'worm'), withSettings('desert', 'spice')];
      const hits = () =>
        Promise.all(['arrakis', 'worm', 'desert', 'spice'].map((text) => found(engine, after, { text })));
      await engine.upsert(before, [{ id: '1', title: 'dune' }]);
      expect(await hits()).toEqual([['1'], ['1'], [], []]);
      await engine.lifecycle!.alter(after, { keepFields: false });

      const snapshot = await fetch(`${url}/operations/snapshot`, {
        method: 'POST',
        headers: { 'x-typesense-api-key': apiKey },
      });
      expect(await snapshot.json()).toEqual({ success: true });
      await server.stop();
      await server.start();
      expect(await hits()).toEqual([[], [], ['1'], ['1']]);
    } finally {
      await server.dispose();
    }
  });
});
