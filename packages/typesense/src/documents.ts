import type { DocumentValue, Rejection, Scalar, SearchDocument } from '@scout/core';
import { toArray, toError } from '@scout/core/internal';
import { digest, EXACT, groupKey, isHidden, rank, VERBATIM } from './format';
import { holdsNull, parseExact, stringifyExact } from './json';
import { SAFE_NAME, type Layout, type StoredField } from './layout';

export const ID_RULE = 'An id may hold only letters, digits and _ . ~ -';

/** Keys that the server reads as its own notes or as instructions. */
const SERVER_KEYS = ['.flat', '$operations'];

export function isId(id: unknown): boolean {
  return typeof id === 'string' && SAFE_NAME.test(id);
}

/** Gives a document's line of an import, with the hidden fields, or the reason why it has none. */
export function encode(layout: Layout, document: SearchDocument): string | Rejection {
  const { id } = document;
  if (!isId(id)) return { id, reason: `${ID_RULE}.` };
  const keys = Object.keys(document);
  const reserved = keys.find((key) => isHidden(key) || SERVER_KEYS.includes(key));
  if (reserved) return { id, reason: `The key \`${reserved}\` is reserved.` };

  const digests = [digest('id', id)];
  let twins = '';
  for (const field of layout.fields.values()) {
    const value = Object.hasOwn(document, field.name) ? (document[field.name] ?? null) : null;
    const problem = problemWith(field, value);
    if (problem) return { id, reason: `Field \`${field.name}\` ${problem}.` };
    if (field.group) twins += `,${JSON.stringify(field.group)}:"${groupKey(field.name, value as Scalar | null)}"`;
    if (value === null) {
      if (field.filter) digests.push(digest(field.name, null));
      continue;
    }
    if (!field.digests && !field.twin) continue;
    const items = field.twin ? toArray(value as number).map(rank) : toArray(value as Scalar);
    if (field.twin) twins += `,${JSON.stringify(field.twin)}:${Array.isArray(value) ? `[${items.join()}]` : items[0]}`;
    if (field.digests) for (const item of new Set(items)) digests.push(digest(field.name, item));
  }

  try {
    const fragile = keys.filter((key) => document[key] && holdsNull(document[key]) && !layout.withheld.includes(key));
    const json = fragile.length > 0 && stringifyExact(Object.fromEntries(fragile.map((key) => [key, document[key]])));
    const verbatim = json ? `,"${VERBATIM}":${JSON.stringify(json)}` : '';
    return `${stringifyExact(document).slice(0, -1)},"${EXACT}":["${digests.join('","')}"]${twins}${verbatim}}`;
  } catch (error) {
    return { id, reason: toError(error).message };
  }
}

/** Gives the document as it was written. What is not to be returned is taken out of `stored` too. */
export function decode(layout: Layout, stored: SearchDocument): SearchDocument {
  const json = stored[VERBATIM];
  for (const key of Object.keys(stored)) {
    if (stored[key] === null || isHidden(key) || layout.withheld.includes(key)) delete stored[key];
  }
  return typeof json === 'string' ? { ...stored, ...parseExact<object>(json) } : stored;
}

function problemWith({ optional, rule, typesense }: StoredField, value: DocumentValue): string | undefined {
  if (value === null) return optional || typesense?.embed ? undefined : 'is required, and the document lacks it';
  return !rule || rule[0](value) ? undefined : `must be ${rule[1]}`;
}
