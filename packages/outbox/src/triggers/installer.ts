import { InvalidFieldNameException, TableNotFoundException } from '@mikro-orm/core';
import { ConfigurationError, type Triggers } from '@scout/core';
import { toError } from '@scout/core/internal';
import type { Definition, Dialect, Installed, Scope } from './dialect';
import { columnsOf, type Table } from './tables';

const MIGRATE = "Run 'mikro-orm schema:update --run', or 'mikro-orm migration:create' and 'mikro-orm migration:up'.";

interface Difference {
  readonly missing: Definition[];
  readonly outdated: Definition[];
  readonly extra: Installed[];
}

/** Compares the triggers of a scope with the database, and changes the database. */
export class Installer implements Triggers {
  constructor(
    private readonly scope: Scope,
    private readonly dialect: Dialect,
    private readonly prefix: string,
  ) {}

  sql(): { up: string[]; down: string[] } {
    const definitions = this.definitions();
    return {
      up: definitions.flatMap((one) => (one.table.optional ? (this.dialect.ifPresent?.(one) ?? []) : one.create)),
      down: definitions.map(({ name, table }) => this.dialect.drop({ name, schema: table.schema })),
    };
  }

  async check(): Promise<{ missing: string[]; outdated: string[]; extra: string[] }> {
    const { missing, outdated, extra } = await this.compare();
    const names = (triggers: { name: string }[]): string[] => triggers.map(({ name }) => name).sort();
    return { missing: names(missing), outdated: names(outdated), extra: names(extra) };
  }

  async apply(): Promise<string[]> {
    const { missing, outdated, extra } = await this.compare();
    const due = [...missing, ...outdated];
    for (const table of new Set(due.map(({ table }) => table))) await this.checkColumns(table);
    return this.run([...due.map(({ create }) => create), ...extra.map((one) => [this.dialect.drop(one)])]);
  }

  async drop(): Promise<string[]> {
    return this.run((await this.installed()).map((one) => [this.dialect.drop(one)]));
  }

  private definitions(): Definition[] {
    const { tables, tenant } = this.scope;
    return tables.filter(({ fixed }) => tenant === undefined || !fixed).flatMap((table) => this.dialect.define(table));
  }

  private async installed(): Promise<Installed[]> {
    const found = (await this.execute(this.dialect.list)) as Installed[];
    return found.filter(({ name }) => name.startsWith(this.prefix)).sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  private async compare(): Promise<Difference> {
    if (!(await this.exists(this.dialect.outbox)))
      throw new ConfigurationError(`The outbox table ${this.dialect.outbox} does not exist. ${MIGRATE}`);
    const definitions = this.definitions();
    const absent = new Set<Table>();
    for (const table of new Set(definitions.map(({ table }) => table)))
      if (table.optional && !(await this.exists(this.dialect.quote(table.schema, table.name)))) absent.add(table);

    const left = new Set(await this.installed());
    const [missing, outdated]: [Definition[], Definition[]] = [[], []];
    for (const wanted of definitions.filter(({ table }) => !absent.has(table))) {
      const { name, table, mark } = wanted;
      const found = [...left].find((one) => one.name === name && (one.schema ?? undefined) === table.schema);
      if (found) left.delete(found);
      if (!found?.table) missing.push(wanted);
      else if (found.table.toLowerCase() !== table.name.toLowerCase() || !found.text.includes(mark))
        outdated.push(wanted);
    }
    return { missing, outdated, extra: [...left] };
  }

  /** Databases accept a trigger that names a missing column, and then fail each write. */
  private async checkColumns({ schema, name, props, metas }: Table): Promise<void> {
    const table = this.dialect.quote(schema, name);
    const columns = columnsOf(props).map((column) => `t.${this.dialect.quote(column)}`);
    await this.execute(`select ${columns.join(', ')} from ${table} t where 1 = 0`).catch((thrown: unknown) => {
      const cause = toError(thrown);
      const missing = thrown instanceof TableNotFoundException || thrown instanceof InvalidFieldNameException;
      if (!missing && !/no such column/.test(cause.message)) throw cause;
      const message = `The table ${table} of ${metas[0].className}, or a column of it, does not exist. ${MIGRATE}`;
      throw new ConfigurationError(message, { cause });
    });
  }

  private async exists(table: string): Promise<boolean> {
    try {
      await this.execute(`select 1 from ${table} where 1 = 0`);
      return true;
    } catch (error) {
      if (error instanceof TableNotFoundException) return false;
      throw error;
    }
  }

  /** A transaction for each trigger: no write slips between its statements, and only one table is locked at a time. */
  private async run(groups: readonly (readonly string[])[]): Promise<string[]> {
    const connection = this.scope.em.getConnection('write');
    for (const group of groups) {
      if (group.length === 1) await this.execute(group.join());
      else
        await connection.transactional(async (transaction) => {
          for (const statement of group) await this.execute(statement, transaction);
        });
    }
    return groups.flat();
  }

  private async execute(sql: string, transaction?: unknown): Promise<unknown> {
    const { em } = this.scope;
    try {
      return await em.getConnection('write').execute(sql, [], sql.startsWith('select') ? 'all' : 'run', transaction);
    } catch (error) {
      throw em.getDriver().convertException(toError(error));
    }
  }
}
