import { QueryError } from '@scout/core';
import type { ArgumentsCamelCase, Argv, CommandModule, InferredOptionTypes, Options } from 'yargs';
import type { OrmCli } from './orm-cli';
import { runSession, type Session, type SessionOptions } from './session';
import { withTextLast } from './text-arguments';

type OptionTable = Record<string, Options>;

/** One `scout:*` command. It fails by throwing: the message is printed, and the exit code is 1. */
export interface Command<Own extends OptionTable = OptionTable> {
  /** In the syntax of yargs. `[entities..]` or `<entities..>` fills the session's `indexes`; any others, `words`. */
  readonly usage: string;
  readonly description: string;
  readonly options?: Own;
  run(session: Session, args: InferredOptionTypes<Own>, words: readonly string[]): Promise<void>;
}

const SHARED = {
  schema: { type: 'string', requiresArg: true, describe: 'The database schema (tenant) to work in' },
} as const satisfies OptionTable;

export const JSON_OPTION = {
  type: 'boolean',
  describe: 'Print the result as JSON, and all else to standard error',
} as const;

/** Infers the types of a command's arguments from its options. */
export function defineCommand<const Own extends OptionTable>(command: Command<Own>): Command {
  return command;
}

const takesText = ({ usage }: Command): boolean => usage.endsWith('<entity> [text]');

const takesKey = ({ usage }: Command): boolean => usage.endsWith('<entity> <key..>');

/** The command line as yargs must get it, so that a command's text stays text. */
export function prepareArguments(argv: string[], commands: readonly Command[]): string[] {
  const command = commands.find(({ usage }) => usage.startsWith(`${argv[0]} `));
  return command && takesText(command) ? withTextLast(argv, { ...command.options, ...SHARED }) : argv;
}

export function toYargs(command: Command, cli: OrmCli): CommandModule {
  const options = { ...command.options, ...SHARED };
  return {
    command: command.usage,
    describe: command.description,
    builder: (parser: Argv) => {
      if (command.usage.includes('entities..'))
        parser.positional('entities', { type: 'string', describe: 'Names of entities or of indexes' });
      if (takesKey(command)) {
        parser
          .positional('entity', { type: 'string', describe: 'The name of an entity or of an index' })
          .positional('key', { type: 'string', describe: 'The primary key, with a word for each column' });
      }
      if (takesText(command)) {
        parser
          .positional('entity', { type: 'string', describe: 'The name of an entity or of an index' })
          .positional('text', { type: 'string', describe: 'Without it, every document matches' });
      }
      return (
        parser
          .options(options)
          .parserConfiguration({ 'parse-positional-numbers': false })
          // As a greedy list, --config would swallow the names after it, and no names means every index.
          .nargs('config', 1)
          .check((args) => checkValues(options, args))
          .showHelpOnFail(false)
      );
    },
    handler: (args) => {
      const words = wordsOf(args);
      const names = takesText(command) || takesKey(command) ? [] : words;
      const { config, contextName, schema, quiet, json } = args as Partial<SessionOptions>;
      return runSession(cli, { names, config, contextName, schema, quiet, json }, (session) =>
        command.run(session, args, words),
      );
    },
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

function wordsOf(args: ArgumentsCamelCase): string[] {
  const { entity, entities, text, key } = args as {
    entity?: string;
    entities?: string[];
    text?: string;
    key?: string[];
  };
  // What follows `--` is left in `_`, after the command.
  return [entity ?? entities ?? [], text ?? key ?? [], args._.slice(1).map(String)].flat();
}
