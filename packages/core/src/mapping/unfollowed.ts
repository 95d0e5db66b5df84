/** Finds what an index reads and no write will tell of. Such an index works, and is brought up to date by an import. */
import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import type { Finding } from '../contracts/lifecycle';
import { isView } from '../orm/compat';
import { hasSubquery, isMaterialized, triggeredTables } from '../orm/generated';
import { isForeignKey, isRelation, overlaps, storedEntities, targetOf } from '../orm/metadata';
import type { IndexMapping } from './index-mapping';
import { entityAt, memberPaths, pathName, pathText, rowPath, type Path } from './paths';

const distinct = (paths: readonly Path[]): Path[] => [...new Map(paths.map((path) => [pathText(path), path])).values()];

/** The ways to the rows that the index reads, its own among them. A foreign key at the end of a path reads none. */
function rowsOf({ reads, watches }: IndexMapping): Path[] {
  const passed = (path: Path): Path[] =>
    path.flatMap(({ prop }, at) =>
      prop && isRelation(prop) && !(isForeignKey(prop) && at === path.length - 1) ? [path.slice(0, at + 1)] : [],
    );
  return distinct([[], ...[...reads, ...watches].flatMap(passed)]);
}

const hasSources = ({ sources }: IndexMapping, row: Path): boolean =>
  sources.some(({ view }) => pathText(view) === pathText(row));

function warning({ id }: IndexMapping, problem: string, row: Path, entity = '...'): Finding {
  const path = row.length > 0 ? `, path: '${pathText(row)}'` : '';
  return {
    level: 'warning',
    check: 'mapping',
    message: `The index '${id}' ${problem}`,
    fix: `Name the tables behind it in the index's option sources: [{ entity: ${entity}, key: ...${path} }], or run scout:verify --repair after they change.`,
  };
}

function views(mapping: IndexMapping): Finding[] {
  return rowsOf(mapping).flatMap((row) => {
    const view = entityAt(mapping.meta, row);
    if (isMaterialized(view)) {
      return {
        ...warning(
          mapping,
          `reads the materialized view ${view.className}, which is not followed when SQL refreshes it.`,
          row,
        ),
        fix: `Refresh it by em.refreshMaterializedView(${view.className}), or run scout:verify --repair afterwards.`,
      };
    }
    if (!isView(view) || hasSources(mapping, row)) return [];
    return warning(mapping, `reads the view ${view.className}, which is not followed.`, row);
  });
}

/** A field whose `uses` names a relation has said what its formula reads. */
function formulas(mapping: IndexMapping): Finding[] {
  const explained = (uses: readonly Path[]): boolean => uses.some((path) => rowPath(path).length > 0);
  const read = [...mapping.fields.values()].flatMap(({ path, uses, options }) =>
    explained(uses) ? [] : path ? memberPaths(path) : options.uses ? uses : [],
  );
  const steps = [...read, ...mapping.watches].flatMap((path) =>
    path.flatMap(({ prop }, at) => (prop && hasSubquery(prop) ? [path.slice(0, at + 1)] : [])),
  );
  return distinct(steps).flatMap((path) => {
    const row = rowPath(path.slice(0, -1));
    if (hasSources(mapping, row)) return [];
    const problem = `reads the formula ${pathName(mapping.meta, path)}, whose subquery is not followed.`;
    return warning(mapping, problem, row);
  });
}

function triggers(mapping: IndexMapping, entities: readonly EntityMetadata[]): Finding[] {
  const isDeclared = (meta: EntityMetadata): boolean =>
    mapping.sources.some(({ path }) => path.some(({ prop }) => prop && overlaps(targetOf(prop), meta)));
  return entities.flatMap((writer) => {
    const tables = triggeredTables(writer).filter((table) => table !== writer.tableName);
    const row =
      tables.length > 0 && rowsOf(mapping).find((to) => tables.includes(entityAt(mapping.meta, to).tableName));
    if (!row || isDeclared(writer)) return [];
    const problem = `reads ${entityAt(mapping.meta, row).className}, which a trigger of ${writer.className} writes to. That is not followed, unless by the outbox's triggers.`;
    return warning(mapping, problem, row, writer.className);
  });
}

export function findUnfollowed(em: EntityManager, mapping: IndexMapping): Finding[] {
  return [...views(mapping), ...formulas(mapping), ...triggers(mapping, storedEntities(em))];
}
