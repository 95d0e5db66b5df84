import { inspect } from 'node:util';
import { EntitySchema, wrap } from '@mikro-orm/core';
import type { FieldSchema, IndexSchema, SearchDocument } from 'mikro-orm-scout';
import { makeEngine, startApp, type AppOptions, type Stack } from './app';
import { intercepted } from './gate';

/** An entity without a class. It gets an integer `id` unless a property is primary. */
export function entity(name: string, properties: Record<string, any>, more: object = {}): EntitySchema<any> {
  const keyed = 'embeddable' in more || Object.values(properties).some((property) => property.primary);
  const id = keyed ? {} : { id: { type: 'integer', primary: true } };
  return new EntitySchema({ name, properties: { ...id, ...properties }, ...more } as any);
}

/** A field on one line, such as `string? query facet`. The question mark is for an optional one. */
function describeField({ type, optional, weight, index, store, ...flags }: FieldSchema): string {
  const on = (['filter', 'facet', 'sort', 'infix', 'stem', 'distinct'] as const).filter((flag) => flags[flag]);
  const query = weight === 1 ? 'query' : weight > 1 && `query=${weight}`;
  const parts = [type + (optional ? '?' : ''), query, ...on, flags.locale, !index && 'unindexed', !store && 'unstored'];
  return parts.filter(Boolean).join(' ');
}

/** An application that also shows what its engine is given. */
export async function startMapped(stack: Stack, options: AppOptions) {
  const schemas = new Map<string, IndexSchema>();
  const engine = intercepted(await makeEngine(stack.engine), (_name, call, [index]) => {
    schemas.set((index as IndexSchema).name, index as IndexSchema);
    return call();
  });
  const app = await startApp(stack, { ...options, engine });

  async function schemaOf(name = app.scout.indexes()[0]!.name): Promise<IndexSchema> {
    await app.scout.drain();
    expect(app.failures.map(({ reason }) => reason)).toEqual([]);
    return schemas.get(app.prefix + name)!;
  }

  return {
    ...app,
    /** The fields of an index that has been written to. */
    async fields(name?: string): Promise<Record<string, string>> {
      return Object.fromEntries((await schemaOf(name)).fields.map((field) => [field.name, describeField(field)]));
    },
    /** Every document in order of id, with the plugin's own fields. */
    async stored(name?: string): Promise<SearchDocument[]> {
      const found: SearchDocument[] = [];
      for await (const batch of engine.scan(await schemaOf(name))) found.push(...batch);
      return found.sort((a, b) => (a.id < b.id ? -1 : 1));
    },
    /** Each condition must give the listed ids, both from the index and from `em.find`. */
    async expectRows(target: any, cases: [where: object, ids: number[]][]): Promise<void> {
      await app.scout.drain();
      const outcome = (ids: Promise<any[]>) => ids.then((found) => found.sort().join(), String);
      const [actual, expected] = [[], []] as [string[], string[]];
      for (const [where, ids] of cases) {
        const index = await outcome(
          app.scout
            .search(target)
            .where({ ...where })
            .keys(),
        );
        const rows = app.em.fork().find(target, { ...where });
        const database = await outcome(rows.then((found) => found.map((row) => wrap(row, true).getPrimaryKey())));
        const label = inspect(where, { depth: 4, breakLength: Infinity, compact: true });
        actual.push(`${label}: index ${index}, database ${database}`);
        expected.push(`${label}: index ${ids}, database ${ids}`);
      }
      expect(actual).toEqual(expected);
    },
  };
}
