import type { EntityManager } from '@mikro-orm/core';
import { AffectedRows } from './capture/affected-rows';
import { Capture } from './capture/capture';
import { DependencyGraph } from './capture/dependency-graph';
import { ManualSync } from './capture/manual';
import { Pause } from './capture/pause';
import { TransactionBuffer } from './capture/transaction-buffer';
import type { TestSettings } from './contracts/test-hooks';
import { Events } from './indexing/events';
import { JobRunner } from './indexing/job-runner';
import { Catalog } from './mapping/catalog';
import { Operations } from './operations/operations';
import { dialectOf } from './orm/dialects';
import { watchWrites } from './orm/hooks';
import { WriteConnection } from './orm/hooks/connection';
import { RowReader } from './orm/rows';
import { SyncRowReader } from './orm/sync-rows';
import type { ScoutOptions } from './plugin-options';
import { QueueControl } from './queue/control';
import { Dispatcher } from './queue/dispatcher';
import { memory } from './queue/memory';
import { ReadRepair } from './search/read-repair';
import { Searcher, type MakeSearcher } from './search/searcher';

/** The plugin's parts for one ORM instance. Those that work for a caller are made from its entity manager. */
export interface Plugin {
  readonly catalog: Catalog;
  readonly rows: RowReader;
  readonly events: Events;
  readonly dispatcher: Dispatcher;
  readonly queue: QueueControl;
  readonly graph: DependencyGraph;
  readonly pause: Pause;
  readonly searcher: MakeSearcher;
  /** Puts the hooks into the ORM. */
  start(): void;
  manual(em: EntityManager): ManualSync;
  operations(em: EntityManager): Operations;
}

export function wire(em: EntityManager, options: ScoutOptions & TestSettings): Plugin {
  const catalog = new Catalog(em, options);
  const rows = new RowReader(em);
  const events = new Events(em, catalog);
  const runner = new JobRunner(new SyncRowReader(em, options.syncRole), catalog, events, options, () => dispatcher);
  const application = { em, indexes: catalog.mappings.map(({ id }) => id), prefix: options.prefix ?? '' };
  const dispatcher: Dispatcher = new Dispatcher(
    options.queue ?? memory(),
    application,
    runner,
    events,
    options.transactionHooks,
  );
  const graph = new DependencyGraph(em, catalog.mappings);
  const connection = new WriteConnection(em);
  const buffer = new TransactionBuffer(em, dispatcher);
  const capture = { graph, rows, connection, buffer, affectedRows: new AffectedRows(rows, connection, dialectOf(em)) };
  const pause = new Pause();
  const repair = new ReadRepair(rows, runner.watches, buffer);
  const searcher: MakeSearcher = (caller, subject, state) => new Searcher(catalog, repair, caller, subject, state);
  return {
    catalog,
    rows,
    events,
    dispatcher,
    queue: new QueueControl(dispatcher, catalog, events, runner.watches),
    graph,
    pause,
    searcher,
    start(): void {
      watchWrites(em, connection, new Capture(capture, catalog, pause, options.nativeWrites ?? true));
      buffer.watch();
    },
    manual: (caller) => new ManualSync(capture, catalog, caller),
    operations: (caller) => new Operations({ catalog, runner, dispatcher, events }, rows, caller),
  };
}
