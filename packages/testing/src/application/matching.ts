import { isDeepStrictEqual } from 'node:util';
import { QueryError, type SearchDocument } from '@scout/core';
import {
  findMetadata,
  isEntity,
  isKindOf,
  isPlainObject,
  metadataOf,
  SEPARATOR,
  show,
  TYPE_FIELD,
  unwrap,
  type IndexMapping,
  type Plugin,
} from '@scout/core/internal';
import type { Change } from './recording-engine';

/** The changes that an assertion is about, and their name in its message. */
interface Matcher {
  readonly label: string;
  readonly matches: (change: Change) => boolean;
}

/** Whether the change is to this mapping's index, of any tenant. */
export function isIn(mapping: IndexMapping, { index }: Change): boolean {
  const { name } = mapping.schema();
  return index.name === name || index.name.startsWith(name + SEPARATOR);
}

const documentOf = ({ before, after }: Change): SearchDocument => (after ?? before) as SearchDocument;

/** A value as a document holds it. */
function stored(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(stored);
  if (isPlainObject(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, stored(item)]));
  return value instanceof Date ? value.getTime() : value;
}

function holds(document: SearchDocument, part: Record<string, unknown>): boolean {
  return Object.entries(part).every(([field, value]) =>
    field === 'id' ? document.id === String(value) : isDeepStrictEqual(stored(document[field] ?? null), stored(value)),
  );
}

/** Reads the arguments of `call`: an entity or a target, then a primary key or a part of the document, if any. */
export function matcher({ catalog, rows }: Plugin, call: string, [target, ...rest]: readonly unknown[]): Matcher {
  const entity = unwrap(target);
  const { meta, mappings } = catalog.resolve(isEntity(entity) ? metadataOf(entity, rows.em).class : target);
  const codec = rows.codec(meta);
  const parts = rest.filter((given) => !isEntity(given)).filter(isPlainObject);
  const keys = [...(isEntity(entity) ? [entity] : []), ...rest.filter((given) => !parts.includes(given as never))].map(
    (given) => {
      const key = codec.keyOf(given);
      if (key !== undefined && codec.accepts(key)) return key;
      throw new QueryError(
        isEntity(given)
          ? `${call}(): this ${meta.className} has no primary key yet. Flush it first.`
          : `${call}(): ${show(given)} is no primary key of ${meta.className}, and no part of a document.`,
      );
    },
  );
  const isOfKind = (type: unknown): boolean =>
    type === undefined || isKindOf(findMetadata(rows.em, type) ?? meta, meta);
  return {
    label: [
      meta.className,
      ...keys.map((key) => show(codec.primaryKey(key))),
      ...parts.map((part) => `with ${show(part)}`),
    ].join(' '),
    matches: (change) =>
      mappings.some((mapping) => isIn(mapping, change)) &&
      isOfKind(documentOf(change)[TYPE_FIELD]) &&
      keys.every((key) => key === change.key) &&
      parts.every((part) => holds(documentOf(change), part)),
  };
}
