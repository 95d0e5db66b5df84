import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MikroORM, type Configuration } from '@mikro-orm/core';
import { ConfigurationError } from '@scout/core';
import type { Argv } from 'yargs';

/** The application's own `@mikro-orm/cli`. */
export interface OrmCli {
  /** Holds the ORM's commands and its options `--config` and `--contextName`. */
  readonly parser: Argv;
  /** Finds the config, and starts the ORM with it. */
  open(contextName?: string, configPaths?: string[]): Promise<MikroORM>;
}

interface Helper {
  getORM: OrmCli['open'];
  getConfiguration(...args: unknown[]): Promise<Configuration>;
}

/** MikroORM 6 has `configure` on a class, and 7 exports it. */
type Exports = { CLIHelper: Helper } & ({ configure(): Promise<Argv> } | { CLIConfigurator: { configure(): Argv } });

export async function loadOrmCli(): Promise<OrmCli> {
  const cli = (await import(pathToFileURL(locate()).href)) as Exports;
  const parser = 'configure' in cli ? await cli.configure() : cli.CLIConfigurator.configure();
  return {
    parser: parser.middleware(({ _: [command] }) => void (command === 'compile' && registerExtensions(cli.CLIHelper))),
    open: (contextName, configPaths) => cli.CLIHelper.getORM(contextName, configPaths),
  };
}

/** The `compile` of MikroORM 7 discovers entities without an ORM, and so misses those that extensions add. */
function registerExtensions(helper: Helper): void {
  const load = helper.getConfiguration.bind(helper);
  helper.getConfiguration = async (...args) => {
    const options = (await load(...args)).getAll();
    // The constructor registers them, and neither discovers nor connects.
    return new MikroORM({ ...options, discovery: { ...options.discovery, skipSyncDiscovery: true } } as never).config;
  };
}

function locate(): string {
  try {
    return createRequire(join(process.cwd(), 'package.json')).resolve('@mikro-orm/cli');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    throw new ConfigurationError(
      `@mikro-orm/cli is not installed in ${process.cwd()}. Run this in the application's folder, after ` +
        '`npm install --save-dev @mikro-orm/cli` in the same version as @mikro-orm/core.',
    );
  }
}
