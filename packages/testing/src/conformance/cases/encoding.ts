import assert from 'node:assert';
import { assertSame } from '../assertions';
import { AWKWARD_IDS } from '../samples';
import type { Case } from '../sandbox';

export const encodingCases: readonly Case[] = [
  {
    name: 'an encoded name or id is safe, and decodes to what it was',
    async run({ engine }) {
      const { names, ids } = engine.encoding ?? {};
      for (const codec of [names, ids].filter((one) => one !== undefined)) {
        const encoded = AWKWARD_IDS.map((text) => codec.encode(text));
        for (const text of encoded) assert.match(text, /^[\w.~-]+$/);
        assertSame(
          encoded.map((text) => codec.decode(text)),
          AWKWARD_IDS,
          'the decoded texts',
        );
      }
    },
  },
  {
    name: 'an id of letters, digits and dashes stays as it is',
    async run(sandbox) {
      const ids = ['1', '-5', 'Dune', '3f2b8c1e-7a4d-4e9b-b6c5-000000000001'];
      assertSame(sandbox.encoded(ids), ids, 'the encoded ids');
    },
  },
];
