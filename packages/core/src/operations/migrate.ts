import type { IndexInfo } from '../contracts/events';
import type { SchemaChange } from '../contracts/lifecycle';
import { indexExists } from '../indexing/watch/watched-index';
import { is, type Rule } from '../support/options';
import { prepareImport } from './import';
import type { OperationContext } from './operation-context';
import { rebuild, REBUILD_RULES, type RebuildOptions } from './rebuild';
import type { ImportResult } from './tally';

export interface MigrateOptions extends Omit<RebuildOptions, 'resume'> {
  /** Only says what would be done. */
  dryRun?: boolean;
  /** In an alter, leaves the fields that the mapping has lost, for old code that still searches them. */
  keepFields?: boolean;
}

export interface IndexMigration extends IndexInfo {
  /** `create` and `backfill` import every row, the latter after an alter. */
  readonly action: 'none' | 'create' | 'alter' | 'backfill' | 'rebuild';
  readonly changes: readonly SchemaChange[];
  /** What became of the rows, where any were written. */
  readonly rows?: ImportResult;
}

export interface MigrateResult {
  /** Whether any index was changed, or in a dry run would be. */
  readonly changed: boolean;
  readonly indexes: readonly IndexMigration[];
}

const { resume: _, ...SHARED } = REBUILD_RULES;
export const MIGRATE_RULES: Record<keyof MigrateOptions, Rule> = {
  ...SHARED,
  dryRun: is.boolean,
  keepFields: is.boolean,
};

const UNFINISHED: SchemaChange = {
  kind: 'change',
  subject: 'documents',
  detail: 'an earlier migration did not finish writing them',
  needs: 'backfill',
};

const lacking = (detail: string): SchemaChange => ({ kind: 'add', subject: 'documents', detail, needs: 'backfill' });

const INCOMPLETE = {
  created: lacking('it was created for a table that already had rows'),
  deleted: lacking('it was deleted, and created again for a table that had rows'),
  lost: lacking('it was lost, and has not been refilled yet'),
};

/** Whether the change says that the index has not been filled since it was created. */
export const isIncompleteness = (change: SchemaChange): boolean => Object.values(INCOMPLETE).includes(change);

/** Says what the index needs. It only reads. */
export async function planMigration(operation: OperationContext, keepFields = false): Promise<IndexMigration> {
  const { mapping, info, notes } = operation;
  const { generations } = mapping;
  if (!(await indexExists(mapping, operation.db.schema))) return { ...info, action: 'create', changes: [] };
  const changes = ((await generations?.compare(operation.index(), { keepFields })) ?? []).map(
    (change): SchemaChange => {
      // The documents would go on holding its values, and searches returning them.
      const dropsField = change.kind === 'remove' && change.subject.startsWith('field ') && !keepFields;
      return dropsField && change.needs === 'alter' ? { ...change, needs: 'backfill' } : change;
    },
  );
  if (await notes?.read('backfill')) changes.push(UNFINISHED);
  const incomplete = await operation.watch?.completeness.incomplete();
  if (incomplete) changes.push(INCOMPLETE[incomplete]);
  const action = (['rebuild', 'backfill', 'alter'] as const).find((need) =>
    changes.some(({ needs }) => needs === need),
  );
  return { ...info, action: action ?? 'none', changes };
}

/** Brings one index in line with its mapping, by the cheapest means that will do. It goes on after an interruption. */
export async function migrate(operation: OperationContext, options: MigrateOptions): Promise<IndexMigration> {
  const { dryRun, keepFields = false, chunk, concurrency, onProgress } = options;
  const { notes, mapping } = operation;
  const plan = await operation.retrying(() => planMigration(operation, keepFields));
  const { action, changes } = plan;
  if (dryRun || action === 'none') return plan;
  operation.signal.throwIfAborted();
  if (action === 'rebuild') {
    const { indexes: _, ...rows } = await rebuild(operation, { ...options, resume: true });
    return { ...plan, rows };
  }

  // Rows that an earlier run wrote count only if nothing has been altered since.
  const resume = changes.every((change) => change === UNFINISHED || isIncompleteness(change)) && action !== 'create';
  if (action === 'create') await operation.retrying(() => operation.create(true));
  if (action !== 'alter') await operation.retrying(async () => notes?.write('backfill', {}));
  if (action !== 'create' && !resume)
    await operation.retrying(async () => mapping.generations?.alter(operation.index(), { keepFields }));
  if (action === 'alter') return plan;
  const rows = await prepareImport(operation, { chunk, concurrency, onProgress, resume }).then((run) => run());
  await operation.retrying(async () => notes?.remove('backfill'));
  return { ...plan, rows };
}
