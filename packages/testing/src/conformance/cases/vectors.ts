import type { VectorSchema } from '@scout/core';
import { assertSame } from '../assertions';
import { field, type Case, type Sandbox } from '../sandbox';
import type { TestIndex } from '../test-index';

/** From `[1, 0]`, `short` is at the smallest angle and `long` has the greatest dot product. */
const DOCUMENTS = [
  { id: 'across', shape: [0, 1] },
  { id: 'long', shape: [4, 2] },
  { id: 'short', shape: [0.5, 0] },
];

function shapes(sandbox: Sandbox, distance: VectorSchema['distance']): Promise<TestIndex> {
  return sandbox.filled(
    [field('shape', 'float[]', { vector: { dimensions: 2, distance, generated: false } })],
    DOCUMENTS,
  );
}

export const vectorCases: readonly Case[] = [
  {
    name: 'the nearest vectors come first, by the distance of the field',
    needs: ['vectors'],
    async run(sandbox) {
      const vector = { field: 'shape', near: [1, 0], k: 2 };
      assertSame(await (await shapes(sandbox, 'cosine')).ids({ vector }), ['short', 'long'], 'the order by cosine');
      assertSame(await (await shapes(sandbox, 'dot')).ids({ vector }), ['long', 'short'], 'the order by dot product');
    },
  },
  {
    name: 'the neighbours of a document leave it out',
    needs: ['vectors'],
    async run(sandbox) {
      const index = await shapes(sandbox, 'cosine');
      const vector = { field: 'shape', near: 'short', k: 5 };
      assertSame(await index.ids({ vector }), ['long', 'across'], 'the neighbours');
    },
  },
];
