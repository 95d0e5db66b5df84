import type { FilterQuery } from '@mikro-orm/core';
import { QueryError } from '../errors';
import { conditionPaths } from '../mapping/conditions';
import { spellOut } from '../orm/compat';
import { toDatabaseCondition, type Condition } from '../orm/conditions';
import { resyncJob } from '../queue/jobs';
import { checkOptions, is, type Rule } from '../support/options';
import { Copier, COPY_RULES, IMPORT_CHUNK, type CopyOptions } from './copier';
import { walkShortfall } from './counts';
import { importJobs } from './queued-import';
import { Tally, type ImportResult } from './tally';
import { digest, type Task } from './task';

export interface ImportOptions<T = object> extends CopyOptions {
  /** Deletes the index first, and makes it anew from the mapping. Searches come up short until the import ends. */
  fresh?: boolean;
  /** Imports only the rows that match. */
  where?: FilterQuery<T>;
  /** Goes on where the same import was interrupted, or else starts at the beginning. */
  resume?: boolean;
  /** One physical collection to write to, in place of the live one. */
  into?: string;
  /** Leaves the work to the queue's workers, in ranges of keys. Rows that fail are then parked. */
  queue?: boolean;
}

export const intoRule: Rule = [
  (value) => typeof value === 'string' && /^\w[\w.~-]*(@\d+)?$/.test(value),
  "the name of a collection, such as 'book@2'",
];

const RULES: Record<keyof ImportOptions, Rule> = {
  ...COPY_RULES,
  fresh: is.boolean,
  where: [(value) => typeof value === 'object' && value !== null, 'a MikroORM condition'],
  resume: is.boolean,
  into: intoRule,
  queue: is.boolean,
};

const CLASHES = [
  ['fresh', 'resume'],
  ['fresh', 'into'],
  ['queue', 'resume'],
  ['queue', 'into'],
] as const;

export function checkImportOptions(options: ImportOptions): void {
  checkOptions('import()', options, RULES, QueryError);
  const clash = CLASHES.find((names) => names.every((name) => options[name]));
  if (clash) throw new QueryError(`import(): give either '${clash[0]}' or '${clash[1]}', not both.`);
}

/** Tries all that can be refused, such as the condition, so that a mistake never costs an index. Gives the import. */
export async function prepareImport(task: Task, options: ImportOptions): Promise<() => Promise<ImportResult>> {
  const where = conditionOf(task, options.where ?? {});
  if (options.queue) task.runtime.queue.requireWorkers('A queued import');
  const total = await task.rows.count(task.mapping.meta, where, task.place);
  await task.checkInto(options.into);
  const { error } = (await task.restriction()) ?? {};
  if (error && options.fresh) throw error;
  return async () => {
    const result = await importRows(task, { where, total }, options);
    return error ? withFailure(task, result, error) : result;
  };
}

/** Rows that are hidden cannot be counted, and so are one failure. */
function withFailure({ runtime, mapping, place }: Task, result: ImportResult, error: Error): ImportResult {
  const failure = { job: resyncJob(mapping.id, place.schema), error };
  runtime.events.failed([failure], false);
  return { ...result, failed: result.failed + 1, failures: [runtime.events.describe(failure), ...result.failures] };
}

/** Copies the rows of one table into one index, which it creates if need be. */
async function importRows(
  task: Task,
  { where, total }: { where: Condition; total: number },
  options: ImportOptions,
): Promise<ImportResult> {
  const { runtime, mapping, place, info } = task;
  const { into, queue, resume = false, chunk = IMPORT_CHUNK } = options;
  task.signal.throwIfAborted();
  const whole = into === undefined && Reflect.ownKeys(where).length === 0;
  const created = await task.retrying(() =>
    into === undefined ? task.create(whole) : mapping.engine.create(task.index(into)),
  );

  if (queue) {
    for await (const jobs of importJobs(task.rows, { mapping, schema: place.schema, where, total, chunk })) {
      task.signal.throwIfAborted();
      await runtime.dispatcher.use((open) => open.push(jobs, { bulk: true }));
    }
    return { ...new Tally(task).result, queued: total };
  }
  const checkpoint = `checkpoint-${digest([spellOut(where), into, task.fingerprint])}` as const;
  const copy = async (since?: number): Promise<Tally> => {
    const copier = new Copier(task, { ...options, where, collection: into, checkpoint, since });
    await copier.run(total, resume && !created);
    await copier.finish();
    const shortfall = whole && (await walkShortfall(task, copier.tally.met, total));
    if (shortfall) throw shortfall;
    return copier.tally;
  };
  const { imported, skipped, failed, result } = await (whole ? task.filling(copy) : copy());
  runtime.events.emit('imported', { ...info, imported, skipped, failed });
  return result;
}

function conditionOf({ mapping: { meta }, runtime }: Task, where: unknown): Condition {
  conditionPaths(meta, where, [], (problem) => {
    throw new QueryError(`import() (where): ${problem}`);
  });
  return toDatabaseCondition(runtime.rows.em, meta, where);
}
