import { GroupOperator, QueryOperator, Utils, type EntityMetadata } from '@mikro-orm/core';
import { isRaw } from '../orm/compat';
import { isRelation } from '../orm/metadata';
import { isPlainObject } from '../support/options';
import { ownPaths, propertiesAfter, type Path } from './paths';

const OPERATORS = Object.keys({ ...GroupOperator, ...QueryOperator });

/** Hears of a name that is no property or operator. Unless it throws, the condition is taken to read the whole row. */
export type UnknownName = (name: string, at: Path, known: string[]) => void;

/** The paths that a MikroORM condition, or an `orderBy`, reads below `path`. */
export function conditionPaths(
  meta: EntityMetadata,
  condition: unknown,
  path: Path = [],
  unknown?: UnknownName,
): Path[] {
  const here = path.length > 0 ? [path] : [];
  const wholeRow = (): Path[] =>
    ownPaths(meta, path.slice(0, path.findLastIndex(({ prop }) => prop && isRelation(prop)) + 1));
  if (isRaw(condition)) return [...here, ...wholeRow()];
  if (Array.isArray(condition)) {
    return condition.length > 0 ? condition.flatMap((item) => conditionPaths(meta, item, path, unknown)) : here;
  }
  if (!isPlainObject(condition) || Reflect.ownKeys(condition).length === 0) return here;
  const known = propertiesAfter(meta, path);
  return Reflect.ownKeys(condition).flatMap((name) => {
    if (typeof name === 'symbol' || name.startsWith('[raw]')) return [...here, ...wholeRow()];
    if (name.startsWith('$') && !Utils.isOperator(name)) unknown?.(name, path, OPERATORS);
    if (name.startsWith('$') || !known) return conditionPaths(meta, condition[name], path, unknown);
    const prop = Object.hasOwn(known, name) ? known[name] : undefined;
    if (prop) return conditionPaths(meta, condition[name], [...path, { name, prop }], unknown);
    unknown?.(name, path, Object.keys(known));
    return [...here, ...wholeRow()];
  });
}
