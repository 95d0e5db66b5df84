import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { transformSync } from '@swc/core';
import { installInto, REPOSITORY } from '../cli/project';

const NEST = ['@mikro-orm/nestjs', '@nestjs/common', '@nestjs/core', '@nestjs/platform-express'];

/** The examples of a page that begin with a comment naming their file. */
function examples(page: string): string[][] {
  const text = readFileSync(path.join(REPOSITORY, 'docs', page), 'utf8');
  return [...text.matchAll(/^```ts\n\/\/ (\S+\.ts)\n(.*?)^```/gms)].map(([, file, code]) => [file, code]);
}

/** The docs' files, compiled: a CommonJS project on MikroORM 6, or an ESM one on 7. It has no `libsql` of its own. */
export function createRecipes(project: string, built: string, major: 6 | 7): void {
  mkdirSync(path.join(project, 'node_modules/@nestjs'), { recursive: true });
  const packages = ['@mikro-orm/core', '@mikro-orm/libsql', ...NEST];
  installInto(project, built, { [`integration-tests/orm${major}`]: packages, '.': ['typesense'] });
  writeFileSync(path.join(project, 'package.json'), JSON.stringify({ type: major === 6 ? 'commonjs' : 'module' }));

  const own = ['entities.ts', 'platform.ts'].map((file) => [file, readFileSync(path.join(__dirname, file), 'utf8')]);
  for (const [file, source] of [...own, ...examples('recipes.md'), ...examples('testing.md')]) {
    const { code } = transformSync(source, {
      swcrc: false,
      module: { type: major === 6 ? 'commonjs' : 'es6' },
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: { legacyDecorator: true, decoratorMetadata: true },
      },
    });
    writeFileSync(path.join(project, file.replace(/ts$/, 'js')), code);
  }
}
