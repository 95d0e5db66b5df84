import { RebuildError } from '../contracts/errors';
import type { CollectionInfo, Generations } from '../contracts/lifecycle';
import { PAGE, type RebuildState } from '../indexing/rebuild-state';
import { groupBy } from '../support/lists';
import { show } from '../support/options';
import { pause } from '../support/retry';
import { collectionShortfall } from './counts';
import type { Lock } from './lock';
import type { OperationContext } from './operation-context';
import type { Tally } from './tally';

export const CHECKPOINT = 'checkpoint-rebuild';

/** Writers may fill the journal as fast as it is replayed. What they add is in the new collection already. */
const SPARE_PAGES = 4;
const NAMED_FAILURES = 10;
/** Lets searches that have just found the old collection finish. */
const LINGER_MS = 500;
/** Lets the queues of other processes deliver what they hold. */
const IN_FLIGHT_MS = 1000;

/** What fills a collection, as far as the swap needs to know. */
interface Filler {
  readonly tally: Tally;
  /** Notes rows that are about to leave the journal, so that a crash does not lose them. */
  save?(pending: readonly string[]): Promise<void>;
}

/** The steps by which an index goes from one collection to another, under its lock. Any can be cut short and redone. */
export class Swap {
  constructor(
    readonly operation: OperationContext,
    private readonly generations: Generations,
    readonly notes: RebuildState,
    private readonly lock: Lock,
  ) {}

  collections(): Promise<CollectionInfo[]> {
    return this.operation.retrying(() => this.generations.collections(this.operation.info.index));
  }

  async history(): Promise<{ previous: readonly string[]; last: number }> {
    return (await this.operation.retrying(() => this.notes.read('history'))) ?? { previous: [], last: 0 };
  }

  /** Makes an empty collection. No handle is given twice, so a writer that is late cannot reach a namesake. */
  async create(): Promise<string> {
    const { operation } = this;
    const history = await this.history();
    const { index } = operation.info;
    const handle = (serial: number): string => this.generations.handle?.(index, serial) ?? `${index}@${serial}`;
    const taken = (await this.collections()).map(({ name }) => name);
    let last = history.last + 1;
    // The history may be younger than the index, as in another state store.
    while (taken.includes(handle(last))) last++;
    const collection = handle(last);
    await operation.retrying(() => this.notes.write('history', { ...history, last }));
    await operation.retrying(() => operation.mapping.engine.create(operation.index(collection)));
    return collection;
  }

  /** From here on every write reaches `collection` and the journal. What was committed before is the filler's to read. */
  announce(collection: string, swapped?: true): Promise<void> {
    return this.operation.retrying(() =>
      this.notes.write('rebuild', { collection, mapping: this.operation.fingerprint, swapped }),
    );
  }

  /** Replays the journal and makes `collection` live. It gives the collection that was. `total` is the count before a copy. */
  async promote(
    collection: string,
    filler: Filler,
    { allowFailures, force, total }: { allowFailures?: boolean; force?: boolean; total?: number },
  ): Promise<string | undefined> {
    const { operation, lock } = this;
    const { tally } = filler;
    await this.replay(collection, filler, Math.ceil((tally.imported + tally.skipped) / PAGE) + SPARE_PAGES);
    if (tally.failed > 0 && !allowFailures) {
      await this.abandon();
      throw rejection(operation, tally);
    }
    const shortfall = force || total === undefined ? undefined : await this.shortfall(collection, tally, total);
    if (shortfall) {
      await this.abandon();
      throw new RebuildError(
        `'${operation.info.index}' was left as it is, since ${shortfall}. Run scout:doctor, or swap all the same: --force.`,
      );
    }
    const history = await this.history();
    const before = (await this.collections()).find(({ live }) => live)?.name;
    const previous = [...history.previous.filter((name) => name !== before), ...(before ? [before] : [])];
    operation.signal.throwIfAborted();
    await lock.confirm();
    await operation.retrying(() => this.notes.write('history', { ...history, previous }));
    await operation.retrying(() => this.generations.promote(operation.index(), collection));
    return before;
  }

