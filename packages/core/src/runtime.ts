import type { EntityManager, MikroORM } from '@mikro-orm/core';
import { Capture } from './capture/capture';
import type { Engine } from './contracts/engine';
import { ConfigurationError } from './contracts/errors';
import type { Finding } from './contracts/lifecycle';
import type { TestSettings } from './contracts/test-hooks';
import { Events } from './indexing/events';
import { JobRunner } from './indexing/job-runner';
import { Catalog } from './mapping/catalog';
import { addEntities, hideTriggers, onDiscovered } from './orm/compat';
import { checkHooks } from './orm/hooks/self-check';
import { logWarning } from './orm/log';
import { RowReader } from './orm/rows';
import { SyncRowReader } from './orm/sync-rows';
import type { ScoutOptions } from './plugin-options';
import { QueueControl } from './queue/control';
import { Dispatcher } from './queue/dispatcher';
import { memory } from './queue/memory';
import { sharedState } from './support/shared-state';

const EXTENSION = 'mikro-orm-scout';

/** How many open ORM instances use an engine. The last one closes it. */
const users = sharedState('engine-users', () => new WeakMap<Engine, number>());

/** The plugin's parts for one ORM instance. */
export class Runtime {
  readonly catalog: Catalog;
  readonly rows: RowReader;
  readonly events: Events;
  readonly sync: JobRunner;
  readonly dispatcher: Dispatcher;
  readonly capture: Capture;
  readonly queue = new QueueControl(this);
  private readonly engines: ReadonlySet<Engine>;
  private counted = true;

  private constructor(
    em: EntityManager,
    private readonly options: ScoutOptions & TestSettings,
  ) {
    this.catalog = new Catalog(em, options);
    this.rows = new RowReader(em);
    this.events = new Events(em, this.catalog);
    this.sync = new JobRunner(
      new SyncRowReader(em, options.syncRole),
      this.catalog,
      this.events,
      options,
      () => this.dispatcher,
    );
    const application = { em, indexes: this.catalog.mappings.map(({ id }) => id), prefix: options.prefix ?? '' };
    this.dispatcher = new Dispatcher(
      options.queue ?? memory(),
      application,
      this.sync,
      this.events,
      options.transactionHooks,
    );
    this.capture = new Capture(this.rows, this.catalog, this.dispatcher, options.nativeWrites ?? true);
    this.engines = new Set(this.catalog.mappings.map(({ engine }) => engine));
    for (const engine of this.engines) users.set(engine, (users.get(engine) ?? 0) + 1);
  }

  /** What start-up and the doctor say of a set-up that is accepted, and is not followed in full. */
  get warnings(): readonly Finding[] {
    return this.catalog.warnings;
  }

  static install(orm: MikroORM, options: ScoutOptions & TestSettings, started?: (runtime: Runtime) => void): void {
    addEntities(orm, options.queue?.entities?.(orm.config) ?? []);
    onDiscovered(orm, (em) => {
      if (orm.config.getExtension(EXTENSION)) {
        throw new ConfigurationError(
          "Scout.with() is in 'extensions' twice. Keep one; an index may name its own 'engine'.",
        );
      }
      checkHooks(orm, em);
      hideTriggers(orm);
      const runtime = new Runtime(em, options);
      orm.config.registerExtension(EXTENSION, () => runtime);
      runtime.capture.start();
      for (const { message, fix } of runtime.warnings) logWarning(em, `${message} ${fix}`);
      // The ORM has no hook for closing.
      const close = orm.close.bind(orm);
      orm.close = (force): Promise<void> => runtime.close().finally(() => close(force));
      started?.(runtime);
    });
  }

  static of(em: EntityManager): Runtime {
    const runtime = (em as Partial<EntityManager> | undefined)?.config?.getExtension<Runtime>(EXTENSION);
    if (runtime && 'getUnitOfWork' in em) return runtime;
    throw new ConfigurationError(
      "Scout.of() needs an entity manager of an ORM that has the plugin. Add Scout.with({ engine }) to 'extensions' in its config.",
    );
  }

  private async close(): Promise<void> {
    await this.dispatcher.close(this.options.closeTimeout ?? 10_000);
    if (this.counted) for (const engine of this.engines) users.set(engine, (users.get(engine) ?? 1) - 1);
    this.counted = false;
    await Promise.all([...this.engines].filter((engine) => users.get(engine) === 0).map((engine) => engine.close()));
  }
}
