import { QueryError, ScoutError, type Triggers } from '@scout/core';
import { defineCommand } from '../command';
import { JSON_OPTION } from '../options';
import { number, print, printJson } from '../terminal/output';

const MODES = ['down', 'apply', 'drop', 'check'] as const;

async function check(triggers: Triggers, json: boolean | undefined): Promise<void> {
  const difference = await triggers.check();
  const lines = Object.entries(difference).flatMap(([kind, names]) => names.map((name) => `${kind}: ${name}`));
  if (json) printJson(difference);
  else for (const line of lines.length > 0 ? lines : ['The triggers are up to date.']) print(line);
  if (lines.length > 0)
    throw new ScoutError("The database's triggers differ from the mapping. Run scout:triggers --apply, or migrate.");
}

function summary(mode: 'apply' | 'drop', count: number): string {
  if (count === 0) return mode === 'apply' ? 'The triggers are up to date.' : 'There are no triggers to drop.';
  const statements = `${number(count)} ${count === 1 ? 'statement' : 'statements'}`;
  return `${mode === 'apply' ? 'Updated' : 'Dropped'} the triggers with ${statements}.`;
}

export const triggers = defineCommand({
  usage: 'scout:triggers',
  description: "Print, apply, check or drop the outbox's database triggers",
  options: {
    down: { type: 'boolean', describe: 'Print the SQL that drops them' },
    apply: { type: 'boolean', describe: "Make the database's triggers those of the mapping" },
    drop: { type: 'boolean', describe: 'Drop them from the database' },
    check: { type: 'boolean', describe: "Exit with 1 if the database's triggers differ from the mapping" },
    json: JSON_OPTION,
  },

  async run({ scout }, args) {
    const [mode, other] = MODES.filter((name) => args[name]);
    if (other) throw new QueryError(`--${mode} and --${other} do not go together. Give one of them.`);
    const triggers = scout.triggers();
    if (mode === 'check') return check(triggers, args.json);
    const changes = mode === 'apply' || mode === 'drop';
    const statements = changes ? await triggers[mode]() : triggers.sql()[mode ?? 'up'];
    if (args.json) printJson(statements);
    else if (changes) print(summary(mode, statements.length));
    else for (const statement of statements) print(`${statement};`);
  },
});
