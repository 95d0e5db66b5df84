import { QueryError } from '@scout/core';
import type { ArgumentsCamelCase, Argv, CommandModule, InferredOptionTypes, Options } from 'yargs';
import type { OrmCli } from './orm-cli';
import { runSession, type Session, type SessionOptions } from './session';

type OptionTable = Record<string, Options>;

/** One `scout:*` command. It fails by throwing: the message is printed, and the exit code is 1. */
export interface Command<Own extends OptionTable = OptionTable> {
  /** In the syntax of yargs. `[entities..]` or `<entities..>` fills the session's `indexes`. */
  readonly usage: string;
  readonly description: string;
  readonly options?: Own;
  run(session: Session, args: InferredOptionTypes<Own>): Promise<void>;
}

const SHARED = {
  schema: { type: 'string', requiresArg: true, describe: 'The database schema (tenant) to work in' },
} as const satisfies OptionTable;

/** Infers the types of a command's arguments from its options. */
export function defineCommand<const Own extends OptionTable>(command: Command<Own>): Command {
  return command;
}

export function toYargs(command: Command, cli: OrmCli): CommandModule {
  const options = { ...command.options, ...SHARED };
  return {
    command: command.usage,
    describe: command.description,
    builder: (parser: Argv) => {
      if (command.usage.includes('entities..'))
        parser.positional('entities', { type: 'string', describe: 'Names of entities or of indexes' });
      return (
        parser
          .options(options)
          // As a greedy list, --config would swallow the names after it, and no names means every index.
          .nargs('config', 1)
          .check((args) => checkValues(options, args))
          .showHelpOnFail(false)
      );
    },
    handler: (args) => runSession(cli, sessionOptions(args), (session) => command.run(session, args)),
  };
}

/** yargs lets `--schema=`, `--no-schema` and a repeated option through. */
function checkValues(options: OptionTable, args: Record<string, unknown>): true {
  for (const [name, { type, array }] of Object.entries(options)) {
    const value = args[name];
    if (value === undefined || array) continue;
    if (value === '' || (type === 'boolean') !== (typeof value === 'boolean') || Array.isArray(value))
      throw new QueryError(type === 'boolean' ? `--${name} takes no value.` : `--${name} takes exactly one value.`);
  }
  return true;
}

function sessionOptions(args: ArgumentsCamelCase): SessionOptions {
  const {
    entities = [],
    config,
    contextName,
    schema,
    quiet,
  } = args as Partial<SessionOptions> & { entities?: string[] };
  // What follows `--` is left in `_`, after the command.
  return { names: [...entities, ...args._.slice(1).map(String)], config, contextName, schema, quiet };
}
