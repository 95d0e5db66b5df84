// Installs what the benchmark needs, builds the package into its node_modules, and runs it on the tests' Node.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseOptions } from './support/options.mjs';

const here = path.dirname(fileURLToPath(import.meta.url));
const root = path.dirname(here);
const node = path.join(root, 'integration-tests/node_modules/node/bin/node');
const env = { ...process.env, PATH: path.dirname(node) + path.delimiter + process.env.PATH };

function run(cwd, command, ...args) {
  const { status, error } = spawnSync(command, args, { cwd, env, stdio: 'inherit' });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

const args = process.argv.slice(2);
try {
  parseOptions(args);
} catch (error) {
  console.error(error.message);
  process.exit(2);
}

if (!existsSync(node)) run(root, 'npm', 'run', 'setup');

const wanted = readFileSync(path.join(here, 'package.json'), 'utf8');
const stamp = path.join(here, 'node_modules/.installed');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  run(here, 'npm', 'install', '--prefer-offline');
  writeFileSync(stamp, wanted);
}

const product = path.join(here, 'node_modules/mikro-orm-scout');
const build = ['--no-dts', '--format', 'esm', '--logLevel', 'error', '--out-dir', path.join(product, 'dist')];
run(root, path.join(root, 'node_modules/.bin/tsdown'), ...build);
copyFileSync(path.join(root, 'package.json'), path.join(product, 'package.json'));

run(here, node, 'main.mjs', ...args);
