import type { IndexMigration } from '@scout/core';
import { contentsOf, planMigration, schemaStateOf, type OperationContext } from '@scout/core/internal';
import type { IndexState } from './api';

const PLAN_LIFE_MS = 30_000;

/** Comparing a schema takes many requests, so one that was current is trusted for a while, or until the alias moves or documents go. */
export function stateReader(newOperation: () => OperationContext): () => Promise<IndexState> {
  let last: { plan: IndexMigration; collection: string | undefined; documents: number; at: number } | undefined;
  return async () => {
    const operation = newOperation();
    const { kept = [], ...contents } = await contentsOf(operation);
    const { collection, documents } = contents;
    const at = performance.now();
    if (
      last?.plan.action !== 'none' ||
      last.collection !== collection ||
      documents < last.documents ||
      at - last.at > PLAN_LIFE_MS
    )
      last = { plan: await planMigration(operation), collection, documents, at };
    return { ...contents, kept, schemaState: schemaStateOf(last.plan), changes: last.plan.changes };
  };
}
