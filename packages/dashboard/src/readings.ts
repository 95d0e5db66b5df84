import type { Engine, IndexSchema, NodeReport, ParkedFailure, QueueCounts } from '@scout/core';
import { sharedState, type IndexMapping, type OperationContext, type Plugin } from '@scout/core/internal';
import PQueue from 'p-queue';
import type { IndexState } from './api';
import { stateReader } from './index-state';
import { messageOf } from './messages';
import { Reader, type Source } from './reader';

type Pace = Pick<Source<unknown>, 'pause' | 'patience' | 'silence'>;

const SECOND = 1000;
const MINUTE = 60 * SECOND;

/** A hundredth of the time goes into counting a table. A failure may be a timeout, which says nothing of the cost. */
const ROWS: Pace = {
  pause: (took, failed) => (failed ? Math.max(10 * SECOND, 5 * took) : Math.max(MINUTE, 100 * took)),
  patience: 250,
};

/** The outbox is scanned for its counts and for its failed rows. */
const QUEUE: Pace = {
  pause: (took, failed) => Math.max(2 * SECOND, failed ? took : Math.min(20 * took, MINUTE + took)),
  patience: 2 * SECOND,
  silence: 'The queue has not answered yet.',
};

/** An engine gives up on a node after two seconds, and its own report says more than `silence`. */
const ENGINE: Pace = {
  pause: (took, failed) => (failed ? SECOND : Math.max(SECOND, Math.min(5 * took, 5 * SECOND))),
  patience: 2.5 * SECOND,
  silence: 'The engine has not answered yet.',
};

const shared = sharedState('dashboard-readings', () => new WeakMap<Plugin, Readings>());

/** All that the dashboard reads of one ORM instance, shared by every handler, tenant and viewer. */
export class Readings {
  readonly queue: Reader<ReadonlyMap<string, QueueCounts>>;
  readonly failures: Reader<ParkedFailure[]>;
  private readonly indexes = new Map<IndexSchema, { rows: Reader<number>; state: Reader<IndexState> }>();
  private readonly engines = new Map<Engine, Reader<NodeReport[]>>();
  private readonly counting = new PQueue({ concurrency: 1 });

  private constructor(private readonly plugin: Plugin) {
    this.queue = this.reader(QUEUE, () => plugin.dispatcher.counts());
    this.failures = this.reader(QUEUE, () => plugin.queue.failures(undefined, {}));
  }

  static of(plugin: Plugin): Readings {
    return kept(shared, plugin, () => new Readings(plugin));
  }

  index(mapping: IndexMapping, schema: string | undefined): { rows: Reader<number>; state: Reader<IndexState> } {
    const { plugin } = this;
    const operation = (): OperationContext => plugin.operations(plugin.rows.em).context(mapping, { schema });
    return kept(this.indexes, mapping.schema(schema), () => ({
      rows: this.reader(ROWS, () => operation().indexer.count(operation().loading), this.counting),
      state: this.reader(ENGINE, stateReader(operation)),
    }));
  }

  nodes(engine: Engine): Reader<NodeReport[]> {
    return kept(this.engines, engine, () => this.reader(ENGINE, async () => engine.monitor?.() ?? []));
  }

  private reader<Value>(pace: Pace, read: () => Promise<Value>, line?: PQueue): Reader<Value> {
    const { dispatcher, rows } = this.plugin;
    return new Reader({
      ...pace,
      // What all viewers share must not depend on the request that happened to ask first.
      read: () => dispatcher.detached(read),
      inTurn: (work) => (line ? line.add(work) : work()),
      describe: (error) => messageOf(error, rows.em),
    });
  }
}

function kept<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}
