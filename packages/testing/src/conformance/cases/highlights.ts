import assert from 'node:assert';
import type { SearchRequest } from '@scout/core';
import { assertSame } from '../assertions';
import { field, times, type Case } from '../sandbox';
import type { TestIndex } from '../test-index';

const FIELDS = [
  field('title', 'string', { weight: 2 }),
  field('author.name', 'string', { weight: 1 }),
  field('tags', 'string[]', { weight: 1 }),
];

const LONG = [...times(80, (n) => `before${n}`), 'needle', ...times(80, (n) => `after${n}`)].join(' ');

/** The highlights of the first hit, with each match in «». */
async function marked(
  index: TestIndex,
  text: string,
  request: Partial<SearchRequest> = {},
): Promise<Record<string, string[]>> {
  const highlight = { fields: FIELDS.map(({ name }) => name), snippet: false };
  const { hits } = await index.search({ text, highlight, ...request });
  assert.ok(hits[0], `The search for '${text}' has no hit.`);
  return Object.fromEntries(
    Object.entries(hits[0].highlights ?? {}).map(([name, values]) => [
      name,
      values.map((segments) => segments.map(({ text, match }) => (match ? `«${text}»` : text)).join('')),
    ]),
  );
}

export const highlightCases: readonly Case[] = [
  {
    name: 'segments join to the stored text, with its markup as it is',
    needs: ['highlights', 'text'],
    async run(sandbox) {
      const title = '😀 <b>Tom</b> & Jerry &amp; <mark>Spike</mark>  meet "jerry" again';
      const index = await sandbox.filled(FIELDS, [{ id: '1', title }]);
      const expected = '😀 <b>Tom</b> & «Jerry» &amp; <mark>Spike</mark>  meet "«jerry»" again';
      assertSame(await marked(index, 'jerry'), { title: [expected] }, 'the highlights');
    },
  },
  {
    name: 'only the fields asked for and the values that matched are highlighted',
    needs: ['highlights', 'text'],
    async run(sandbox) {
      const tags = ['sand storm', 'empire', 'red sand'];
      const index = await sandbox.filled(FIELDS, [{ id: '1', title: 'Dune', 'author.name': 'Frank Herbert', tags }]);
      const author = { 'author.name': ['Frank «Herbert»'] };
      assertSame(await marked(index, 'herbert dune'), { title: ['«Dune»'], ...author }, 'the highlights of two fields');
      assertSame(await marked(index, 'sand'), { tags: ['«sand» storm', 'red «sand»'] }, 'the highlights of a list');
      const highlight = { fields: ['author.name'], snippet: false };
      assertSame(await marked(index, 'herbert dune', { highlight }), author, 'the highlights of one field');
      assertSame(
        await marked(index, 'herbert', { select: [] }),
        author,
        'the highlights of a field that is not selected',
      );
      assertSame(await marked(index, ''), {}, 'the highlights of empty text');
    },
  },
  {
    name: 'a highlight keeps its accents, and covers as much of a word as a prefix does',
    needs: ['highlights', 'text', 'accents', 'prefix'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, [{ id: '1', title: 'Un Éléphant à Noël, Foundation' }]);
      assertSame(
        await marked(index, 'elephant noel'),
        { title: ['Un «Éléphant» à «Noël», Foundation'] },
        'the highlights',
      );
      assertSame(
        await marked(index, 'found'),
        { title: ['Un Éléphant à Noël, «Found»ation'] },
        'the highlight of a prefix',
      );
    },
  },
  {
    name: 'a snippet is the part around the match, and without one the text is whole',
    needs: ['highlights', 'text'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, [{ id: '1', title: LONG }]);
      const whole = LONG.replace('needle', '«needle»');
      assertSame(await marked(index, 'needle'), { title: [whole] }, 'the whole text');
      const [snippet = ''] =
        (await marked(index, 'needle', { highlight: { fields: ['title'], snippet: true } })).title ?? [];
      const isPart = whole.includes(snippet) && snippet.length < whole.length / 2;
      assert.ok(isPart && snippet.includes('before79 «needle» after0'), `This is no snippet of the match: ${snippet}`);
    },
  },
];
