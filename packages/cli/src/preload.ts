/**
 * Hands `mikro-orm scout:*` over to `mikro-orm-scout`, since the ORM's binary takes no commands from outside. So it does
 * with `compile`, which there leaves out the outbox's entity.
 * `node-options` puts this module before every script of a project, so it imports nothing.
 */
const ORM_BINARY = /[\\/](mikro-orm(-esm)?|@mikro-orm[\\/]cli[\\/](cli|esm)(\.js)?)$/;

const [, script = '', ...args] = process.argv;

if (ORM_BINARY.test(script) && args.some((arg) => arg.startsWith('scout:') || arg === 'compile')) {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { constants } = process.getBuiltinModule('node:os');
  const path = process.getBuiltinModule('node:path');

  // Ctrl-C reaches the child too, and this process stays until the child has cleaned up.
  process.on('SIGINT', () => {});
  // Only a call that blocks keeps the ORM's binary from starting, under both --require and --import.
  const bin = path.join(import.meta.dirname, 'bin.mjs');
  const child = spawnSync(process.execPath, [...process.execArgv, bin, ...args], { stdio: 'inherit' });
  if (child.error) throw child.error;
  process.exit(child.signal ? 128 + constants.signals[child.signal] : child.status);
}

export {};
