import type { Job } from '../contracts/queue';
import type { Condition } from '../orm/conditions';
import type { OperationContext } from './operation-context';

/** Each range has one chunk in the queue at a time, so this also bounds how much a live change may wait behind. */
const MOST_RANGES = 64;

/**
 * The jobs that import a table. The database says where each range ends, so any key that it can order will do. A
 * condition cannot travel in a job: its rows are named one by one.
 */
export async function* importJobs(
  { rows, mapping, db: { schema } }: OperationContext,
  { where, total, chunk }: { where: Condition; total: number; chunk: number },
): AsyncGenerator<Job[]> {
  const base = { index: mapping.id, schema };
  if (Reflect.ownKeys(where).length > 0) {
    for await (const keys of rows.pages(mapping.meta, where, { schema, limit: chunk }))
      yield keys.map((key) => ({ ...base, action: 'sync', key }));
    return;
  }
  const size = Math.max(chunk, Math.ceil(total / MOST_RANGES));
  let after: string | undefined;
  for (let left = total - size; left > 0; left -= size) {
    const [key] = await rows.page(mapping.meta, where, { schema, after, offset: size - 1, limit: 1 });
    if (key === undefined) break;
    yield [{ ...base, action: 'range', key, after }];
    after = key;
  }
  yield [{ ...base, action: 'range', key: '', after }];
}
