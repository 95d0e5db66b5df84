import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ormMajor } from '../support/orm-version';
import { makeFolder, removeFolder } from '../support/servers/process';

const root = path.join(__dirname, '../..');

/** What the compiler has to say about files of ./typings, against this major's types. */
function compile(files: string[], experimentalDecorators: boolean): string {
  const folder = makeFolder('typings');
  const paths = {
    'mikro-orm-scout': [path.join(root, 'packages/core/src/index.ts')],
    '@mikro-orm/*': [path.join(root, `integration-tests/orm${ormMajor}/node_modules/@mikro-orm/*`)],
  };
  const config = {
    extends: path.join(root, 'tsconfig.base.json'),
    compilerOptions: {
      noEmit: true,
      experimentalDecorators,
      paths,
      typeRoots: [path.join(root, 'node_modules/@types')],
    },
    files: files.map((file) => path.join(__dirname, 'typings', file)),
  };
  writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(config));
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  removeFolder(folder);
  return `${stdout}${stderr}exit ${status}`;
}

test('natural uses compile without casts, and mistakes do not', () => {
  expect(compile(['decorators.ts', 'definitions.ts', 'search.ts'], true)).toBe('exit 0');
});

// Version 6 has no standard decorators of its own.
if (ormMajor === 7) {
  test('the same holds for standard decorators', () => {
    expect(compile(['decorators.ts'], false)).toBe('exit 0');
  });
}
