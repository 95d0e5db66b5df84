import type { Engine } from './contracts/engine';

/** An engine that stores nothing and finds nothing: for turning search off. */
export function nullEngine(): Engine {
  return {
    name: 'null',
    capabilities: new Set(['text', 'prefix', 'accents', 'typos', 'filter', 'sort', 'distinct']),
    create: () => Promise.resolve(false),
    drop: () => Promise.resolve(false),
    clear: () => Promise.resolve(),
    list: () => Promise.resolve([]),
    upsert: () => Promise.resolve([]),
    delete: () => Promise.resolve(),
    deleteWhere: () => Promise.resolve(),
    async *scan() {},
    search: () => Promise.resolve({ hits: [], total: 0, raw: null }),
    close: () => Promise.resolve(),
  };
}
