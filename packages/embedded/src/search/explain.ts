import type { TracedStatement } from '../sqlite/connection';

/** One entry for each run of the same statement, with the parameters of each time, in a form that JSON can hold. */
export function summarise(statements: readonly TracedStatement[]): { sql: string; parameters: unknown[][] }[] {
  const runs: { sql: string; parameters: unknown[][] }[] = [];
  for (const statement of statements) {
    const sql = statement.sql.replace(/\s+/g, ' ');
    const parameters = statement.parameters.map((value) => (typeof value === 'bigint' ? String(value) : value));
    const last = runs.at(-1);
    if (last?.sql === sql) last.parameters.push(parameters);
    else runs.push({ sql, parameters: [parameters] });
  }
  return runs;
}
