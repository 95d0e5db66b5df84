import type { Engine, IndexSchema, SearchDocument } from 'mikro-orm-scout';
import { gate, intercepted } from './gate';

export const books = (count: number) =>
  Array.from({ length: count }, (_, at) => ({ id: at + 1, title: `Book ${at + 1}`, year: 1901 + at }));

type Hook = (index: IndexSchema, documents: SearchDocument[]) => unknown;

/** An engine that calls `hooks.before` ahead of each upsert, which may hold it up or fail it. */
export function hooked(real: Engine) {
  const hooks: { before?: Hook } = {};
  const engine = intercepted(real, async (name, call, [index, documents]) => {
    if (name === 'upsert') await hooks.before?.(index as IndexSchema, documents as SearchDocument[]);
    return call();
  });
  /** Holds up the first upsert that has this document. */
  function holdAt(id: string) {
    const [arrival, release] = [gate(), gate()];
    hooks.before = async (_index, documents) => {
      if (!documents.some((document) => document.id === id)) return;
      hooks.before = undefined;
      arrival.open();
      await release.opened;
    };
    return { arrived: arrival.opened, release: release.open };
  }
  return { engine, hooks, holdAt };
}

/** Options that stop a walk once `rows` are done. */
export function stoppingAt(rows: number) {
  const controller = new AbortController();
  const onProgress = ({ done }: { done: number }) => void (done >= rows && controller.abort(new Error('Stopped.')));
  return { signal: controller.signal, onProgress };
}

export const EQUAL = { missing: 0, stale: 0, orphaned: 0 };
