import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { commands } from '../../packages/cli/src/commands';
import { describeExports, ROOT } from './public-api';

const FILE = path.join(ROOT, 'public-api.txt');

const flags = () =>
  commands.flatMap(({ usage, options = {} }) => [
    usage,
    ...Object.entries(options).map(([name, { type }]) => `  --${name}: ${type}`),
  ]);

test('the public API is the one in public-api.txt, and holds no `any`', () => {
  const heading = 'The public API. A line may be added; one that is changed or removed may break a program.';
  const lines = [heading, ...describeExports(), '', '# Commands', ...flags(), ''];
  if (process.env.UPDATE_DOCS) writeFileSync(FILE, lines.join('\n'));
  expect(lines).toEqual(readFileSync(FILE, 'utf8').split('\n'));
  expect(lines.filter((line) => /\bany\b/.test(line))).toEqual([]);
}, 180_000);
