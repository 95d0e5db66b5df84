import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { makeFolder, removeFolder } from '../support/servers/process';

const ROOT = path.join(__dirname, '../..');

/** Each file of a made-up workspace, with what it imports and the rule that this breaks. */
const FILES: Record<string, [code: string, rule?: string]> = {
  'core/src/index.ts': [`import './queue/queue';`],
  'core/src/queue/queue.ts': [`import '../orm/orm';`],
  'core/src/orm/orm.ts': [`import '@mikro-orm/core';`],
  'core/src/orm/upwards.ts': [`import type { Queue } from '../queue/queue';`, 'layers'],
  'core/src/orm/to-the-top.ts': [`import '../index';`, 'layers'],
  'core/src/orm/circle.ts': [`import './circle-back';`, 'no-circle'],
  'core/src/orm/circle-back.ts': [`import type { Circle } from './circle';`],
  'core/src/other/file.ts': [`import '../orm/orm';`, 'unknown-layer'],
  'core/src/engine.ts': [`import '../../embedded/src';`, 'only-core'],
  'cli/src/entry.ts': [`import '@scout/core';`],
  'cli/src/inside.ts': [`export * from '../../core/src/orm/orm';`, 'only-core'],
  'cli/src/published.ts': [`await import('mikro-orm-scout/embedded');`, 'no-published-name'],
  'embedded/src/index.ts': [``],
  'embedded/src/orm.ts': [`import type { EntityManager } from '@mikro-orm/core';`, 'engine-without-orm'],
  'testing/src/entry.ts': [`import '../../embedded/src';`],
  'testing/src/inside.ts': [`import '../../embedded/src/orm';`, 'only-core'],
};

test('the linter refuses each import that goes against the layers, and no other', () => {
  const root = makeFolder('layout');
  try {
    for (const file of ['.dependency-cruiser.cjs', 'tsconfig.json', 'tsconfig.base.json'])
      copyFileSync(path.join(ROOT, file), path.join(root, file));
    for (const [file, [code]] of Object.entries(FILES)) {
      mkdirSync(path.dirname(path.join(root, 'packages', file)), { recursive: true });
      writeFileSync(path.join(root, 'packages', file), code);
    }
    const cruiser = path.join(ROOT, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
    const { stdout } = spawnSync(process.execPath, [cruiser, '--output-type', 'json', 'packages'], { cwd: root });
    const found = JSON.parse(String(stdout)).summary.violations.map(({ from, rule }) => `${from} ${rule.name}`);
    const expected = Object.entries(FILES).flatMap(([file, [, rule]]) => (rule ? `packages/${file} ${rule}` : []));
    expect(found.map((line) => line.replace('-back', '')).sort()).toEqual(expected.sort());
  } finally {
    removeFolder(root);
  }
});
