import type { EntityManager } from '@mikro-orm/core';
import { ConfigurationError, toError } from '../contracts/errors';
import { error, fine, warning, type Finding } from '../contracts/findings';
import type { QueueCounts } from '../contracts/queue';
import type { Catalog } from '../mapping/catalog';
import type { Dispatcher } from '../queue/dispatcher';
import { groupBy } from '../support/lists';
import { checkIndex } from './doctor-index';
import type { LiveSync, OperationContext } from './operation-context';

export interface Diagnosis {
  /** Whether no finding is an error. */
  readonly ok: boolean;
  readonly findings: readonly Finding[];
}

/** A job that has waited this long has no worker, or too few. */
const LAG_MS = 60_000;

/** Looks at everything that sync rests on. It changes nothing. */
export async function diagnose(
  { catalog, dispatcher }: LiveSync,
  operations: readonly OperationContext[],
  em: EntityManager,
): Promise<Diagnosis> {
  const database = await checkDatabase(em);
  const findings = [checkConfig(catalog, dispatcher), ...catalog.warnings, database];
  const unreadable = database.level === 'ok' ? await checkTables(operations) : undefined;
  findings.push(...new Set(unreadable?.values()));
  for (const [engine, own] of groupBy(operations, ({ mapping }) => mapping.engine)) {
    const found = (await engine.diagnose?.(own.map((operation) => operation.index()))) ?? [];
    findings.push(...found);
    // A server that is too old still answers.
    if (found.some(({ level, check }) => level === 'error' && check !== 'version')) continue;
    for (const operation of own)
      findings.push(...(await checkIndex(operation, unreadable?.has(operation) === false && hasTable(operation))));
  }
  if (database.level === 'ok')
    findings.push(...(await checkQueue(catalog, dispatcher)), ...(await checkTriggers(dispatcher, em.schema)));
  return { ok: findings.every(({ level }) => level !== 'error'), findings };
}

function checkConfig({ mappings }: Catalog, queue: Dispatcher): Finding {
  if (mappings.length === 0)
    return error('config', 'No entity is searchable.', "Mark one with @Searchable(), or add it to 'indexes'.");
  const engines = [...new Set(mappings.map(({ engine }) => engine.name))].join(' and ');
  const indexes = mappings.length === 1 ? '1 index' : `${mappings.length} indexes`;
  return fine('config', `${indexes} on ${engines}, with the ${queue.name} queue.`);
}

async function checkDatabase(em: EntityManager): Promise<Finding> {
  const connection = em.getConnection('write');
  try {
    await connection.ensureConnection();
    const answer = await connection.checkConnection();
    if (answer.ok) return fine('database', 'It answers.');
    throw new Error(answer.reason);
  } catch (thrown) {
    return error(
      'database',
      `It does not answer: ${toError(thrown).message}`,
      "Start it, or correct the connection in the ORM's config.",
    );
  }
}

/** Only the tenants need have the table of an entity with `schema: '*'`. */
const hasTable = ({ mapping, db }: OperationContext): boolean => mapping.meta.schema !== '*' || db.schema !== undefined;

/** Gives the indexes whose rows sync cannot read in full, each with the reason. */
async function checkTables(operations: readonly OperationContext[]): Promise<Map<OperationContext, Finding>> {
  const findings = new Map<OperationContext, Finding>();
  for (const [meta, own] of groupBy(operations.filter(hasTable), ({ mapping }) => mapping.meta)) {
    try {
      for (const operation of own) {
        const restriction = await operation.indexer.security.restriction(operation.db);
        if (restriction) findings.set(operation, error('database', restriction.message, restriction.fix));
      }
      if (!findings.has(own[0])) await own[0].rows.select(meta, {}, { ...own[0].db, limit: 1 });
    } catch (thrown) {
      const finding = error(
        'database',
        `The table of ${meta.className} cannot be read: ${toError(thrown).message}`,
        "If it is missing, run the ORM's migration:up, or schema:update --run.",
      );
      for (const operation of own) findings.set(operation, finding);
    }
  }
  return findings;
}

async function checkQueue(catalog: Catalog, queue: Dispatcher): Promise<Finding[]> {
  const check = queue.name === 'outbox' ? 'outbox' : 'queue';
  let counts: ReadonlyMap<string, QueueCounts>;
  try {
    counts = await queue.counts();
  } catch (thrown) {
    // An error of the configuration ends with its fix.
    const [, problem, fix] = (thrown instanceof ConfigurationError && /^(.+?\.) (.+)$/s.exec(thrown.message)) || [];
    return [
      error(check, problem ?? toError(thrown).message, fix ?? "Start the queue's server, or correct its connection."),
    ];
  }
  const findings: Finding[] = [];
  const warn = (message: string, fix: string): void => void findings.push(warning(check, message, fix));
  for (const [index, { depth, oldestAge, failures }] of counts) {
    if (!catalog.byId(index)) {
      warn(
        `It holds jobs for '${index}', which this application does not map.`,
        'Run a worker that maps it, or delete those jobs.',
      );
      continue;
    }
    const lag = `'${index}' has ${depth} waiting, the oldest for ${Math.round(oldestAge / 1000)} seconds.`;
    if (oldestAge > LAG_MS) warn(lag, 'Start more workers with scout:work, and check the engine.');
    if (failures > 0)
      warn(`'${index}' has ${failures} parked.`, 'See why with scout:failed, mend that, and add --retry.');
  }
  return findings.length > 0 ? findings : [fine(check, 'Nothing is overdue or parked.')];
}

async function checkTriggers(dispatcher: Dispatcher, schema: string | undefined): Promise<Finding[]> {
  const fix = 'Run scout:triggers --apply, or put the SQL of scout:triggers into a migration.';
  try {
    const state = await dispatcher.use((queue) => queue.triggers?.(schema).check());
    if (!state) return [];
    const wrong = Object.entries(state).flatMap(([kind, names]) => (names.length > 0 ? `${names.length} ${kind}` : []));
    return [
      wrong.length > 0
        ? error('triggers', `They differ from the mapping: ${wrong.join(', ')}.`, fix)
        : fine('triggers', 'They match the mapping.'),
    ];
  } catch (thrown) {
    return [error('triggers', toError(thrown).message, fix)];
  }
}
