import type { MikroORM } from '@mikro-orm/core';
import { patch } from './patch';

/** How the names of the outbox's triggers begin. */
const TRIGGER_NAME = /^scout_[\da-f]{8}_/;

interface Introspected {
  getTables(): { getTriggers?(): { name: string }[]; setTriggers(triggers: object[]): void }[];
}

/** The schema generator of version 7 drops each trigger that no entity declares, so it is not shown the outbox's. */
export function hideTriggers(orm: MikroORM): void {
  const helper = orm.config.getPlatform().getSchemaHelper() as object | undefined;
  if (!helper) return;
  patch(helper, 'loadInformationSchema', async (load, schema: Introspected, ...more: unknown[]) => {
    await load(schema, ...more);
    for (const table of schema.getTables())
      if (table.getTriggers) table.setTriggers(table.getTriggers().filter(({ name }) => !TRIGGER_NAME.test(name)));
  });
}
