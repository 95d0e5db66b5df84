import { LockMode, raw, type EntityManager, type EntityMetadata } from '@mikro-orm/core';
import { mapInSlices } from '../../support/lists';
import { isRelation, type Entity } from '../metadata';
import type { Column, Projection } from '../projection';
import { isInTable, quotedTable } from '../tables';
import { endSubqueries, type Sql, type WriteSql } from '../write-sql';
import {
  MAX_ROWS,
  selectTarget,
  TOO_MANY,
  type Queryable,
  type Dialect,
  type Execution,
  type PreWriteReader,
  type Referrer,
  type Target,
  type WriteResult,
} from './dialect';

/**
 * The server's numbers for a statement that it will not begin: no such syntax, feature, table, column or index, or no
 * privilege. The transaction is then as it was.
 */
const REFUSALS = new Set([1054, 1064, 1142, 1143, 1146, 1176, 1235]);

/** Appending to a variable copies it, so rows gather in a short one, which is moved to the long one at this length. */
const BUFFER = 4000;

/** A longer value would fail the update. */
const ROOM = 'least(@@max_allowed_packet div 2, 16777216)';

async function unlessRefused<T>(attempt: Promise<T>): Promise<T | undefined> {
  try {
    return await attempt;
  } catch (error) {
    if (REFUSALS.has((error as { errno?: number }).errno ?? 0)) return undefined;
    throw error;
  }
}

const isNumber = ({ kind }: Column): boolean => kind === 'integer' || kind === 'bigint' || kind === 'boolean';

function encode(column: Column, table: string): string {
  const value = column.sql(table);
  if (isNumber(column)) return `ifnull(${value}, '!')`;
  return `ifnull(hex(${column.kind === 'binary' ? value : `convert(${value} using utf8mb4)`}), '!')`;
}

function decode(column: Column, text = '!'): unknown {
  if (text === '!') return null;
  if (isNumber(column)) return column.kind === 'bigint' ? text : Number(text);
  const bytes = Buffer.from(text, 'hex');
  return column.kind === 'binary' ? bytes : bytes.toString();
}

/** MySQL and MariaDB. An update notes its rows in variables of the connection, and a delete's are read first. */
export class MySql implements Dialect {
  /** The rows are locked already. A plain read would start the transaction's snapshot before the application does. */
  readonly ownRows = { lockMode: LockMode.PESSIMISTIC_READ, indexHint: 'force index (primary)' };
  private readonly indexes = new Map<string, Entity[]>();

  constructor(private readonly em: EntityManager) {}

  needsTransaction(): boolean {
    return true;
  }

  /**
   * No read takes the locks of an update: under READ COMMITTED that one passes over locked rows that do not match, and
   * an upsert locks no gap. So the first assignment, which sees each row as it was, notes it.
   */
  async report(execution: Execution, projection: Projection): Promise<WriteResult | undefined> {
    const { sql, db } = execution;
    if (sql.verb === 'delete' || !db.transaction) return undefined;
    if (!sql.overwrites) return { result: await execution.run(), before: [] };
    const { value, wrap } = sql.firstAssignment(this.em.getPlatform());
    if (/^default$/i.test(value)) return undefined;
    const row = projection.columns.map((column) => encode(column, sql.table)).join(", ',', ");
    const note = `length(@scout_some := concat(@scout_some, ${row}, ';')) > ${BUFFER}`;
    const move = `if(length(@scout_rows) < ${ROOM}, length(@scout_rows := concat(@scout_rows, @scout_some)), @scout_full := 1)`;
    const text = wrap(`case when if(${note}, ${move} + length(@scout_some := ''), 1) then`, 'end');

    const reset = { text: "set @scout_rows = '', @scout_some = '', @scout_full = 0", params: [] };
    await execution.query(reset, { quiet: true });
    const result = await unlessRefused(execution.run({ text }));
    if (!result) return undefined;
    const [{ noted, full } = { noted: '', full: 0 }] = await execution.query<{ noted: string; full: number }>(
      { text: 'select concat(@scout_rows, @scout_some) as noted, @scout_full as full', params: [] },
      { quiet: true },
    );
    if (noted.length > BUFFER) await execution.query(reset, { quiet: true });
    const lines = String(noted).split(';').slice(0, -1);
    if (Number(full) || lines.length > MAX_ROWS) return { result, resyncCause: TOO_MANY };
    const before = await mapInSlices(lines, (line) => {
      const texts = line.split(',');
      return projection.row((column, at) => decode(column, texts[at]));
    });
    return { result, before };
  }

