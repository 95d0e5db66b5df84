import type { EntityManager } from '@mikro-orm/core';
import { Capture } from './capture/capture';
import { ManualSync } from './capture/manual';
import type { TestSettings } from './contracts/test-hooks';
import { Events } from './indexing/events';
import { JobRunner } from './indexing/job-runner';
import { Catalog } from './mapping/catalog';
import { Operations } from './operations/operations';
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
  readonly capture: Capture;
  readonly searcher: MakeSearcher;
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
  const capture = new Capture(rows, catalog, dispatcher, options.nativeWrites ?? true);
  const repair = new ReadRepair(rows, runner.watches, capture.transactions);
  const searcher: MakeSearcher = (caller, subject, state) => new Searcher(catalog, repair, caller, subject, state);
  return {
    catalog,
    rows,
    events,
    dispatcher,
    queue: new QueueControl(dispatcher, catalog, events, runner.watches),
    capture,
    searcher,
    manual: (caller) => new ManualSync({ capture, catalog, rows }, caller),
    operations: (caller) => new Operations({ catalog, runner, dispatcher, events }, rows, searcher, caller),
  };
}
