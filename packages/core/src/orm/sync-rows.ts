import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { ConfigurationError, toError } from '../contracts/errors';
import { show } from '../support/options';
import { sqlFamily } from './platform';
import { RowReader, type DbContext } from './rows';

/** The SQL states for a role that does not exist, and for one that is not granted. */
const ROLE_REFUSED = ['22023', '42704', '42501'];

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** The tables that row security applies to, less those of which the role's policies let every row pass. */
const RESTRICTED = `
  select t.name, current_user::text as role
  from unnest(array[?]::text[]) t (name) join pg_class c on c.oid = to_regclass(t.name)
  where c.relrowsecurity and row_security_active(c.oid) and not (
    select coalesce(bool_or(polpermissive and passes) and bool_and(polpermissive or passes), false)
    from (
      select polpermissive, pg_get_expr(polqual, polrelid) = 'true' as passes from pg_policy
      where polrelid = c.oid and polcmd in ('r', '*') and polqual is not null and exists (
        select from unnest(polroles) r where case when r = 0 then true else pg_has_role(r, 'usage') end
      )
    ) p
  )`;

/** The SQL states of a server that speaks PostgreSQL's protocol, and lacks the functions or catalogs of row security. */
const NO_ROW_SECURITY = ['42883', '42P01', '42703', '0A000'];

const stateOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code);

/** Reads for sync and the operations, and never for a request: as `syncRole`, where the application names one. */
export class SyncRowReader extends RowReader {
  constructor(
    em: EntityManager,
    private readonly role?: string,
  ) {
    super(em);
    if (role !== undefined && sqlFamily(em) !== 'postgresql')
      throw new ConfigurationError("Scout.with(): 'syncRole' is for row-level security on PostgreSQL. Remove it.");
  }

  /** Gives `read` a place that has the role. The role ends with its transaction, so no pooled connection keeps it. */
  override inRole<Given extends DbContext, T>(db: Given, read: (db: Given) => Promise<T>): Promise<T> {
    const { role } = this;
    if (role === undefined || db.transaction) return read(db);
    const connection = this.em.getConnection('write');
    return connection.transactional(async (transaction: unknown) => {
      await connection.execute(`set local role ${quoted(role)}`, [], 'run', transaction).catch((error: unknown) => {
        if (!ROLE_REFUSED.includes(stateOf(error))) throw error;
        throw new ConfigurationError(
          `Sync cannot take the role ${show(role)} (syncRole): ${toError(error).message}. Create it, and grant it to the connection's role.`,
        );
      });
      return read({ ...db, transaction });
    });
  }

  /** Those of the entities of whose tables row-level security may hide rows from sync, and sync's role. */
  async restricted(
    metas: readonly EntityMetadata[],
    { schema }: DbContext,
  ): Promise<{ metas: EntityMetadata[]; role: string } | undefined> {
    if (sqlFamily(this.em) !== 'postgresql') return undefined;
    const tableOf = (meta: EntityMetadata): string => {
      const owner = meta.schema && meta.schema !== '*' ? meta.schema : (schema ?? this.em.config.get('schema'));
      return [...(owner ? [owner] : []), meta.tableName].map(quoted).join('.');
    };
    const connection = this.em.getConnection('write') as unknown as {
      execute(...args: unknown[]): Promise<{ name: string; role: string }[]>;
    };
    const found = await this.inRole<DbContext, { name: string; role: string }[]>({}, ({ transaction }) =>
      // It reads only the catalog, and would drown the application's queries in the log.
      connection.execute(RESTRICTED, [metas.map(tableOf)], 'all', transaction, { enabled: false }),
    ).catch((error: unknown) => {
      if (NO_ROW_SECURITY.includes(stateOf(error))) return [];
      throw error;
    });
    const names = new Set(found.map(({ name }) => name));
    return found[0] && { metas: metas.filter((meta) => names.has(tableOf(meta))), role: found[0].role };
  }
}
