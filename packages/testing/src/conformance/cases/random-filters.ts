import type { FieldType, Filter, Scalar, SearchDocument } from '@scout/core';
import { matchingIds } from '../reference';
import { field, times, type Case } from '../sandbox';

const DOCUMENTS = 60;
const TREES = 100;

/** Few values for each type, so that conditions often hold and often do not. */
const POOLS = {
  string: ['acme-1', 'acme1', 'ACME-1', 'C', 'C++', '', 'a`b'],
  int32: [-5, 0, 5, 7],
  int64: [-1, 0, 2 ** 40, 2n ** 53n + 1n, 2n ** 53n + 2n],
  float: [-0.5, 0, 19.99, 16777216, 16777217],
  bool: [true, false],
} satisfies Partial<Record<FieldType, Scalar[]>>;

const COLUMNS = Object.entries<readonly Scalar[]>(POOLS).flatMap(([type, pool]) => [
  { name: `one_${type}`, type: type as FieldType, pool, isList: false },
  { name: `many_${type}`, type: `${type}[]` as FieldType, pool, isList: true },
]);

/** The Park-Miller generator: the same choices from the same seed, on any machine. */
class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  below(bound: number): number {
    this.#state = (this.#state * 48271) % 0x7fffffff;
    return this.#state % bound;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }
}

function randomDocument(dice: Dice, id: string): SearchDocument {
  const document: SearchDocument = { id };
  for (const { name, pool, isList } of COLUMNS) {
    if (dice.below(4) > 0) document[name] = isList ? times(dice.below(4), () => dice.pick(pool)) : dice.pick(pool);
  }
  return document;
}

function randomLeaf(dice: Dice): Filter {
  if (dice.below(10) === 0) {
    const values = times(1 + dice.below(20), () => `${dice.below(DOCUMENTS + 5)}`);
    return { op: dice.pick(['in', 'notIn']), field: 'id', values };
  }
  const { name, pool } = dice.pick(COLUMNS);
  const value = dice.pick(pool);
  const kind = dice.below(5);
  if (kind === 0) return { op: dice.pick(['null', 'notNull']), field: name };
  if (kind < 3 && (typeof value === 'number' || typeof value === 'bigint')) {
    return { op: dice.pick(['gt', 'gte', 'lt', 'lte']), field: name, value };
  }
  return { op: dice.pick(['in', 'notIn']), field: name, values: times(1 + dice.below(3), () => dice.pick(pool)) };
}

/** `leaves` stays small, since an engine may limit the size of a filter. */
function randomTree(dice: Dice, leaves: number): Filter {
  const op = dice.pick(['and', 'or'] as const);
  if (leaves === 1) return dice.below(20) === 0 ? { op, filters: [] } : randomLeaf(dice);
  const filters: Filter[] = [];
  for (let left = leaves; left > 0;) {
    const share = 1 + dice.below(Math.min(left, leaves - 1));
    filters.push(randomTree(dice, share));
    left -= share;
  }
  return { op, filters };
}

export const randomFilterCases: readonly Case[] = [20_011, 70_001, 130_003].map((seed) => ({
  name: `${TREES} random trees give what the reference gives, seed ${seed}`,
  needs: ['filter'],
  async run(sandbox) {
    const dice = new Dice(seed);
    const documents = times(DOCUMENTS, (n) => randomDocument(dice, `${n}`));
    const fields = COLUMNS.map(({ name, type }) => field(name, type, { filter: true }));
    const index = await sandbox.filled(fields, documents);
    for (const filter of times(TREES, () => randomTree(dice, 1 + dice.below(8)))) {
      await index.finds(filter, matchingIds(documents, filter));
    }
  },
}));
