import { RebuildError, UnsupportedError } from '../contracts/errors';
import type { IndexInfo } from '../contracts/events';
import { logWarning } from '../orm/log';
import { is, show, type Rule } from '../support/options';
import { countTable } from './counts';
import { intoRule } from './import';
import { Lock } from './lock';
import type { OperationContext } from './operation-context';
import { CHECKPOINT, Swap } from './swap';
import { COPY_RULES, TableImporter, WALK_RULES, type CopyOptions, type WalkOptions } from './table-importer';
import { mergeResults, type ImportResult } from './tally';
import { Verifier } from './verifier';

interface SwapOptions extends WalkOptions {
  /** Swaps although some rows could not be indexed. They are then in the result. */
  allowFailures?: boolean;
  /** Swaps although the collection lacks over half of the rows that the database counts, or sync may not see them all. */
  force?: boolean;
}

export interface RebuildOptions extends SwapOptions, CopyOptions {
  /** How many earlier collections stay, for `rollback`. 1 by default; `true` is 1 and `false` is 0. */
  keep?: number | boolean;
  /** Goes on where a rebuild with the same fields was interrupted, or else starts at the beginning. */
  resume?: boolean;
}

export interface RollbackOptions extends SwapOptions {
  /** A kept collection. By default the one that was live before this one. */
  to?: string;
}

export interface SwappedIndex extends IndexInfo {
  /** The collection that is live now, and the one that was. */
  readonly collection: string;
  readonly previous?: string;
  /** The old collections that were removed. */
  readonly removed: readonly string[];
}

/** For a rollback, the counts are those of the rows that had to be repaired. */
export interface RebuildResult extends ImportResult {
  readonly indexes: readonly SwappedIndex[];
}

const SWAP_RULES: Record<keyof SwapOptions, Rule> = { ...WALK_RULES, allowFailures: is.boolean, force: is.boolean };

export const REBUILD_RULES: Record<keyof RebuildOptions, Rule> = {
  ...SWAP_RULES,
  ...COPY_RULES,
  keep: [(value) => is.natural[0](value) || is.boolean[0](value), 'a number of collections, 0 or more'],
  resume: is.boolean,
};

export const ROLLBACK_RULES: Record<keyof RollbackOptions, Rule> = { ...SWAP_RULES, to: intoRule };

/** Fills a new collection while the old one serves, and leads the index's name to it. */
export function rebuild(given: OperationContext, options: RebuildOptions): Promise<RebuildResult> {
  return swapping(given, options, async (swap) => {
    const { operation } = swap;
    const { resume = false, keep = 1 } = options;
    const total = await countTable(operation);
    const unfinished = await operation.retrying(() => swap.notes.read('rebuild'));
    const collections = await swap.collections();
    const same = resume && unfinished?.mapping === operation.fingerprint;
    const begun = same ? collections.find(({ name }) => name === unfinished.collection) : undefined;
    // What a rollback left unfinished is an old collection, which a copy would not rid of orphans.
    const resumed = begun && (begun.live || !(await swap.history()).previous.includes(begun.name)) ? begun : undefined;
    if (!resumed) await clearUp(swap);
    // Writers would otherwise race with the swap to give the name its first collection.
    if (collections.length === 0) await operation.retrying(() => operation.create(true));
    const collection = resumed?.name ?? (await swap.create());
    if (!resumed) await swap.announce(collection);

    const importer = new TableImporter(operation, { ...options, collection, checkpoint: CHECKPOINT });
    await importer.run(total, resumed !== undefined);
    await importer.save([]);
    const previous = resumed?.live
      ? (await swap.history()).previous.at(-1)
      : await swap.promote(collection, importer, { ...options, total });
    await swap.complete(collection, importer);
    const removed = await swap.prune(Number(keep));
    return { ...importer.tally.result, indexes: [{ ...operation.info, collection, previous, removed }] };
  });
}

/** Repairs a kept collection, and leads the index's name back to it. The one that it replaces is kept in turn. */
export function rollback(given: OperationContext, options: RollbackOptions): Promise<RebuildResult> {
  return swapping(given, options, async (swap) => {
    const { operation } = swap;
    const collection = await keptCollection(swap, options.to);
    await clearUp(swap);
    await swap.announce(collection);
    const verifier = new Verifier(operation, { ...options, collection, repair: true });
    let previous: string | undefined;
    try {
      await verifier.run();
      previous = await swap.promote(collection, verifier, options);
    } catch (error) {
      // There is nothing to resume, so writers need not go on feeding it.
      await clearUp(swap).catch(() => undefined);
      throw error;
    }
    await swap.complete(collection, verifier);
    const removed = await swap.prune(Infinity);
    return { ...verifier.tally.result, indexes: [{ ...operation.info, collection, previous, removed }] };
  });
}

/** Gives up an interrupted rebuild, and says whether there was one. */
export function abandonRebuild(operation: OperationContext): Promise<boolean> {
  return locked(operation, clearUp);
}

/** One that was cut short after its swap is completed, since its collection is live. */
async function clearUp(swap: Swap): Promise<boolean> {
  const { operation } = swap;
  const unfinished = await operation.retrying(() => swap.notes.read('rebuild'));
  const live = (await swap.collections()).find((collection) => collection.live);
  if (!live || live.name !== unfinished?.collection) return swap.abandon();
  const importer = new TableImporter(operation, { collection: live.name, checkpoint: CHECKPOINT });
  await importer.takeUp(false);
  await swap.complete(live.name, importer);
  return true;
}

async function keptCollection(swap: Swap, wanted: string | undefined): Promise<string> {
  const { entity, index } = swap.operation.info;
  const others = (await swap.collections()).filter(({ live }) => !live).map(({ name }) => name);
  const kept = (await swap.history()).previous.filter((name) => others.includes(name));
  const collection = wanted ?? kept.at(-1);
  if (collection && kept.includes(collection)) return collection;
  throw new RebuildError(
    kept.length > 0
      ? `${entity}: '${index}' has no earlier collection ${show(wanted)}. It has ${kept.join(', ')}.`
      : `${entity}: '${index}' has no earlier collection to return to. Run scout:rebuild with the code that you want.`,
  );
}

async function swapping(
  operation: OperationContext,
  { force }: SwapOptions,
  work: (swap: Swap) => Promise<RebuildResult>,
): Promise<RebuildResult> {
  const obstacle = operation.live.catalog.references.rebuildObstacle(operation.mapping);
  if (obstacle) throw new RebuildError(obstacle);
  const restriction = await operation.restriction();
  if (restriction && !force)
    throw new RebuildError(`${restriction.error.message} Or swap in the rows that it sees: --force.`);
  if (restriction) logWarning(operation.rows.em, restriction.error.message);
  return locked(operation, work);
}

async function locked<T>(operation: OperationContext, work: (swap: Swap) => Promise<T>): Promise<T> {
  const { notes, info, mapping } = operation;
  const generations = operation.generations('a rebuild');
  if (!notes)
    throw new UnsupportedError(
      `${info.entity}: a rebuild needs a state store, and ${mapping.engine.name} is none. Give Scout.with() a 'state'.`,
    );
  // A name that is somebody else's is refused before anything is written beside it.
  await operation.retrying(() => generations.collections(info.index));
  operation.signal.throwIfAborted();
  const lock = new Lock(operation, notes);
  return lock.hold((held) => work(new Swap(held, generations, notes, lock)));
}

export function mergeSwaps(results: readonly RebuildResult[]): RebuildResult {
  return { ...mergeResults(results), indexes: results.flatMap(({ indexes }) => indexes) };
}