  reader(
    connection: Queryable,
    meta: EntityMetadata,
    _tables: readonly Referrer[],
    lock: boolean,
  ): Promise<PreWriteReader> {
    return Promise.resolve({
      target: async (execution, projection) => {
        const reading = lock ? this.lockTarget(execution, meta, projection) : undefined;
        const locked = reading && (await unlessRefused(reading));
        if (locked) return locked;
        const selected = await unlessRefused(selectTarget(execution, projection));
        return selected && { selected, locked: false };
      },
      referring: async (table, read) => {
        if (!lock) return unlessRefused(read({}));
        const indexHint = await unlessRefused(this.indexHint(connection, table));
        const locking = (lockMode: LockMode): Promise<Entity[] | undefined> =>
          unlessRefused(read({ indexHint, lockMode }));
        // The lock for writing needs a privilege to write, and a cascade needs none.
        const written = table.onDelete === 'none' ? undefined : await locking(LockMode.PESSIMISTIC_WRITE);
        return written ?? locking(LockMode.PESSIMISTIC_READ);
      },
    });
  }

  /**
   * Under READ COMMITTED, rows can come to match after the read. Inside `if`, the keys do not change the plan, and so
   * not the locks. A subquery or a random condition may give fewer of those rows the second time.
   */
  confine(sql: WriteSql, keys: Sql): Sql | undefined {
    const { table, where } = sql;
    const platform = this.em.getPlatform();
    if (sql.isRandom(platform) || /\bselect\b/i.test(platform.formatQuery(where.text, [...where.params])))
      return undefined;
    const condition = where.text.replace(/^where/i, '') || 'true';
    const text = `delete from ${table} where (${condition}) and if(${keys.text}, 1, 0)`;
    return { text, params: [...where.params, ...keys.params] };
  }

  /** Locks as the delete would: its rows for writing, and what its subqueries read for reading. */
  private async lockTarget(execution: Execution, meta: EntityMetadata, projection: Projection): Promise<Target> {
    const platform = this.em.getPlatform();
    const { where } = execution.sql;
    const plain = platform.formatQuery(where.text, [...where.params]);
    const sharing = endSubqueries(plain, 'lock in share mode', 'mysql');
    // A read that one index can answer alone may take another index, and so another order, than the delete.
    const columns = meta.props
      .filter((prop) => prop.persist !== false && !prop.lazy && !prop.formula && !prop.embeddedProps)
      .filter((prop) => !isRelation(prop) && isInTable(meta, prop))
      .flatMap(({ fieldNames = [] }) => fieldNames.map((name) => `isnull(${platform.quoteIdentifier(name)})`));
    const selected = await selectTarget(execution, projection, {
      extra: columns.length > 0 ? [`${columns.join(' + ')} as scout_nulls`] : [],
      where: sharing === plain ? where : { text: '?', params: [raw(sharing)] },
      lock: 'for update',
    });
    return { selected, locked: true };
  }

  /** A cascade finds its rows through the index of the foreign key, and locks no others. */
  private async indexHint(connection: Queryable, { meta, foreignKey }: Referrer): Promise<string | undefined> {
    const table = quotedTable(this.em, meta, connection.db.schema);
    const indexes =
      this.indexes.get(table) ??
      (await connection.query({ text: `show index from ${table}`, params: [] }, { quiet: true }));
    this.indexes.set(table, indexes);
    const index = indexes.find(
      (part) => Number(part.Seq_in_index) === 1 && part.Column_name === foreignKey.fieldNames[0],
    );
    return index && `force index (${this.em.getPlatform().quoteIdentifier(String(index.Key_name))})`;
  }
}
