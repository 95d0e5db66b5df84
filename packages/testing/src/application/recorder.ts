import { AssertionError } from 'node:assert';
import type { Failure } from '@scout/core';
import { show, type Plugin } from '@scout/core/internal';
import type { Journal } from './journal';
import { matcher } from './matching';
import { describeChanges, describeFailures } from './messages';
import type { Change } from './recording-engine';

/** Holds what happened to one ORM instance's indexes against what a test expects. */
export class Recorder {
  /** By row and reason, because a transaction that commits syncs its rows a second time. */
  private readonly failures = new Map<string, Failure>();

  constructor(
    private readonly plugin: Plugin,
    readonly journal: Journal,
  ) {
    plugin.events.on('failed', (failure) => {
      this.failures.set(JSON.stringify([failure.index, show(failure.key), failure.reason]), failure);
    });
  }

  assertSome(call: string, verb: 'synced' | 'removed', args: readonly unknown[]): void {
    this.throwFailures();
    const { label, matches } = matcher(this.plugin, call, args);
    const changes = [...this.journal.history];
    const wanted = (change: Change): boolean => (verb === 'synced' ? change.after !== undefined : change.removed);
    if (changes.some((change) => wanted(change) && matches(change))) return;
    // The nearest misses come first, so that a long list does not cut them off.
    const near = matcher(this.plugin, call, args.slice(0, 1)).matches;
    this.fail(`Expected ${label} to be ${verb}.`, [...changes.filter(near), ...changes.filter((item) => !near(item))]);
  }

  assertNone(call: string, args: readonly unknown[]): void {
    this.throwFailures();
    const about = args.length > 0 ? matcher(this.plugin, call, args) : undefined;
    const changes = [...this.journal.history].filter((change) => about?.matches(change) ?? true);
    if (changes.length > 0) this.fail(`Expected nothing to be synced${about ? ` for ${about.label}` : ''}.`, changes);
  }

  takeFailures(): Failure[] {
    const failures = [...this.failures.values()];
    this.failures.clear();
    return failures;
  }

  /** Throws for each failure once, so that it fails the test that caused it and not all that follow. */
  throwFailures(): void {
    const failures = this.takeFailures();
    if (failures.length === 0) return;
    throw Object.assign(new AssertionError({ message: describeFailures(failures), operator: 'fail' }), {
      cause: failures[0]?.error,
    });
  }

  private fail(expectation: string, changes: readonly Change[]): never {
    throw new AssertionError({ message: `${expectation} ${describeChanges(this.plugin, changes)}`, operator: 'fail' });
  }
}
