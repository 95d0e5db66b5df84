import type { EntityMetadata } from '@mikro-orm/core';
import type { Job } from '@scout/core';
import {
  columnType,
  keysOf,
  targetKeyOf,
  targetOf,
  type ColumnKind,
  type DependencyGraph,
  type Link,
  type Source,
} from '@scout/core/internal';
import { columnsOf, type Table } from './tables';

export interface KeyColumn {
  readonly name: string;
  readonly kind: ColumnKind;
  readonly type: string;
}

/** A job that a write to a row calls for. */
export interface Effect {
  readonly job: Omit<Job, 'key'>;
  /** The row's columns that hold the job's key. A resync has none. */
  readonly key: readonly KeyColumn[];
  /** The columns whose change calls for it, those of `key` among them. Absent when any update does. */
  readonly watched?: readonly string[];
  /** Whether an insert or a delete calls for it too. */
  readonly existence: boolean;
}

export const resyncOf = ({ index, schema }: Effect['job']): Effect => ({
  job: { index, schema, action: 'resync' },
  key: [],
  existence: true,
});

/** Makes one of the effects that give the same job, and puts them in a lasting order. */
export function merge(effects: readonly Effect[]): Effect[] {
  const merged = new Map<string, Effect>();
  for (const effect of effects) {
    const { index, schema, action, path } = effect.job;
    const id = JSON.stringify([index, schema, action, path, effect.key.map(({ name }) => name)]);
    const known = merged.get(id) ?? effect;
    const watched = known.watched && effect.watched && [...new Set([...known.watched, ...effect.watched])].sort();
    merged.set(id, { ...effect, watched, existence: known.existence || effect.existence });
  }
  return [...merged.keys()].sort().map((id) => merged.get(id) as Effect);
}

/** What writes to `table` mean to the indexes, by the same sources and links that the ORM's writes go by. */
export function effectsOf(graph: DependencyGraph, table: Table, tenant: string | undefined): Effect[] {
  const present = columnsOf(table.props);
  const columns = (names: readonly string[]): string[] =>
    columnsOf(table.props.filter(({ name }) => names.includes(name)));
  const keyOf = (target: EntityMetadata, names: readonly string[]): KeyColumn[] =>
    keysOf(target, graph.em.getPlatform()).columns.map(({ prop, kind }, at) => ({
      name: names[at] as string,
      kind,
      type: columnType(prop),
    }));

  const effects = table.metas.flatMap((meta) => {
    const dependents = graph.of(meta);
    const links = dependents.links.filter(({ foreignKey }) =>
      foreignKey.fieldNames.every((name) => present.includes(name)),
    );
    const jobOf = (source: Source): Effect['job'] => graph.job(source, meta, tenant);

    function ofSource(source: Source): Effect {
      const mappedBy = source.path.at(-1)?.prop?.mappedBy;
      return {
        job: jobOf(source),
        key: keyOf(meta, table.primaryKey),
        watched: source.everything ? undefined : [...table.primaryKey, ...columns([...source.props])],
        // A child is found by its link. Any other row may be pointed at already, or still: by REPLACE, or with no constraint.
        existence: !links.some(({ foreignKey }) => foreignKey.name === mappedBy),
      };
    }

    function ofLink({ foreignKey, parent, props }: Link): Effect {
      const watched = [...foreignKey.fieldNames, ...columns(props)];
      if (targetKeyOf(foreignKey)) return { ...resyncOf(jobOf(parent)), watched };
      return { job: jobOf(parent), key: keyOf(targetOf(foreignKey), foreignKey.fieldNames), watched, existence: true };
    }

    return [...dependents.sources.map(ofSource), ...links.map(ofLink)];
  });
  return merge(effects);
}