  /** After the swap: writers reach the collection by themselves, and what they noted before is replayed. */
  async complete(collection: string, filler: Filler): Promise<void> {
    await this.announce(collection, true);
    await this.operation.filling(async () => {
      await this.replay(collection, filler, Infinity);
      return filler.tally;
    });
    await this.operation.retrying(() => this.notes.remove('rebuild', CHECKPOINT, 'backfill'));
  }

  /** Withdraws a rebuild that never swapped, and removes the collection that it made. Says whether there was one. */
  async abandon(): Promise<boolean> {
    const { operation, notes } = this;
    await this.lock.confirm();
    const unfinished = await operation.retrying(() => notes.read('rebuild'));
    await operation.retrying(() => notes.remove('rebuild', CHECKPOINT));
    await operation.retrying(() => notes.clear('journal'));
    if (unfinished) await this.prune(Infinity);
    return unfinished !== undefined;
  }

  /** Removes every collection but the live one and the last `keep` that were, and gives their names. */
  async prune(keep: number): Promise<string[]> {
    const { operation } = this;
    const history = await this.history();
    const others = (await this.collections()).filter(({ live }) => !live).map(({ name }) => name);
    const previous = keep > 0 ? history.previous.filter((name) => others.includes(name)).slice(-keep) : [];
    const removed = others.filter((name) => !previous.includes(name));
    if (keep === 0) await pause(LINGER_MS);
    await this.lock.confirm();
    for (const name of removed) await operation.retrying(() => this.generations.discard(operation.info.index, name));
    await operation.retrying(() => this.notes.write('history', { ...history, previous }));
    return removed;
  }

  /** Rows that were committed during the copy may still be on their way, so a shortfall must last. */
  private async shortfall(collection: string, tally: Tally, total: number): Promise<string | undefined> {
    const { operation } = this;
    const look = async (): Promise<string | undefined> => {
      const documents = (await this.collections()).find(({ name }) => name === collection)?.documents ?? 0;
      return collectionShortfall(operation, { name: collection, documents }, tally, total);
    };
    if (!(await look())) return undefined;
    await operation.live.dispatcher.drain();
    await pause(IN_FLIGHT_MS, operation.signal);
    return look();
  }

  /** A row leaves the journal before it is read, so a later change puts it back. */
  private async replay(collection: string, filler: Filler, mostPages: number): Promise<void> {
    const { operation, notes } = this;
    for (let pages = 0; pages < mostPages; pages++) {
      const page = await operation.retrying(() => notes.journal());
      if (page.size === 0) return;
      const keys = [...page.keys()];
      await filler.save?.(keys);
      await operation.retrying(() => notes.delete('journal', keys));
      for (const [action, rows] of groupBy(keys, (key) => page.get(key))) {
        const outcomes = await (action === 'remove'
          ? operation.retrying(() => operation.indexer.remove(rows, { ...operation.loading, collection }))
          : operation.sync(rows, { collection, force: action === 'add' }));
        filler.tally.revise(outcomes);
      }
      if (page.size < PAGE && mostPages < Infinity) return;
    }
  }
}

function rejection({ info }: OperationContext, { failed, result: { failures } }: Tally): RebuildError {
  const named = failures
    .slice(0, NAMED_FAILURES)
    .map(({ entity, key, reason }) => `${entity} ${show(key)} (${reason})`);
  const more = failed > named.length ? `, and ${failed - named.length} more` : '';
  return new RebuildError(
    `'${info.index}' was left as it is, since ${failed === 1 ? '1 row' : `${failed} rows`} could not be indexed: ${named.join(', ')}${more}. ` +
      'Mend them, or swap without them: --allow-failures.',
    failures,
  );
}
