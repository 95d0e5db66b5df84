import type { Engine } from './engine';

/** How a transaction or savepoint ended. */
export interface TransactionEnd {
  readonly committed: boolean;
  /** The transaction around a savepoint. */
  readonly parent?: object;
}

/** Lets the testing helpers write to the index from inside an open transaction, and take that back. */
export interface TransactionHooks {
  /** Runs work that writes to the index on behalf of `transaction`. */
  within<T>(transaction: object, work: () => Promise<T>): Promise<T>;
  /** Called for every transaction and savepoint, before its jobs are pushed. */
  ended(transaction: object, end: TransactionEnd): Promise<void>;
}

/** What only the testing helpers may set. */
export interface TestSettings {
  /** Holds every index. The engine that an index was meant for still names and validates it. */
  readonly testEngine?: Engine;
  readonly transactionHooks?: TransactionHooks;
}
