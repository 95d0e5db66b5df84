#!/usr/bin/env node
import { prepareArguments, toYargs } from './arguments';
import { commands } from './commands';
import { loadOrmCli } from './orm-cli';
import { printError } from './terminal/output';

async function main(): Promise<void> {
  const cli = await loadOrmCli().catch(printError);
  if (!cli) {
    process.exitCode = 1;
    return;
  }
  // yargs would break the help's lines in the middle of words, the names of commands too.
  const parser = cli.parser.scriptName('mikro-orm-scout').wrap(null);
  for (const command of commands) parser.command(toYargs(command, cli));
  const args = await parser.parse(prepareArguments(process.argv.slice(2), commands));
  if (args._.length === 0) parser.showHelp();
}

void main();
