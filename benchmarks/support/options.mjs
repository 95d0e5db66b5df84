import { parseArgs } from 'node:util';

export const CITIES = 135_233;

/** The parts in the order in which they run, each with its contenders. */
export const PARTS = {
  import: ['limit', 'bare', 'loop', 'plain', 'plain-busy', 'functions', 'functions-busy', 'magnify', 'embedded'],
  commit: ['none', 'memory', 'outbox'],
  untouched: ['none', 'memory', 'outbox'],
  bulk: ['none', 'memory', 'outbox'],
  edits: ['product', 'subscriber', 'magnify'],
  idle: ['product', 'bare'],
  search: ['product', 'bare', 'embedded'],
  rename: ['product'],
  sustained: ['memory', 'outbox'],
  backlog: ['outbox', 'bullmq'],
  tenfold: ['plain', 'limit'],
};

export function parseOptions(args) {
  const text = { type: 'string' };
  const { values } = parseArgs({
    args,
    options: { only: text, rounds: text, rows: text, profile: { type: 'boolean' } },
  });
  return {
    selection: select(values.only?.split(',') ?? Object.keys(PARTS)),
    rounds: integer('rounds', values.rounds, 1, 100),
    rows: integer('rows', values.rows, 500, CITIES) ?? CITIES,
    profile: values.profile ?? false,
    isFull: !values.only && !values.rows && !values.profile,
  };
}

/** Gives `[part, contenders]` for names such as `import` and `import:plain`. */
function select(names) {
  for (const name of names) {
    const [part, contender] = name.split(':');
    if (!Object.hasOwn(PARTS, part))
      throw new Error(`--only: there is no part '${part}'. Choose from ${Object.keys(PARTS).join(', ')}.`);
    if (name !== part && !PARTS[part].some((known) => name === `${part}:${known}`))
      throw new Error(`--only: '${part}' has no contender '${contender}'. Choose from ${PARTS[part].join(', ')}.`);
  }
  return Object.entries(PARTS)
    .map(([part, all]) => [part, all.filter((one) => names.includes(part) || names.includes(`${part}:${one}`))])
    .filter(([, contenders]) => contenders.length > 0);
}

function integer(name, text, min, max) {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && text >= min && text <= max) return Number(text);
  throw new Error(`--${name} takes a whole number from ${min} to ${max}.`);
}
