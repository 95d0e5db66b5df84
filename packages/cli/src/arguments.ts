import { QueryError } from '@scout/core';
import type { ArgumentsCamelCase, Argv, CommandModule } from 'yargs';
import type { Command, OptionTable } from './command';
import type { OrmCli } from './orm-cli';
import { runSession, type SessionOptions } from './session';
import { withTextLast } from './text-arguments';

const SHARED = {
  schema: { type: 'string', requiresArg: true, describe: 'The database schema (tenant) to work in' },
} as const satisfies OptionTable;

const POSITIONALS = {
  entities: 'Names of entities or of indexes',
  entity: 'The name of an entity or of an index',
  key: 'The primary key, with a word for each column',
  text: 'Without it, every document matches',
};

/** The command line as yargs must get it, so that a command's text stays text. */
export function prepareArguments(argv: string[], commands: readonly Command[]): string[] {
  const command = commands.find(({ usage }) => usage.startsWith(`${argv[0]} `));
  return command?.usage.endsWith('[text]') ? withTextLast(argv, { ...command.options, ...SHARED }) : argv;
}

/** In place of yargs' words, which do not say what is missing. Its types lack the form that a plural needs. */
function usageMessage({ usage }: Command): Record<string, string> {
  const text = `The usage is ${usage}, and it got %s of %s required arguments.`;
  return { 'Not enough non-option arguments: got %s, need at least %s': { one: text, other: text } as never };
}

export function toYargs(command: Command, cli: OrmCli): CommandModule {
  const options = { ...command.options, ...SHARED };
  return {
    command: command.usage,
    describe: command.description,
    builder: (parser: Argv) => {
      for (const [name, describe] of Object.entries(POSITIONALS))
        if (command.usage.match(/\w+/g)?.includes(name)) parser.positional(name, { type: 'string', describe });
      return (
        parser
          .options(options)
          .parserConfiguration({ 'parse-positional-numbers': false })
          // As a greedy list, --config would swallow the names after it, and no names means every index.
          .nargs('config', 1)
          .check((args) => checkValues(options, args))
          .updateStrings(usageMessage(command))
          .showHelpOnFail(false)
      );
    },
    handler: (args) => {
      const words = wordsOf(args);
      const names = command.usage.includes('<entity>') ? [] : words;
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
