import { QueryError, type SearchRequest, type VectorQuery } from '@scout/core';
import { show } from '@scout/core/internal';
import { VERBATIM } from '../storage/format';
import { fieldFor, isDetected, SAFE_NAME, type Layout, type StoredField } from '../storage/layout';
import { wordsOf } from './words';

export type Parameters = Readonly<Record<string, string | number | boolean | undefined>>;

/** How many words a prefix may stand for. With the server's 4 or 10, hits and totals silently come up short. */
export const MAX_CANDIDATES = 10_000;

/** What the server stores and no hit needs. */
export function unreturned({ hidden, withheld, fields }: Layout): string[] {
  return [...hidden, ...withheld.filter((name) => fields.get(name)?.typesense?.embed)];
}

/** The fields that text is searched in, without the `unseen`. A given vector takes the place of an embedded text. */
export function queriedFields(layout: Layout, { vector }: SearchRequest, unseen: readonly string[]): StoredField[] {
  return [...layout.fields.values()].filter(
    ({ weight, name, typesense }) => weight > 0 && !unseen.includes(name) && !(vector && typesense?.embed),
  );
}

/** Gives `undefined` where nothing can match the text. */
export function textParameters(layout: Layout, text: string, fields: readonly StoredField[]): Parameters | undefined {
  if (text === '') return { q: '*' };
  const words = wordsOf(layout, text);
  if (words.length === 0 || fields.length === 0) return undefined;
  const each = (value: (field: StoredField) => string | number | boolean): string => fields.map(value).join();
  return {
    q: words.join(' '),
    query_by: each((field) => field.name),
    query_by_weights: each((field) => field.weight),
    // By default a weight only breaks ties between equally good matches.
    text_match_type: fields.some((field) => field.weight !== fields[0]?.weight) ? 'max_weight' : 'max_score',
    // A remote embedding model refuses a prefix.
    prefix: each((field) => !field.typesense?.embed),
    // An infix search looks at the first word alone, and would let in documents that lack the others.
    infix: each((field) => (field.infix && words.length === 1 ? 'always' : 'off')),
    max_candidates: MAX_CANDIDATES,
    drop_tokens_threshold: 0,
  };
}

/** Gives `undefined` for an id that no document can have. */
export function vectorParameters(layout: Layout, vector: VectorQuery): Parameters | undefined {
  const { field, near, k, maxDistance, alpha } = vector;
  const { num_dim: size, embed } = layout.fields.get(field)?.typesense ?? {};
  if (!size && !embed) throw new QueryError(`${layout.name}: ${show(field)} is no vector field. Give it 'vector'.`);
  const values = typeof near === 'string' ? [] : near;
  const fits = (value: number): boolean => typeof value === 'number' && Number.isFinite(Math.fround(value));
  if (![...values, maxDistance ?? 0, alpha ?? 0].every(fits) || !Number.isInteger(k) || k < 1) {
    throw new QueryError(`${layout.name}: a search of '${field}' needs finite 32-bit numbers, and a k of 1 or more.`);
  }
  if (typeof near === 'string' && !SAFE_NAME.test(near)) return undefined;
  // The server refuses a number too small for a normal 32-bit float.
  const list = values.map((value) => (Math.abs(value) < 1e-37 ? 0 : value)).join();
  const options = { id: typeof near === 'string' ? near : undefined, k, distance_threshold: maxDistance, alpha };
  const given = Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : `${name}:${value}`));
  return { vector_query: `${field}:([${list}],${given.join()})` };
}

/** The pins that can name a document, each at a position of its own: of two at one, the server keeps the first. */
export function pinsOf(layout: Layout, { pinned = [], group }: SearchRequest): Map<string, number> {
  if (group && pinned.length > 0) {
    throw new QueryError(`${layout.name}: Typesense cannot pin hits in a grouped search. Leave out one of the two.`);
  }
  const pins = new Map<string, number>();
  let last = 0;
  for (const { id, position } of pinned.toSorted((a, b) => a.position - b.position)) {
    if (!Number.isInteger(position) || position < 1 || position >= 2 ** 31) {
      throw new QueryError(`${layout.name}: a pin's position is a whole number from 1, not ${show(position)}.`);
    }
    if (SAFE_NAME.test(id) && !pins.has(id)) pins.set(id, (last = Math.max(position, last + 1)));
  }
  return pins;
}

/** The field by which the search is grouped, if it is. */
export function groupedField(layout: Layout, request: SearchRequest): StoredField | undefined {
  const name = request.group?.field ?? request.distinct;
  if (name === undefined) return undefined;
  const kind = request.group ? 'a stored facet that is no list and no counter' : "a field with 'distinct'";
  return fieldFor(layout, name, kind, ({ group, store, distinct }) => group && (request.group ? store : distinct));
}

/** What must come back for the request to be answered, whatever else is selected. */
export function neededFields({ fields }: Layout, { group, highlight }: SearchRequest): string[] {
  const own = [...fields.keys()].filter((name) => name.startsWith('__'));
  return ['id', VERBATIM, ...own, ...(group ? [group.field] : []), ...(highlight?.fields ?? [])];
}

/** The server cuts the parts of an object that its schema does not name, so a choice of one takes whole documents. */
export function includedFields(layout: Layout, request: SearchRequest): string | undefined {
  if (!request.select) return undefined;
  const isPlain = (field?: StoredField): boolean => Boolean(field?.index && !isDetected(field));
  const names = [...new Set([...neededFields(layout, request), ...request.select])];
  const arePlain = names.every((name) => name === 'id' || name === VERBATIM || isPlain(layout.fields.get(name)));
  return arePlain ? names.join() : undefined;
}
