import { wrap, type Collection, type EntityMetadata, type EntityProperty, type Platform } from '@mikro-orm/core';
import { ConfigurationError } from '../contracts/errors';
import { columnKind, hasOwnType } from '../orm/columns';
import { isPolymorphic } from '../orm/compat';
import {
  isEmbedded,
  isEntity,
  isForeignKey,
  isRelation,
  isToMany,
  isToOne,
  ownProperties,
  targetOf,
  unwrap,
  type Entity,
} from '../orm/metadata';
import { show, suggest } from '../support/options';

export interface Step {
  /** The key on the object that the step before gave. */
  readonly name: string;
  /** Absent inside a JSON value. */
  readonly prop?: EntityProperty;
}

/** A way from an entity to a value, through relations, embeddables and JSON. */
export type Path = readonly Step[];

export const pathText = (path: Path): string => path.map(({ name }) => name).join('.');

/** Names the end of a path in a message. */
export const pathName = (meta: EntityMetadata, path: Path): string =>
  [meta.className, ...path.map(({ name }) => name)].join('.');

export const distinctPaths = (paths: readonly Path[]): Path[] => [
  ...new Map(paths.map((path) => [pathText(path), path])).values(),
];

/** The beginnings of `path` that end at a property which passes `test`. */
export const pathsTo = (path: Path, test: (prop: EntityProperty, position: number) => boolean): Path[] =>
  path.flatMap(({ prop }, at) => (prop && test(prop, at) ? [path.slice(0, at + 1)] : []));

/** The way to the row in which `path` ends: its steps up to the last relation. */
export const rowPath = (path: Path): Path =>
  path.slice(0, path.findLastIndex(({ prop }) => prop && isRelation(prop)) + 1);

/** The entity at the end of a path of relations. */
export const entityAt = (meta: EntityMetadata, path: Path): EntityMetadata => path.at(-1)?.prop?.targetMeta ?? meta;

/** Version 7 calls an embeddable of several kinds polymorphic too, and that one can be read. */
export const isPolymorphicRelation = (prop: EntityProperty): boolean => isRelation(prop) && isPolymorphic(prop);

/** The properties that may follow `path`, by name. */
export function propertiesAfter(meta: EntityMetadata, path: Path): Record<string, EntityProperty> | undefined {
  const last = path.at(-1);
  if (last && last.prop && isEmbedded(last.prop)) return last.prop.embeddedProps;
  if (last && !(last.prop && isRelation(last.prop))) return undefined;
  const { props } = last?.prop ? targetOf(last.prop) : meta;
  return Object.fromEntries(props.filter((prop) => !prop.embedded).map((prop) => [prop.name, prop]));
}

export function resolvePath(meta: EntityMetadata, text: string, owner: string, platform: Platform): Path {
  const path: Step[] = [];
  for (const name of text.split('.')) {
    const before = path.at(-1)?.prop;
    const at = pathName(meta, path);
    const known = propertiesAfter(meta, path);
    if (!known) {
      if (before && columnKind(before, platform) !== 'json' && !hasOwnType(before)) {
        throw new ConfigurationError(`${owner}: ${at} is not a relation, embeddable or JSON. End the path there.`);
      }
      if (name === '')
        throw new ConfigurationError(`${owner}: the path ${show(text)} has an empty step. Remove the dot.`);
      path.push({ name });
      continue;
    }
    if (before?.mapToPk) {
      throw new ConfigurationError(
        `${owner}: ${at} has mapToPk, so it cannot be loaded. Index the key, or drop mapToPk.`,
      );
    }
    const prop = Object.hasOwn(known, name) ? known[name] : undefined;
    if (!prop) {
      throw new ConfigurationError(
        `${owner}: ${at} has no property ${show(name)}. ${suggest(name, Object.keys(known))}`,
      );
    }
    if (isPolymorphicRelation(prop)) {
      throw new ConfigurationError(
        `${owner}: ${at}.${name} is a polymorphic relation, which cannot be followed. Leave it out.`,
      );
    }
    path.push({ name, prop });
  }
  return path;
}

/** The paths of all that lives in the row of the entity at the end of `path`. */
export function ownPaths(meta: EntityMetadata, path: Path = []): Path[] {
  const last = path.at(-1)?.prop;
  const props = ownProperties(last ? targetOf(last) : meta).filter((prop) => !isPolymorphicRelation(prop));
  return props.map((prop) => [...path, { name: prop.name, prop }]);
}

/** The paths of the members of the embeddable at the end of `path`, to any depth, or else `path` itself. */
export function memberPaths(path: Path): Path[] {
  const last = path.at(-1)?.prop;
  if (!last || !isEmbedded(last)) return [path];
  return Object.entries(last.embeddedProps).flatMap(([name, prop]) => memberPaths([...path, { name, prop }]));
}

/** Whether the value is worked out in the application, or never loaded. Members of a JSON column only look so. */
export function isVirtual(prop: EntityProperty): boolean {
  return prop.persist === false && !prop.formula && (!prop.object || (Boolean(prop.getter) && !prop.setter));
}

function isListStep({ prop }: Step): boolean {
  return Boolean(prop && (isToMany(prop) || (isEmbedded(prop) && prop.array)));
}

export function isList(path: Path): boolean {
  return path.some(isListStep);
}

export function isNullable(path: Path): boolean {
  return path.some(
    ({ prop }) =>
      !prop || (prop.nullable && !prop.primary) || prop.persist === false || (isToOne(prop) && !isForeignKey(prop)),
  );
}

/** The value of a property or a getter, or the result of a method. */
export function readMember(source: object, name: string): unknown {
  const member = (source as Entity)[name];
  return typeof member === 'function' ? (member as () => unknown).call(source) : member;
}

/** The value at `path`, passed through `leaf`. Each to-many step adds a level of lists; what is missing is null. */
export function readPath(source: unknown, path: Path, leaf: (value: unknown) => unknown, depth = 0): unknown {
  if (source == null) return null;
  const step = path[depth];
  if (!step) return leaf(source);
  if (Array.isArray(source)) {
    // A list inside JSON.
    const values = source.map((item) => readPath(item, path, leaf, depth));
    return values.some((value) => value !== null) ? values : null;
  }
  // A related row that an ORM filter hides stays an empty reference.
  if (depth > 0 && isEntity(source) && !wrap(source, true).isInitialized()) return null;
  if (typeof source !== 'object') return null;
  const getter = step.prop?.getterName;
  const value = unwrap(getter ? readMember(source, String(getter)) : (source as Entity)[step.name]);
  if (typeof value !== 'object' && value !== undefined && depth === path.length - 1 && !isListStep(step))
    return leaf(value);
  if (!isListStep(step)) return readPath(value, path, leaf, depth + 1);
  const items = Array.isArray(value) ? value : ((value as Collection<object> | undefined)?.getItems(false) ?? []);
  return items.map((item) => readPath(item, path, leaf, depth + 1));
}

/** The values at `path` in one flat list, without nulls. */
export function readAll(source: unknown, path: Path): unknown[] {
  const values: unknown[] = [];
  readPath(source, path, (value) => values.push(value));
  return values;
}
