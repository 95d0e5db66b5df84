import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../../support/servers/process';

export const REPOSITORY = path.resolve(__dirname, '../../..');

export const NPM_INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];
const NOT_COMMITTED = /^(\.git|\.cache|node_modules|dist|temp)$/;

/** Runs a command in one folder and gives its standard output. A failure carries all that it printed. */
export type Shell = (command: string, args: string[], env?: Record<string, string>) => Promise<string>;

/** A shell as a user has it: this `node` first on the path, and nothing of this workspace within reach. */
export function shell(cwd: string, node = process.execPath): Shell {
  const leaks =
    /^(NODE_PATH|NODE_OPTIONS|NODE_ENV|TYPESENSE_|MIKRO_ORM_|JEST_|npm_(?!config_)|npm_config_local_prefix)/;
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !leaks.test(name)));
  const system = (process.env.PATH ?? '').split(path.delimiter).filter((folder) => !folder.startsWith(REPOSITORY));
  const PATH = [path.join(cwd, 'node_modules/.bin'), path.dirname(node), ...system].join(path.delimiter);

  return async (command, args, env) => {
    try {
      return (await run(command, args, { cwd, env: { ...inherited, PATH, ...env } })).stdout;
    } catch (error) {
      const { message, stdout } = error as Error & { stdout?: string };
      throw new Error(`${message}\n${stdout}`, { cause: error });
    }
  };
}

export async function node20(folder: string): Promise<string> {
  const args = ['--yes', '--prefer-offline', 'node@20.20.2', '--print', 'process.execPath'];
  return (await shell(folder)('npx', args)).trim();
}

/**
 * Gives the two things that a user can install, made from a copy of the working tree: uncommitted changes are
 * tested, and the build does not replace the `dist` that other tests are running.
 */
export async function publish(folder: string): Promise<{ tarball: string; git: string }> {
  const copy = path.join(folder, 'repository');
  cpSync(REPOSITORY, copy, {
    recursive: true,
    filter: (file) => file === REPOSITORY || !NOT_COMMITTED.test(path.basename(file)),
  });
  const sh = shell(copy);
  // The user's own Git settings, such as signing and hooks, stay out of this commit.
  const git = (...args: string[]) => sh('git', args, { GIT_CONFIG_GLOBAL: '/dev/null' });
  await git('init');
  await git('add', '.');
  await git('-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '--quiet', '--message=Test');

  symlinkSync(path.join(REPOSITORY, 'node_modules'), path.join(copy, 'node_modules'));
  const packed = path.join(folder, 'packed');
  mkdirSync(packed);
  await sh('npm', ['pack', '--pack-destination', packed]);
  return { tarball: path.join(packed, readdirSync(packed)[0]!), git: `git+${pathToFileURL(copy).href}` };
}

/** Sets up the application `name` in `folder` with the package from `source`, in place of any earlier one. */
export async function install(name: string, folder: string, source: string, node?: string): Promise<Shell> {
  const sh = shell(folder, node);
  if (existsSync(folder)) await sh('npm', ['uninstall', ...NPM_INSTALL.slice(1), 'mikro-orm-scout']);
  else cpSync(path.join(__dirname, name), folder, { recursive: true });
  await sh('npm', [...NPM_INSTALL, source]);
  return sh;
}
