import { GroupOperator, QueryOperator, Utils, type EntityMetadata } from '@mikro-orm/core';
import { isRaw } from '../orm/conditions';
import { isPlainObject, show, suggest } from '../support/options';
import { ownPaths, pathName, propertiesAfter, rowPath, type Path } from './paths';

const OPERATORS = Object.keys({ ...GroupOperator, ...QueryOperator });

/**
 * The paths that a MikroORM condition, or an `orderBy`, reads below `path`. A name that is no property or operator
 * goes to `refuse`. Without that, the condition is taken to read the whole row.
 */
export function conditionPaths(
  meta: EntityMetadata,
  condition: unknown,
  path: Path = [],
  refuse?: (problem: string) => never,
): Path[] {
  const here = path.length > 0 ? [path] : [];
  const wholeRow = (): Path[] => [...here, ...ownPaths(meta, rowPath(path))];
  const unknown = (kind: string, name: string, known: string[]): void =>
    refuse?.(`${pathName(meta, path)} has no ${kind} ${show(name)}. ${suggest(name, known)}`);
  if (isRaw(condition)) return wholeRow();
  if (Array.isArray(condition)) {
    return condition.length > 0 ? condition.flatMap((item) => conditionPaths(meta, item, path, refuse)) : here;
  }
  if (!isPlainObject(condition) || Reflect.ownKeys(condition).length === 0) return here;
  const known = propertiesAfter(meta, path);
  return Reflect.ownKeys(condition).flatMap((name) => {
    if (typeof name === 'symbol' || name.startsWith('[raw]')) return wholeRow();
    if (name.startsWith('$') && !Utils.isOperator(name)) unknown('operator', name, OPERATORS);
    if (name.startsWith('$') || !known) return conditionPaths(meta, condition[name], path, refuse);
    const prop = Object.hasOwn(known, name) ? known[name] : undefined;
    if (prop) return conditionPaths(meta, condition[name], [...path, { name, prop }], refuse);
    unknown('property', name, Object.keys(known));
    return wholeRow();
  });
}
