import type { FilterQuery } from '@mikro-orm/core';
import { QueryError } from '../contracts/errors';
import { resyncJob } from '../contracts/jobs';
import { conditionPaths } from '../mapping/conditions';
import { spellOut } from '../orm/compat';
import type { Condition } from '../orm/conditions';
import { toDatabaseCondition } from '../orm/database-condition';
import { checkOptions, is, type Rule } from '../support/options';
import { walkShortfall } from './counts';
import { digest, type OperationContext } from './operation-context';
import { importJobs } from './queued-import';
import { COPY_RULES, IMPORT_CHUNK, TableImporter, type CopyOptions } from './table-importer';
import { Tally, type ImportResult } from './tally';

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
  (value) => typeof value === 'string' && /^\S+$/.test(value),
  'the name of a collection, as scout:status shows it',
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
export async function prepareImport(
  operation: OperationContext,
  options: ImportOptions,
): Promise<() => Promise<ImportResult>> {
  const where = conditionOf(operation, options.where ?? {});
  if (options.queue) operation.live.dispatcher.requireWorkers('A queued import');
  const total = await operation.rows.count(operation.mapping.meta, where, operation.db);
  const standalone = await operation.checkInto(options.into);
  const { error } = (await operation.restriction()) ?? {};
  if (error && options.fresh) throw error;
  return async () => {
    const result = await importRows(operation, { where, total, standalone }, options);
    return error ? withFailure(operation, result, error) : result;
  };
}

/** Rows that are hidden cannot be counted, and so are one failure. */
function withFailure({ live, mapping, db }: OperationContext, result: ImportResult, error: Error): ImportResult {
  const failure = { job: resyncJob(mapping.id, db.schema), error };
  live.events.failed([failure], false);
  return { ...result, failed: result.failed + 1, failures: [live.events.describe(failure), ...result.failures] };
}

/** Copies the rows of one table into one index, which it creates if need be. */
async function importRows(
  operation: OperationContext,
  { where, total, standalone }: { where: Condition; total: number; standalone: boolean },
  options: ImportOptions,
): Promise<ImportResult> {
  const { live, mapping, info } = operation;
  const { into, queue, resume = false, chunk = IMPORT_CHUNK } = options;
  operation.signal.throwIfAborted();
  const whole = into === undefined && Reflect.ownKeys(where).length === 0;
  const created = await operation.retrying(() =>
    into === undefined ? operation.create(whole) : mapping.engine.create(operation.index(into)),
  );

  if (queue) {
    for await (const jobs of importJobs(operation, { where, total, chunk })) {
      operation.signal.throwIfAborted();
      await live.dispatcher.use((open) => open.push(jobs, { bulk: true }));
    }
    return { ...new Tally(operation).result, queued: total };
  }
  const checkpoint = `checkpoint-${digest([spellOut(where), into, operation.fingerprint])}` as const;
  const copy = async (since?: number): Promise<Tally> => {
    const importer = new TableImporter(operation, {
      ...options,
      where,
      collection: into,
      standalone,
      checkpoint,
      since,
    });
    await importer.run(total, resume && !created);
    await importer.finish();
    const shortfall = whole && (await walkShortfall(operation, importer.tally.met, total));
    if (shortfall) throw shortfall;
    return importer.tally;
  };
  const { imported, skipped, failed, result } = await (whole ? operation.filling(copy) : copy());
  live.events.emit('imported', { ...info, imported, skipped, failed });
  return result;
}

function conditionOf({ mapping: { meta }, rows }: OperationContext, where: unknown): Condition {
  conditionPaths(meta, where, [], (problem) => {
    throw new QueryError(`import() (where): ${problem}`);
  });
  return toDatabaseCondition(rows.em, meta, where);
}
