import { defineSearchIndex } from 'mikro-orm-scout';
import type { Stack } from '../../support/app';
import { entity, startMapped } from '../../support/mapping';

export const DAY = Date.UTC(2020, 0, 2);

/** An indexed entity whose columns are all nullable, with the given rows, and then one of nulls. */
export async function table(stack: Stack, columns: Record<string, object>, rows: object[], fields?: any) {
  const nullable = Object.entries(columns).map(([name, column]) => [name, { ...column, nullable: true }]);
  const Row = entity('Row', Object.fromEntries(nullable));
  const app = await startMapped(stack, { entities: [Row], indexes: [defineSearchIndex(Row, { fields })] });
  for (const [index, row] of [...rows, {}].entries()) app.em.create(Row, { id: index + 1, ...row });
  await app.em.flush();
  return { ...app, Row };
}
