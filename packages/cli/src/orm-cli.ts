import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { MikroORM } from '@mikro-orm/core';
import { ConfigurationError } from '@scout/core';
import type { Argv } from 'yargs';

/** The application's own `@mikro-orm/cli`. */
export interface OrmCli {
  /** Holds the ORM's commands and its options `--config` and `--contextName`. */
  readonly parser: Argv;
  /** Finds the config, and starts the ORM with it. */
  open(contextName?: string, configPaths?: string[]): Promise<MikroORM>;
}

/** MikroORM 6 has `configure` on a class, and 7 exports it. */
type Exports = { CLIHelper: { getORM: OrmCli['open'] } } & (
  { configure(): Promise<Argv> } | { CLIConfigurator: { configure(): Argv } }
);

export async function loadOrmCli(): Promise<OrmCli> {
  const cli = (await import(pathToFileURL(locate()).href)) as Exports;
  return {
    parser: 'configure' in cli ? await cli.configure() : cli.CLIConfigurator.configure(),
    open: (contextName, configPaths) => cli.CLIHelper.getORM(contextName, configPaths),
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
