import { toError, UnreadableError } from '../contracts/errors';
import { error, fine, warning, type Finding } from '../contracts/findings';
import { countTable, isCountable, sampleRows } from './counts';
import { isIncompleteness, planMigration } from './migrate';
import type { OperationContext } from './operation-context';
import { contentsOf } from './status';

/** For how long a loss is reported after the index has been refilled. */
const LOSS_MS = 24 * 3600 * 1000;

const MIGRATE = 'Run scout:migrate.';
const VERIFY = 'Run scout:verify to see which rows differ, and add --repair.';

/** The doctor's findings on one index. `readable` if sync can read its table. */
export async function checkIndex(operation: OperationContext, readable: boolean): Promise<Finding[]> {
  const { index } = operation.info;
  try {
    const { action, changes } = await planMigration(operation);
    const { rebuild } = await contentsOf(operation);
    const incomplete = changes.find(isIncompleteness);
    const findings: Finding[] = [];
    if (action === 'create') findings.push(await missing(operation));
    else if (incomplete) findings.push(error('index', `'${index}' is incomplete: ${incomplete.detail}.`, MIGRATE));
    else findings.push(...(await pastLoss(operation)), ...(readable ? await checkCounts(operation) : []));
    if (changes.some((change) => change !== incomplete))
      findings.push(warning('index', `'${index}' differs from its mapping.`, MIGRATE));
    if (action === 'none') findings.unshift(fine('index', `'${index}' matches its mapping.`));
    if (rebuild && !rebuild.running)
      findings.push(
        warning(
          'index',
          `A rebuild of '${index}' was interrupted, and every write still feeds it.`,
          'Run scout:rebuild with --resume, or with --abandon.',
        ),
      );
    return findings;
  } catch (thrown) {
    return [error('index', toError(thrown).message, 'Mend that, and run scout:doctor again.')];
  }
}

async function missing({ info, watch }: OperationContext): Promise<Finding> {
  return (await watch?.completeness.wasLost())
    ? error('index', `'${info.index}' was lost: it does not exist, and was not deleted on purpose.`, MIGRATE)
    : warning('index', `'${info.index}' does not exist.`, MIGRATE);
}

async function pastLoss({ info, notes }: OperationContext): Promise<Finding[]> {
  const { lostAt } = (await notes?.read('contents')) ?? {};
  if (lostAt === undefined || Date.now() - lostAt > LOSS_MS) return [];
  return [
    warning(
      'index',
      `'${info.index}' was found lost at ${new Date(lostAt).toISOString()}, and has been refilled.`,
      "Find out why, and see that the engine's data outlasts a restart. This warning ends after a day.",
    ),
  ];
}

/** Holds the database's count against what the reader gives, and against the index. */
async function checkCounts(operation: OperationContext): Promise<Finding[]> {
  const { mapping, info, live } = operation;
  if (mapping.engine.name === 'null') return [];
  const total = await countTable(operation);
  const { read, wanted, lacking, errors } = await sampleRows(operation, total);
  const unread = errors.find((one) => one instanceof UnreadableError);
  if (unread) throw unread;
  if (read === 0 && total > 0 && (await countTable(operation)) > 0)
    throw new UnreadableError(`${info.entity}: the database counts ${total} rows, and reading them gives none.`);

  // Writes go on meanwhile, so the rows are counted between two counts of the documents, and queued ones are excused.
  const before = (await contentsOf(operation)).documents;
  const rows = await operation.indexer.count(operation.loading);
  const queued = await live.dispatcher.depth(mapping.id);
  const { documents } = await contentsOf(operation);
  const excused = (Number.isFinite(queued) ? queued : 0) + Math.abs(documents - before);
  const counts = `'${info.index}' has ${documents} documents for ${rows} rows`;
  if (!isCountable(mapping))
    return 2 * lacking > wanted && excused < rows / 2
      ? [error('index', `${counts}, and lacks ${lacking} of the ${wanted} that were looked up.`, VERIFY)]
      : [];
  if (2 * (documents + excused) < rows) return [error('index', `${counts}.`, VERIFY)];
  return Math.abs(rows - documents) > excused && Number.isFinite(queued)
    ? [warning('index', `${counts}.`, VERIFY)]
    : [];
}
