import { IsolationLevel, type EntityManager } from '@mikro-orm/core';
import { ConfigurationError, ScoutError } from '@scout/core';
import { toError } from '@scout/core/internal';
import type { OutboxTable } from './table';

const BUSY_TIMEOUT_MS = 5000;

/** SQL with a `?` for each value. A list stands for its items, joined by commas. */
export type Sql = readonly [text: string, ...values: unknown[]];

export function joinSql(parts: readonly Sql[], separator = ' '): Sql {
  return [parts.map(([text]) => text).join(separator), ...parts.flatMap(([, ...values]) => values)];
}

/** Runs the outbox's statements on the primary. */
export class Database {
  private closed = false;
  private patient = false;

  constructor(
    private readonly em: EntityManager,
    readonly table: OutboxTable,
  ) {}

  /**
   * The table, for a write by id. MariaDB may scan a small one instead, and would then wait for the rows of every
   * open transaction.
   */
  get byId(): string {
    return this.table.family === 'mysql' ? `${this.table.sql} o force index (primary)` : this.table.sql;
  }

  all<Row>(sql: Sql, transaction?: unknown): Promise<Row[]> {
    return this.execute(sql, 'all', transaction) as Promise<Row[]>;
  }

  async run(sql: Sql, transaction?: unknown): Promise<void> {
    await this.execute(sql, 'run', transaction);
  }

  /** At this level MariaDB locks no gaps, in which the application's inserts would have to wait. */
  readCommitted<T>(work: (transaction: unknown) => Promise<T>): Promise<T> {
    this.checkOpen();
    return this.em.getConnection('write').transactional(work, { isolationLevel: IsolationLevel.READ_COMMITTED });
  }

  close(): void {
    this.closed = true;
  }

  private async execute([text, ...values]: Sql, method: 'all' | 'run', transaction: unknown): Promise<unknown> {
    this.checkOpen();
    if (this.table.family === 'sqlite' && !transaction && !this.patient) await this.waitForLocks();
    try {
      return (await this.em.getConnection('write').execute(text, values, method, transaction)) as unknown;
    } catch (thrown) {
      const { code, message } = toError(thrown) as Error & { code?: unknown };
      const missing = code === '42P01' || code === 'ER_NO_SUCH_TABLE' || /no such table: \S+$/.test(message);
      throw missing ? missingTable(this.table) : thrown;
    }
  }

  /** libSQL waits for no lock unless told to, and after one such failure goes on reading an old snapshot. */
  private async waitForLocks(): Promise<void> {
    const connection = this.em.getConnection('write');
    const [row] = (await connection.execute('select timeout from pragma_busy_timeout')) as { timeout: number }[];
    if (row?.timeout === 0) await connection.execute(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}`);
    this.patient = true;
  }

  /** MikroORM 7 would connect again. */
  private checkOpen(): void {
    if (this.closed) throw new ScoutError('The ORM was closed.');
  }
}

function missingTable({ name }: OutboxTable): ConfigurationError {
  return new ConfigurationError(
    `The outbox table '${name}' does not exist. Create it with \`npx mikro-orm migration:create\` and ` +
      '`migration:up`, or with `npx mikro-orm schema:update --run`.',
  );
}
