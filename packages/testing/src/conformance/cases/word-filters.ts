import type { SearchDocument } from '@scout/core';
import { field, times, type Case } from '../sandbox';

const FIELDS = [
  field('name', 'string', { filter: true }),
  field('tags', 'string[]', { filter: true }),
  field('title', 'string', { weight: 1 }),
];

const PLACES: SearchDocument[] = [
  { id: 'cafe', name: 'Grand Café Central', tags: ['open late', 'garden'], title: 'harbour' },
  { id: 'station', name: 'Central Station', tags: [], title: 'grand' },
  { id: 'grandma', name: 'Grandma', title: 'harbour' },
  { id: 'bare' },
];

export const wordFilterCases: readonly Case[] = [
  {
    name: 'words holds when each word is a whole word of that field',
    needs: ['wordFilter', 'text'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, PLACES);
      const words = (text: string, name = 'name') => ({ op: 'words', field: name, text }) as const;
      await index.finds(words('CENTRAL'), ['cafe', 'station']);
      await index.finds(words('grand'), ['cafe']);
      for (const text of ['central cafe', 'CAFÉ', '`cafe`', '(cafe*)']) await index.finds(words(text), ['cafe']);
      for (const text of ['centr', 'centrol', 'grand station', 'cafe || station', '', '*', '---'])
        await index.finds(words(text), []);
      await index.finds(words('late', 'tags'), ['cafe']);
      await index.finds({ op: 'or', filters: [words('*'), words('station'), words('grandma')] }, [
        'station',
        'grandma',
      ]);
      await index.finds({ text: 'harbour', filter: words('central') }, ['cafe']);
    },
  },
  {
    name: 'prefix lets the last word, and no other, be the start of one',
    needs: ['wordFilter'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, PLACES);
      const prefix = (text: string) => ({ op: 'prefix', field: 'name', text }) as const;
      await index.finds(prefix('Gran'), ['cafe', 'grandma']);
      await index.finds(prefix('central sta'), ['station']);
      for (const text of ['centr station', 'tral', '', '*']) await index.finds(prefix(text), []);
    },
  },
  {
    name: 'a prefix filter finds every word that it begins',
    needs: ['wordFilter'],
    async run(sandbox) {
      const parts = times(111, (n) => ({ id: `${n}`, name: `part${n}` }));
      const index = await sandbox.filled(FIELDS, [...parts, ...PLACES]);
      await index.finds({ op: 'prefix', field: 'name', text: 'par' }, times(111, String));
    },
  },
];
