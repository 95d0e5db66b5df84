import type { IndexSchema } from '@scout/core';
import type { Connection } from '../sqlite/connection';
import type { Store } from '../sqlite/store';
import { findGeneration, saveGeneration } from './catalog';
import { decodeFields } from './codec';
import { derive, removeDerived } from './derive';
import {
  dropDerivedTables,
  missingSlots,
  nextLayout,
  resetDerivedTables,
  tablesOf,
  type Generation,
} from './generation';

const BATCH = 1000;

/**
 * Runs `work` in a transaction in which the collection has the slots of `index`'s fields. It gives nothing for a missing
 * collection. Slots that it lacks are first filled from the stored documents, in short transactions between which the
 * event loop, other writers and the searches that need no new slot go on.
 */
export async function withSlots<T>(
  store: Store,
  mode: 'read' | 'write',
  index: IndexSchema,
  work: (db: Connection, generation: Generation) => T,
): Promise<T | undefined> {
  for (;;) {
    const done = await store[mode]((db): { value?: T } | undefined => {
      const generation = findGeneration(db, index);
      if (!generation) return {};
      return missingSlots(generation.slots, index).length === 0 ? { value: work(db, generation) } : undefined;
    });
    if (done) return done.value;
    await store.writeInSteps((db) => fillSome(db, index));
  }
}

/** Takes the next layout one batch further, whoever began it, and says whether there is more to do. */
function fillSome(db: Connection, index: IndexSchema): boolean {
  const generation = findGeneration(db, index);
  const missing = generation ? missingSlots(generation.slots, index) : [];
  if (!generation || missing.length === 0) return false;
  const { slots, after } = generation.next ?? { slots: [...generation.slots, ...missing], after: 0 };
  const layout = nextLayout(generation, slots);
  if (!generation.next) resetDerivedTables(db, layout);

  const rows = db.all<{ number: number; body: string; unstored: string | null }>(
    `SELECT number, body, unstored FROM ${tablesOf(generation).documents} WHERE number > ? ORDER BY number LIMIT ${BATCH}`,
    after,
  );
  for (const { number, body, unstored } of rows) {
    // Writers fill both layouts meanwhile.
    if (generation.next) removeDerived(db, layout, number);
    derive(db, layout, number, { ...decodeFields(body), ...decodeFields(unstored ?? '{}') });
  }
  const last = rows[BATCH - 1];
  if (!last) dropDerivedTables(db, generation);
  saveGeneration(db, {
    ...generation,
    ...(last ? { next: { slots, after: last.number } } : { ...layout, next: null }),
  });
  return last !== undefined;
}
