import type { DocumentValue, Rejection, Scalar, SearchDocument } from '@scout/core';
import { toArray, toError } from '@scout/core/internal';
import { digest, EXACT, rank, TWIN_PREFIX } from './format';
import { stringifyExact } from './json';
import { SAFE_NAME, type Layout, type StoredField } from './layout';

export const ID_RULE = 'An id may hold only letters, digits and _ . ~ -';

export function isId(id: unknown): boolean {
  return typeof id === 'string' && SAFE_NAME.test(id);
}

/** Gives a document's line of an import, with the hidden fields, or the reason why it has none. */
export function encode(layout: Layout, document: SearchDocument): string | Rejection {
  const { id } = document;
  if (!isId(id)) return { id, reason: `${ID_RULE}.` };
  // The server keeps its own notes on nested fields under `.flat`.
  const reserved = '.flat' in document ? '.flat' : layout.hidden.find((name) => name in document);
  if (reserved) return { id, reason: `The key \`${reserved}\` is reserved.` };

  const digests = [digest('id', id)];
  let twins = '';
  for (const field of layout.fields.values()) {
    const value = Object.hasOwn(document, field.name) ? (document[field.name] ?? null) : null;
    const problem = problemWith(field, value);
    if (problem) return { id, reason: `Field \`${field.name}\` ${problem}.` };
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
    return `${stringifyExact(document).slice(0, -1)},"${EXACT}":["${digests.join('","')}"]${twins}}`;
  } catch (error) {
    return { id, reason: toError(error).message };
  }
}

/** Takes out, in place, what is not to be returned. Twins go by their prefix, as an older mapping may have had more. */
export function strip(layout: Layout, stored: SearchDocument): SearchDocument {
  for (const key of Object.keys(stored)) {
    if (key === EXACT || key.startsWith(TWIN_PREFIX) || layout.withheld.includes(key)) delete stored[key];
  }
  return stored;
}

function problemWith({ optional, rule, typesense }: StoredField, value: DocumentValue): string | undefined {
  if (value === null) return optional || typesense?.embed ? undefined : 'is required, and the document lacks it';
  return !rule || rule[0](value) ? undefined : `must be ${rule[1]}`;
}
