import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { transformFileSync } from '@swc/core';
import { builtPackage, createProject } from './project';

/** The project on MikroORM 7 as it is deployed, in JavaScript. A command starts in half the time that it needs with tsx. */
export function createCompiledProject(project: string): void {
  createProject(project, builtPackage(), 7);
  for (const name of readdirSync(path.join(project, 'src'))) {
    const file = path.join(project, 'src', name);
    const { code } = transformFileSync(file, {
      swcrc: false,
      jsc: { target: 'es2022', parser: { syntax: 'typescript' } },
    });
    writeFileSync(file, code.replace(/from '(\.\/.+)'/g, "from '$1.js'"));
    renameSync(file, file.replace(/ts$/, 'js'));
  }
  const manifest = path.join(project, 'package.json');
  const settings = { ...JSON.parse(readFileSync(manifest, 'utf8')), 'mikro-orm': { preferTs: false } };
  writeFileSync(manifest, JSON.stringify(settings));
}
