import type { EntityManager } from '@mikro-orm/core';
import { ConfigurationError, Scout, type IndexInfo } from '@scout/core';
import type { OrmCli } from './orm-cli';
import { exitSoon, Interrupted, watchSignals } from './terminal/exit';
import { printError, reserveOutput } from './terminal/output';

/** An index, with the name by which the service takes it. */
type NamedIndex = IndexInfo & { readonly name: string };

/** What a command works with. */
export interface Session {
  /** A fork with the schema of `--schema`. */
  readonly em: EntityManager;
  readonly scout: Scout;
  /** The indexes that the command line names, each once; without names, all. */
  readonly indexes: readonly NamedIndex[];
  /** Aborts on Ctrl-C and SIGTERM. */
  readonly signal: AbortSignal;
  /** MikroORM 7's `--quiet`: results only, and no progress. */
  readonly quiet: boolean;
}

export interface SessionOptions {
  readonly names: readonly string[];
  readonly config?: string[];
  readonly contextName?: string;
  readonly schema?: string;
  readonly quiet?: boolean;
  readonly json?: boolean;
}

/** Opens the ORM around `work`, and turns whatever goes wrong into one line and an exit code. */
export async function runSession(
  cli: OrmCli,
  { names, config, contextName, schema, quiet = false, json }: SessionOptions,
  work: (session: Session) => Promise<void>,
): Promise<void> {
  if (json) reserveOutput();
  const signal = watchSignals();
  const fail = (error: unknown): void => {
    const cause: unknown = signal.aborted ? signal.reason : error;
    printError(cause);
    process.exitCode = cause instanceof Interrupted ? cause.exitCode : 1;
  };

  const orm = await cli.open(contextName, config).catch(fail);
  if (orm) {
    try {
      signal.throwIfAborted();
      const em = orm.em.fork({ schema });
      const scout = serviceOf(em);
      await work({ em, scout, indexes: resolveIndexes(scout, names), signal, quiet });
    } catch (error) {
      fail(error);
    }
    await orm.close(true).catch(fail);
  }
  exitSoon();
}

function serviceOf(em: EntityManager): Scout {
  try {
    return Scout.of(em);
  } catch (error) {
    if (!(error instanceof ConfigurationError)) throw error;
    throw new ConfigurationError("The ORM's config lacks the plugin. Add Scout.with({ engine }) to its 'extensions'.");
  }
}

function resolveIndexes(scout: Scout, names: readonly string[]): NamedIndex[] {
  const indexes = names.length > 0 ? names.flatMap((name) => scout.indexes(name)) : scout.indexes();
  if (indexes.length === 0)
    throw new ConfigurationError("No entity is searchable. Mark one with @Searchable(), or add it to 'indexes'.");
  // The service lists an index after those that it references.
  return scout.indexes(indexes.map(({ name }) => name));
}
