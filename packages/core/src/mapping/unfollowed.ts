/** Finds what an index reads and no write will tell of. Such an index works, and is brought up to date by an import. */
import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { warning, type Finding } from '../contracts/findings';
import { isView } from '../orm/compat';
import { hasSubquery, isMaterialized, triggeredTables } from '../orm/generated';
import { isForeignKey, isRelation, overlaps, storedEntities, targetOf } from '../orm/metadata';
import type { IndexMapping } from './index-mapping';
import { distinctPaths, entityAt, memberPaths, pathName, pathsTo, pathText, rowPath, type Path } from './paths';

/** The ways to the rows that the index reads, its own among them. A foreign key at the end of a path reads none. */
function rowsOf({ reads, watches }: IndexMapping): Path[] {
  const passed = (path: Path): Path[] =>
    pathsTo(path, (prop, at) => isRelation(prop) && !(isForeignKey(prop) && at === path.length - 1));
  return distinctPaths([[], ...[...reads, ...watches].flatMap(passed)]);
}

const hasSources = ({ sources }: IndexMapping, row: Path): boolean =>
  sources.some(({ view }) => pathText(view) === pathText(row));

function needsSources({ id }: IndexMapping, problem: string, row: Path, entity = '...'): Finding {
  const path = row.length > 0 ? `, path: '${pathText(row)}'` : '';
  const fix = `Name the tables behind it in the index's option sources: [{ entity: ${entity}, key: ...${path} }], or run scout:verify --repair after they change.`;
  return warning('mapping', `The index '${id}' ${problem}`, fix);
}

function views(mapping: IndexMapping): Finding[] {
  return rowsOf(mapping).flatMap((row) => {
    const view = entityAt(mapping.meta, row);
    if (isMaterialized(view))
      return warning(
        'mapping',
        `The index '${mapping.id}' reads the materialized view ${view.className}, which is not followed when SQL refreshes it.`,
        `Refresh it by em.refreshMaterializedView(${view.className}), or run scout:verify --repair afterwards.`,
      );
    if (!isView(view) || hasSources(mapping, row)) return [];
    return needsSources(mapping, `reads the view ${view.className}, which is not followed.`, row);
  });
}

/** A field whose `uses` names a relation has said what its formula reads. */
function formulas(mapping: IndexMapping): Finding[] {
  const explained = (uses: readonly Path[]): boolean => uses.some((path) => rowPath(path).length > 0);
  const read = [...mapping.fields.values()].flatMap(({ path, uses, options }) =>
    explained(uses) ? [] : path ? memberPaths(path) : options.uses ? uses : [],
  );
  const steps = [...read, ...mapping.watches].flatMap((path) => pathsTo(path, hasSubquery));
  return distinctPaths(steps).flatMap((path) => {
    const row = rowPath(path.slice(0, -1));
    if (hasSources(mapping, row)) return [];
    const problem = `reads the formula ${pathName(mapping.meta, path)}, whose subquery is not followed.`;
    return needsSources(mapping, problem, row);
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
    return needsSources(mapping, problem, row, writer.className);
  });
}

export function findUnfollowed(em: EntityManager, mapping: IndexMapping): Finding[] {
  return [...views(mapping), ...formulas(mapping), ...triggers(mapping, storedEntities(em))];
}
