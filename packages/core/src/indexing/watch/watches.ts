import { setTimeout as sleep } from 'node:timers/promises';
import { resyncJob } from '../../contracts/jobs';
import type { Job } from '../../contracts/queue';
import type { IndexMapping } from '../../mapping/index-mapping';
import { tenantOf } from '../../orm/metadata';
import type { SyncRowReader } from '../../orm/sync-rows';
import { RebuildState } from '../rebuild-state';
import { memoryState } from '../memory-state';
import type { RowIndexer } from '../row-indexer';
import { IndexWatch } from './index-watch';

import PQueue from 'p-queue';

/** The longest that closing waits for rounds under way, and to leave its notes. */
const CLOSING_MS = 500;

const INSPECTIONS_AT_ONCE = 8;

/** What the watches need of the queue. */
export interface WatchQueue {
  /** Aborts when the ORM closes. */
  readonly signal: AbortSignal;
  detached<T>(work: () => T): T;
  push(jobs: readonly Job[]): Promise<void>;
  depth(index: string): Promise<number>;
}

interface Parts {
  readonly rows: SyncRowReader;
  readonly queue: () => WatchQueue;
  readonly indexer: (mapping: IndexMapping) => RowIndexer;
  /** Runs jobs at once. In a queue they could take the place of a manual call that waits there. */
  readonly repair: (jobs: readonly Job[]) => Promise<void>;
}

/** The watch of each index and tenant that this process has dealt with. */
export class Watches {
  private readonly watches = new Map<IndexMapping, Map<string | undefined, IndexWatch>>();
  private readonly local = memoryState();
  private readonly refills = new Map<IndexWatch, Job>();

  constructor(private readonly parts: Parts) {}

  of(mapping: IndexMapping, schema: string | undefined): IndexWatch {
    const tenants = this.watches.get(mapping) ?? new Map<string | undefined, IndexWatch>();
    const watch = tenants.get(schema) ?? this.open(mapping, schema);
    this.watches.set(mapping, tenants.set(schema, watch));
    return watch;
  }

  /** The jobs that refill the indexes that were found lost, once. */
  takeRefills(): Job[] {
    const jobs = [...this.refills.values()];
    this.refills.clear();
    return jobs;
  }

  async queueRefills(): Promise<void> {
    const jobs = this.takeRefills();
    if (jobs.length > 0) await this.parts.queue().push(jobs);
  }

  /** A change of a shared row goes to the tenants that the engine lists, and so not to those that it has lost. */
  async inspectUnlisted(mapping: IndexMapping, listed: readonly (string | undefined)[]): Promise<void> {
    const present = new Set(listed);
    for (const [schema, watch] of this.watches.get(mapping) ?? [])
      if (!present.has(schema) && watch.completeness.known) await watch.inspect({ doubted: true });
  }

  /** Has a worker look at every index, so that it takes over from processes that have ended. It never rejects. */
  async start(mappings: readonly IndexMapping[]): Promise<void> {
    const { signal } = this.parts.queue();
    for (const mapping of mappings.filter(({ stateStore }) => stateStore)) {
      const tenants =
        (mapping.meta.schema ?? '*') === '*' && !signal.aborted ? await mapping.tenants().catch(() => []) : [];
      for (const schema of new Set([undefined, ...tenants]))
        if (!signal.aborted) await this.of(mapping, schema).round();
    }
  }

  /** `dropsJobs` if the queue dies with this process. */
  async close(dropsJobs: boolean): Promise<void> {
    const notes = this.all().flatMap((watch) => watch.close(dropsJobs));
    this.watches.clear();
    this.refills.clear();
    if (notes.length > 0) await Promise.race([Promise.allSettled(notes), sleep(CLOSING_MS, undefined, { ref: false })]);
  }

  private all(): IndexWatch[] {
    return [...this.watches.values()].flatMap((tenants) => [...tenants.values()]);
  }

  private open(mapping: IndexMapping, schema: string | undefined): IndexWatch {
    const { rows, repair } = this.parts;
    const queue = this.parts.queue();
    const notes = new RebuildState(mapping.stateStore ?? this.local, mapping.schema(schema).name);
    const indexer = this.parts.indexer(mapping);
    const watch: IndexWatch = new IndexWatch(
      { mapping, schema, notes, rows, indexer, signal: queue.signal },
      {
        repair,
        queued: () => queue.depth(mapping.id),
        refillDue: () => void this.refills.set(watch, resyncJob(mapping.id, schema)),
        found: async ({ lost, creating }) => {
          if (lost) await this.inspectKnown();
          // An engine creates the indexes that this one references with it.
          for (const { target } of creating ? mapping.references : [])
            await this.of(target, tenantOf(rows.em, target.meta, schema)).inspect({ doubted: true, creating });
        },
        inBackground: (round) =>
          queue.detached(async () => {
            await round();
            if (!queue.signal.aborted) await this.queueRefills();
          }),
      },
    );
    return watch;
  }

  /** An engine seldom loses only one index. One that cannot be asked now is found by its next write. */
  private async inspectKnown(): Promise<void> {
    const turns = new PQueue({ concurrency: INSPECTIONS_AT_ONCE });
    const known = this.all().filter(({ completeness }) => completeness.known);
    await Promise.allSettled(known.map((watch) => turns.add(() => watch.inspect({ doubted: true, afterLoss: true }))));
  }
}
