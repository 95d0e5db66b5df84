import type { EntityManager } from '@mikro-orm/core';
import { EngineError, EngineUnavailableError } from 'mikro-orm-scout';
import type { Row } from './documents';
import type { Sql } from './sql';

/** Runs a statement on the ORM's connection, inside the caller's `em.transactional()` if there is one. */
export async function query(em: EntityManager, { text, parameters }: Sql): Promise<Row[]> {
  try {
    return (await em.getConnection().execute(text, [...parameters], 'all', em.getTransactionContext())) as Row[];
  } catch (cause) {
    // MikroORM 6 puts the whole statement before the reason.
    const reason = String((cause as Error).message.split(' - ').at(-1));
    const Failure = /database is locked/.test(reason) ? EngineUnavailableError : EngineError;
    throw new Failure(`The database refused a search: ${reason}`, { cause });
  }
}
