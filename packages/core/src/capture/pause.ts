import { AsyncLocalStorage } from 'node:async_hooks';
import type { EntityMetadata } from '@mikro-orm/core';
import { overlaps } from '../orm/metadata';

interface Scope {
  /** All entities when absent. */
  readonly entities?: readonly EntityMetadata[];
  readonly outer?: Scope;
  active: boolean;
}

/** The state of `withoutSyncing`. */
export class Pause {
  private readonly scopes = new AsyncLocalStorage<Scope>();

  async run<T>(entities: readonly EntityMetadata[] | undefined, work: () => T | Promise<T>): Promise<T> {
    const scope: Scope = { entities, outer: this.scopes.getStore(), active: true };
    try {
      return await this.scopes.run(scope, work);
    } finally {
      // Timers and connections made inside keep the async context for as long as they live.
      scope.active = false;
    }
  }

  covers(meta: EntityMetadata): boolean {
    for (let scope = this.scopes.getStore(); scope; scope = scope.outer) {
      if (scope.active && (scope.entities?.some((entity) => overlaps(entity, meta)) ?? true)) return true;
    }
    return false;
  }
}
