import type { EntityMetadata } from '@mikro-orm/core';
import { deleteRule, isForeignKey, isPolymorphic, tableParent, targetOf } from '@scout/core/internal';
import type { Scope } from './dialect';
import type { Effect } from './effects';
import type { Table } from './tables';

/** A foreign key, by its columns. */
export interface Reference {
  readonly child: Table;
  readonly columns: readonly string[];
  readonly parent: Table;
  readonly referenced: readonly string[];
  /** Whether the child's rows go with the parent's. Otherwise only their columns may be cleared. */
  readonly cascades: boolean;
}

export const overlap = (a: readonly string[], b: readonly string[]): boolean => a.some((name) => b.includes(name));

export const concerns = ({ watched }: Effect, columns: readonly string[]): boolean =>
  !watched || overlap(watched, columns);

/** The foreign keys that the ORM knows of, with those that join the tables of one entity. */
export function findReferences(scope: Scope): Reference[] {
  const tableOf = (meta: EntityMetadata | undefined): Table | undefined =>
    meta && scope.tables.find(({ metas }) => metas.some((other) => (other.class ?? other) === (meta.class ?? meta)));

  return scope.tables.flatMap((child) => {
    const declared = child.props
      .filter((prop) => isForeignKey(prop) && !isPolymorphic(prop))
      .flatMap((prop): Reference[] => {
        const parent = tableOf(targetOf(prop));
        const columns = prop.fieldNames;
        // A key that cannot be null is taken to cascade: if the database restricts it, there are no such rows.
        const required = !prop.nullable && scope.effects(child).some((effect) => concerns(effect, columns));
        const cascades = required || deleteRule(scope.em, prop) === 'cascade';
        return parent ? [{ child, columns, parent, referenced: prop.referencedColumnNames, cascades }] : [];
      });
    const base = tableOf(tableParent(child.metas[0]));
    if (base)
      declared.push({ child, columns: child.primaryKey, parent: base, referenced: base.primaryKey, cascades: true });
    // Each class of a single table has a copy of an inherited relation.
    const same = (a: Reference, b: Reference): boolean =>
      a.parent === b.parent && a.cascades === b.cascades && a.columns.join() === b.columns.join();
    return declared.filter((one, at) => declared.findIndex((other) => same(one, other)) === at);
  });
}
