import type { SearchDocument } from '@scout/core';
import { field, type Case } from '../sandbox';

const TITLE = field('title', 'string', { weight: 1 });

const titled = (...titles: string[]): SearchDocument[] =>
  titles.map((title) => ({ id: title.replaceAll(' ', '-'), title }));

const WORDS = titled('fox', 'house', 'horse', 'chronicles', 'winter garden');

export const relevanceCases: readonly Case[] = [
  {
    name: 'a word may have one typo from 4 letters on and two from 7, when nothing matches without',
    needs: ['text', 'typos'],
    async run(sandbox) {
      const index = await sandbox.filled([TITLE], WORDS);
      await index.finds('house', ['house']);
      for (const text of ['mouse', 'houuse', 'huose']) await index.finds(text, ['house']);
      for (const text of ['chrunicles', 'chrunikles']) await index.finds(text, ['chronicles']);
      await index.finds('wintar gardin', ['winter-garden']);
      for (const text of ['fax', 'mauze', 'wantar', 'khrunikles']) await index.finds(text, []);
    },
  },
  {
    name: "the typo settings hold, and a field's own comes first",
    needs: ['text', 'typos'],
    async run(sandbox) {
      const eager = await sandbox.filled([TITLE], WORDS, { typos: { max: 1, minLengthForOne: 3 } });
      await eager.finds('fax', ['fox']);
      await eager.finds('chrunikles', []);
      const fields = [{ ...TITLE, typos: 2 } as const, field('code', 'string', { weight: 1 })];
      const mixed = await sandbox.filled(fields, [...WORDS, { id: 'coded', code: 'marzipan' }], {
        typos: { max: 0, minLengthForTwo: 6 },
      });
      await mixed.finds('wantar', ['winter-garden']);
      await mixed.finds('marzipan', ['coded']);
      await mixed.finds('marsipan', []);
    },
  },
  {
    name: 'synonyms find each other, as words and as phrases, and a root only one way',
    needs: ['text', 'synonyms'],
    async run(sandbox) {
      const documents = titled(
        'red sofa',
        'blue couch',
        'scifi',
        'science fiction',
        'science',
        'fruit',
        'apple',
        'banana',
      );
      const index = await sandbox.filled([TITLE], documents, {
        synonyms: [
          { synonyms: ['sofa', 'couch'] },
          { synonyms: ['scifi', 'science fiction'] },
          { root: 'fruit', synonyms: ['apple', 'banana'] },
        ],
      });
      for (const text of ['sofa', 'COUCH']) await index.finds(text, ['red-sofa', 'blue-couch']);
      for (const text of ['blue sofa', 'sofa blue']) await index.finds(text, ['blue-couch']);
      for (const text of ['scifi', 'science fiction']) await index.finds(text, ['scifi', 'science-fiction']);
      await index.finds('science', ['science', 'science-fiction']);
      await index.finds('fruit', ['fruit', 'apple', 'banana']);
      await index.finds('apple', ['apple']);
    },
  },
  {
    name: 'stopwords are left out of the text, unless it has no other word',
    needs: ['text', 'stopwords'],
    async run(sandbox) {
      const index = await sandbox.filled([TITLE], titled('martian', 'the martian', 'the who', 'dune'), {
        stopwords: ['the', 'who', 'of'],
      });
      for (const text of ['The martian', 'martian of']) await index.finds(text, ['martian', 'the-martian']);
      await index.finds('the who', ['the-who']);
    },
  },
];
