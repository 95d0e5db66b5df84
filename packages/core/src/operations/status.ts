import type { Engine } from '../contracts/engine';
import { toError } from '../contracts/errors';
import type { IndexInfo } from '../contracts/events';
import type { QueueCounts } from '../contracts/queue';
import type { IndexSchema } from '../contracts/schema';
import { COUNT_ALL } from '../contracts/search';
import type { Dispatcher } from '../queue/dispatcher';
import { is, type Rule } from '../support/options';
import { seemsAlive } from './lock';
import { isIncompleteness, planMigration, type IndexMigration } from './migrate';
import type { OperationContext } from './operation-context';
import { CHECKPOINT } from './swap';
import { sumOf } from './tally';

export interface StatusOptions {
  /** `false` does not count rows, which takes long in a large table. */
  rows?: boolean;
  /** `false` asks the engine nothing. */
  engine?: boolean;
}

export const STATUS_RULES: Record<keyof StatusOptions, Rule> = { rows: is.boolean, engine: is.boolean };

export interface RebuildStatus {
  readonly collection: string;
  readonly done: number;
  readonly total: number;
  /** False when it was interrupted. Writers go on feeding it until it is resumed or abandoned. */
  readonly running: boolean;
}

interface EngineStatus {
  readonly documents?: number;
  /** The collection behind the index's name, and the others that it has. */
  readonly collection?: string;
  readonly kept?: readonly string[];
  /** All but `current` call for `migrate()`. An index is `incomplete` from its creation until it has the rows that were there. */
  readonly schemaState?: 'current' | 'outdated' | 'missing' | 'incomplete';
  readonly rebuild?: RebuildStatus;
  /** Why the engine could not tell, or the rows could not be counted in full. */
  readonly error?: string;
}

export interface IndexStatus extends IndexInfo, QueueCounts, EngineStatus {
  /** Serves as a target. */
  readonly name: string;
  /** The rows that should be indexed, as far as the database can tell: a `when` function is not asked. */
  readonly rows?: number;
}

/** The counts are those of the whole queue, over all tenants. */
export interface Status extends QueueCounts {
  /** The kind of queue, such as `outbox`. */
  readonly queue: string;
  readonly indexes: readonly IndexStatus[];
}

const EMPTY: QueueCounts = { depth: 0, oldestAge: 0, failures: 0 };

export async function statusOf(
  queue: Dispatcher,
  operations: readonly OperationContext[],
  options: StatusOptions,
): Promise<Status> {
  const counts = await queue.counts();
  const all = [...counts.values()];
  const engines = operations.map(async (operation) => (options.engine === false ? {} : engineStatus(operation)));
  const indexes: IndexStatus[] = [];
  // One table is counted at a time, to spare the database.
  for (const [at, { mapping, info, loading, indexer }] of operations.entries()) {
    const restriction = options.rows === false ? undefined : await indexer.security.restriction(loading);
    const rows = options.rows === false || restriction ? undefined : await indexer.count(loading);
    const engine = await engines[at];
    indexes.push({
      name: mapping.id,
      ...info,
      ...(rows !== undefined && { rows }),
      ...(restriction && { error: restriction.error.message }),
      ...engine,
      ...(counts.get(mapping.id) ?? EMPTY),
    });
  }
  return {
    queue: queue.name,
    ...sumOf(all, 'depth', 'failures'),
    oldestAge: Math.max(0, ...all.map(({ oldestAge }) => oldestAge)),
    indexes,
  };
}

/** An engine that is down is part of the status, and no reason to have none. */
async function engineStatus(operation: OperationContext): Promise<EngineStatus> {
  try {
    const schemaState = schemaStateOf(await planMigration(operation));
    return { ...(await contentsOf(operation)), schemaState };
  } catch (error) {
    return { error: toError(error).message };
  }
}

export function schemaStateOf({ action, changes }: IndexMigration): NonNullable<EngineStatus['schemaState']> {
  if (action === 'none' || action === 'create') return action === 'none' ? 'current' : 'missing';
  return changes.some(isIncompleteness) ? 'incomplete' : 'outdated';
}

/** What the engine holds for an index. */
export async function contentsOf(
  operation: OperationContext,
): Promise<Pick<EngineStatus, 'collection' | 'kept' | 'rebuild'> & { documents: number }> {
  const collections = await operation.mapping.generations?.collections(operation.info.index);
  if (!collections) return { documents: await countDocuments(operation.mapping.engine, operation.index()) };
  const live = collections.find((collection) => collection.live);
  const rebuild = await rebuildStatus(operation);
  const kept = collections
    .map(({ name }) => name)
    .filter((name) => name !== live?.name && name !== rebuild?.collection);
  return { documents: live?.documents ?? 0, collection: live?.name, kept, ...(rebuild && { rebuild }) };
}

async function countDocuments(engine: Engine, index: IndexSchema): Promise<number> {
  const { total, totalIsLowerBound } = await engine.search(index, COUNT_ALL);
  if (!totalIsLowerBound) return total;
  let count = 0;
  for await (const documents of engine.scan(index)) count += documents.length;
  return count;
}

async function rebuildStatus({ notes }: OperationContext): Promise<RebuildStatus | undefined> {
  const rebuild = await notes?.read('rebuild');
  if (!notes || !rebuild) return undefined;
  const { imported = 0, skipped = 0, total = 0 } = (await notes.read(CHECKPOINT)) ?? {};
  return {
    collection: rebuild.collection,
    done: imported + skipped,
    total,
    running: seemsAlive((await notes.locks()).at(-1)),
  };
}
