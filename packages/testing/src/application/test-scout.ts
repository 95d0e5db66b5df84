import { MemoryCacheAdapter, type MikroORM } from '@mikro-orm/core';
import { ConfigurationError, immediate, type Failure, type ScoutExtension, type ScoutOptions } from '@scout/core';
import { checkOptions, install, is, SCOUT_RULES } from '@scout/core/internal';
import { embedded } from '../../../embedded/src';
import { Journal } from './journal';
import { Recorder } from './recorder';
import { stagingQueue } from './staging-queue';

/**
 * The options of `Scout.with`. `queue`, `state` and `cache` may be among them, and are not used. `engine` only refuses
 * the mappings that it would refuse in production, for which it needs no server.
 */
export interface TestScoutOptions extends Partial<ScoutOptions> {
  /** For suites that wrap each test in a transaction: a write is indexed at once, and a rollback takes it back. */
  transactional?: boolean;
}

/** An entity class, an index, the name of either, or one entity. */
type Subject = object | string;

/** A primary key, as a tuple when it is composite, or an object with some fields of the document. */
type Match = string | number | bigint | object;

/**
 * The plugin for tests, and assertions on its indexes. Every method but `takeFailures` throws if a row has failed to
 * sync, and so does `orm.close()`.
 */
export interface TestScout extends ScoutExtension {
  /** Asserts that a document was stored. */
  assertSynced(subject: Subject, ...match: Match[]): void;
  /** Asserts that a row which was in the index has left it. */
  assertRemoved(subject: Subject, ...match: Match[]): void;
  /** Asserts that no document was stored or removed: none at all, or none that matches. */
  assertNothingSynced(subject?: Subject, ...match: Match[]): void;
  /** Gives the failures so far, for a test that expects some. They are then no longer thrown. */
  takeFailures(): Failure[];
  /** Makes the assertions forget what has happened. The indexes keep their documents. */
  clearHistory(): void;
  /** Empties the indexes, the history and the cache of field values. */
  reset(): Promise<void>;
}

/**
 * Takes the place of `Scout.with` in tests: every index is in memory, and commits wait for it. Each ORM instance that
 * starts with it gets empty indexes of its own, and the methods speak of the latest.
 *
 * @example
 * const search = testScout({ indexes });
 * const orm = await MikroORM.init({ ...config, extensions: [search] });
 */
export function testScout(options: TestScoutOptions = {}): TestScout {
  checkOptions('testScout()', options, { ...SCOUT_RULES, transactional: is.boolean });
  const { transactional = false, ...plugin } = options;
  const cache = new MemoryCacheAdapter({ expiration: Infinity });
  let latest: Recorder | undefined;

  function register(orm: MikroORM): void {
    const journal = new Journal(embedded({ path: ':memory:' }));
    const mode = transactional ? { queue: stagingQueue, transactionHooks: journal } : { queue: immediate() };
    const engines = { engine: plugin.engine ?? journal.engine, testEngine: journal.engine };
    install(orm, { ...plugin, ...mode, ...engines, state: undefined, cache }, (plugin) => {
      const recorder = (latest = new Recorder(plugin, journal));
      const close = orm.close.bind(orm);
      orm.close = (force): Promise<void> => close(force).then(() => recorder.throwFailures());
    });
  }

  function recorder(): Recorder {
    if (latest) return latest;
    throw new ConfigurationError("No ORM has started with this testScout(). Add it to 'extensions' in the config.");
  }

  return {
    register,
    assertSynced: (...args) => recorder().assertSome('assertSynced', 'synced', args),
    assertRemoved: (...args) => recorder().assertSome('assertRemoved', 'removed', args),
    assertNothingSynced: (...args) => recorder().assertNone('assertNothingSynced', args),
    takeFailures: () => recorder().takeFailures(),
    clearHistory(): void {
      recorder().journal.history.clear();
      recorder().throwFailures();
    },
    async reset(): Promise<void> {
      cache.clear();
      await recorder().journal.reset();
      recorder().throwFailures();
    },
  };
}
