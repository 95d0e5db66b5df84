import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { layoutFaults } from '../../scripts/layout';
import { makeFolder, removeFolder } from '../support/servers/process';

function faultsOf(owner: string, code: string): string[] {
  const root = makeFolder('layout');
  const folder = path.join(root, 'packages', owner, 'src/part');
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'file.ts'), code);
  try {
    return layoutFaults(root);
  } finally {
    removeFolder(root);
  }
}

test.each([
  ['core', `import { embedded } from '@scout/embedded';`, 'core depends on no package'],
  ['core', `import { Scout } from '@scout/core';`, 'core depends on no package'],
  ['cli', `export * from '@scout/typesense';`, 'depends only on @scout/core'],
  ['cli', `import { sync } from '@scout/core/src/sync';`, 'depends only on @scout/core'],
  ['testing', `const engine = await import('mikro-orm-scout/embedded');`, 'depends only on @scout/core'],
  ['cli', `import { Scout } from '../../../core/src/scout';`, 'stays inside the source'],
  ['cli', `import { embedded } from '../../../embedded/src';`, 'stays inside the source'],
  ['testing', `import { Store } from '../../../embedded/src/sqlite/store';`, 'stays inside the source'],
  ['typesense', `import type { EntityManager } from '@mikro-orm/core';`, 'knows nothing of the ORM'],
  ['embedded', `const orm = require('@mikro-orm/libsql');`, 'knows nothing of the ORM'],
])('the layout check refuses, in %s, %s', (owner, code, reason) => {
  expect(faultsOf(owner, code)).toEqual([expect.stringMatching(`^packages/${owner}/src/part/file.ts .*${reason}`)]);
});

test.each([
  ['core', `import { wrap } from '@mikro-orm/core'; import { chunks } from '../support/lists';`],
  ['cli', `import { Scout } from '@scout/core'; import { CLIHelper } from '@mikro-orm/cli';`],
  ['typesense', `import { show } from '@scout/core/internal'; import { Client } from 'typesense';`],
  ['testing', `import { embedded } from '../../../embedded/src';`],
  ['embedded', `/** Use it with: import { Scout } from 'mikro-orm-scout'; */`],
])('the layout check allows, in %s, %s', (owner, code) => {
  expect(faultsOf(owner, code)).toEqual([]);
});
