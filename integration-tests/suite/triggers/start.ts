import { outbox } from 'mikro-orm-scout/outbox';
import { startApp, type AppOptions, type Stack } from '../../support/app';

export const IN_ORDER = { missing: [], outdated: [], extra: [] };

/** An application whose triggers are in place, unless `apply` is false. */
export async function startTriggered(stack: Stack, options: AppOptions, apply = true) {
  const app = await startApp(stack, { queue: outbox({ triggers: true }), ...options });
  const triggers = app.scout.triggers();
  if (apply) await triggers.apply();
  const connection = app.em.getConnection();

  /** Sends statements that the plugin does not see. Names may be quoted with backticks on any database. */
  async function sql(...statements: string[]) {
    for (const statement of statements)
      await connection.execute(
        stack.database.name === 'postgresql' ? statement.replaceAll('`', '"') : statement,
        [],
        'run',
      );
  }

  /** The rows that some statements add to the outbox. */
  async function queued(...statements: string[]): Promise<string[]> {
    await app.scout.drain();
    await sql(...statements);
    const rows = await connection.execute('select action, path, row_key from scout_outbox');
    return rows.map(({ action, path, row_key }) => `${path ?? action} ${row_key.replaceAll(', ', ',')}`).sort();
  }

  return { ...app, triggers, connection, sql, queued };
}
