import { cpSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { run } from '../../support/servers/process';

export const REPOSITORY = path.resolve(__dirname, '../../..');

/** Builds the package into `folder`, so that no test runs on a stale `dist`. */
export async function buildPackage(folder: string): Promise<void> {
  const built = path.join(folder, 'package');
  const args = ['--no-dts', '--out-dir', path.join(built, 'dist')];
  await run(path.join(REPOSITORY, 'node_modules/.bin/tsdown'), args, { cwd: REPOSITORY });
  cpSync(path.join(REPOSITORY, 'package.json'), path.join(built, 'package.json'));
  process.env.SCOUT_TEST_BUILD = built;
}

/** The package that the run's set-up has built. Tests copy it, and leave it as it is. */
export const builtPackage = (): string => process.env.SCOUT_TEST_BUILD!;

/**
 * Lays out `node_modules` as an install would, without a registry. The package is a copy, so that it finds the
 * project's own ORM. `packages` holds names by the folder of the workspace that has them.
 */
export function installInto(project: string, built: string, packages: Record<string, string[]>): void {
  const modules = path.join(project, 'node_modules');
  for (const folder of ['.bin', '@mikro-orm', '@types']) mkdirSync(path.join(modules, folder), { recursive: true });
  cpSync(built, path.join(modules, 'mikro-orm-scout'), { recursive: true });
  for (const [owner, names] of Object.entries(packages)) {
    for (const name of names)
      symlinkSync(realpathSync(path.join(REPOSITORY, owner, 'node_modules', name)), path.join(modules, name));
  }
  for (const name of ['mikro-orm-scout', ...Object.values(packages).flat()]) {
    const { bin } = require(path.join(modules, name, 'package.json'));
    for (const [command, file] of Object.entries<string>(bin ?? {}))
      symlinkSync(path.join('..', name, file), path.join(modules, '.bin', command));
  }
}

/** The environment of a user's shell in `project`, with this `node`. The package managers stay offline. */
export function environment(project: string, node: string): Record<string, string> {
  const leaks = /^(NODE_(PATH|OPTIONS|ENV)$|TYPESENSE_|MIKRO_ORM_|JEST_|FORCE_COLOR|npm_)/i;
  const inherited = Object.entries(process.env).filter(([name]) => !leaks.test(name));
  const system = (process.env.PATH ?? '').split(path.delimiter).filter((folder) => !folder.startsWith(REPOSITORY));
  return {
    ...Object.fromEntries(inherited),
    PATH: [path.join(project, 'node_modules/.bin'), path.dirname(node), ...system].join(path.delimiter),
    TERM: 'xterm',
    // Much of a short command's time goes into compiling the ORM.
    NODE_COMPILE_CACHE: path.join(builtPackage(), '../compiled'),
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
}

/** The library of ./fixture as a CommonJS project on MikroORM 6 with ts-node, or an ESM one on 7 with tsx. */
export function createProject(project: string, built: string, major: 6 | 7): void {
  cpSync(path.join(__dirname, 'fixture'), path.join(project, 'src'), { recursive: true });
  const orm = ['@mikro-orm/cli', '@mikro-orm/core', '@mikro-orm/libsql'];
  const loader = major === 6 ? ['ts-node', 'typescript'] : ['tsx'];
  installInto(project, built, { [`integration-tests/orm${major}`]: [...orm, ...loader], '.': ['libsql', 'typesense'] });

  const write = (file: string, content: object) => writeFileSync(path.join(project, file), JSON.stringify(content));
  write('tsconfig.json', { compilerOptions: { target: 'ES2022', module: 'nodenext', rootDir: 'src' } });
  write('package.json', {
    type: major === 6 ? 'commonjs' : 'module',
    dependencies: Object.fromEntries(orm.map((name) => [name, `^${major}`])),
  });
}
