import { AsyncLocalStorage } from 'node:async_hooks';
import type { Engine } from '@scout/core';
import type { TransactionEnd, TransactionHooks } from '@scout/core/internal';
import { RecordingEngine, type Change } from './recording-engine';

/** The changes to one ORM instance's indexes. Those of a transaction are undone when it rolls back. */
export class Journal implements TransactionHooks {
  readonly engine: RecordingEngine;
  /** What the assertions see, oldest first. */
  readonly history = new Set<Change>();
  private readonly writer = new AsyncLocalStorage<object>();
  private uncommitted: { change: Change; transaction: object }[] = [];

  constructor(engine: Engine) {
    this.engine = new RecordingEngine(engine, (change) => {
      const transaction = this.writer.getStore();
      if (transaction) this.uncommitted.push({ change, transaction });
      this.history.add(change);
    });
  }

  within<T>(transaction: object, work: () => Promise<T>): Promise<T> {
    return this.writer.run(transaction, work);
  }

  async ended(transaction: object, { committed, parent }: TransactionEnd): Promise<void> {
    const own = this.uncommitted.filter((entry) => entry.transaction === transaction);
    if (committed && parent) {
      for (const entry of own) entry.transaction = parent;
      return;
    }
    this.uncommitted = this.uncommitted.filter((entry) => entry.transaction !== transaction);
    if (committed) return;
    const changes = own.map(({ change }) => change);
    for (const change of changes) this.history.delete(change);
    await this.engine.undo(changes);
  }

  /** Removes every index for good: no rollback brings a document back. */
  async reset(): Promise<void> {
    for (const name of await this.engine.list()) await this.engine.drop(name);
    this.uncommitted = [];
    this.history.clear();
  }
}
