import { ConnectionException, DeadlockException, LockWaitTimeoutException, type EntityManager } from '@mikro-orm/core';
import { EngineUnavailableError, ScoutError } from '../contracts/errors';

/**
 * Socket errors, SQLite's locks, and the SQL states for connections, serialisation, resources and shutdown. MariaDB
 * says that it could not read the auto-increment value when an insert has lost its wait for that lock.
 */
const CODES =
  /^(ECONN|ETIMEDOUT|EPIPE|EHOST|ENET|ENOTFOUND|EAI_AGAIN|SQLITE_(BUSY|LOCKED)|PROTOCOL_|ER_(LOCK_|AUTOINC_READ_FAILED|CON_COUNT|CONNECTION_|SOCKET_|GET_CONNECTION|SERVER_SHUTDOWN|QUERY_INTERRUPTED)|(08|40|53|57)[\dA-Z]{3}$|55P03$)/;
const TYPES = [ConnectionException, DeadlockException, LockWaitTimeoutException];
const MESSAGES =
  /connection (terminated|lost|error|ended|is in closed state)|timeout acquiring a connection|timeout exceeded when trying to connect|database is locked/i;

/** Whether trying again later may help. Of an error that says nothing, the database's health decides. */
export async function isTransient(em: EntityManager, error: Error): Promise<boolean> {
  if (error instanceof ScoutError) return error instanceof EngineUnavailableError;
  const { code } = error as { code?: unknown };
  // Knex sets that name itself, so a minifier leaves it.
  if (TYPES.some((type) => error instanceof type) || error.name === 'KnexTimeoutError') return true;
  if (CODES.test(String(code)) || MESSAGES.test(error.message)) return true;
  return !(await em.getConnection('write').isConnected());
}
