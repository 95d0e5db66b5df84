import type { DocumentValue, Rejection, Scalar, SearchDocument } from '@scout/core';
import { toArray, toError } from '@scout/core/internal';
import { holdsNull, holdsWideNumber, parseExact, stringifyExact } from '../json';
import { digest, EXACT, groupKey, isHidden, rank, VERBATIM } from './format';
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
  const fragile: string[] = [];
  let wide = false;
  for (const key of Object.keys(document)) {
    if ((!layout.fields.has(key) && isHidden(key)) || SERVER_KEYS.includes(key))
      return { id, reason: `The key \`${key}\` is reserved.` };
    const value = document[key];
    if (typeof value === 'string' || value == null) continue;
    wide ||= holdsWideNumber(value);
    if (holdsNull(value) && !layout.withheld.includes(key)) fragile.push(key);
  }

  const hidden = hiddenParts(layout.fields.values(), document);
  if ('reason' in hidden) return hidden;
  const { digests } = hidden;
  let twins = '';
  for (const [name, json] of hidden.twins) twins += `,${JSON.stringify(name)}:${json}`;

  try {
    const json = fragile.length > 0 && stringifyExact(Object.fromEntries(fragile.map((key) => [key, document[key]])));
    const verbatim = json ? `,"${VERBATIM}":${JSON.stringify(json)}` : '';
    return `${(wide ? stringifyExact(document) : JSON.stringify(document)).slice(0, -1)},"${EXACT}":["${digests.join('","')}"]${twins}${verbatim}}`;
  } catch (error) {
    return { id, reason: toError(error).message };
  }
}

/** Gives the document as it was written. What is not to be returned is taken out of `stored` too. */
export function decode(layout: Layout, stored: SearchDocument): SearchDocument {
  // The server's own notes on a reference, which it does not always leave out.
  for (const { name, typesense } of layout.fields.values())
    if (typesense?.reference) delete stored[`${name}_sequence_id`];
  delete stored['.ref'];
  const json = stored[VERBATIM];
  for (const key of Object.keys(stored)) {
    if (stored[key] === null || isHidden(key) || layout.withheld.includes(key)) delete stored[key];
  }
  return typeof json === 'string' ? { ...stored, ...parseExact<object>(json) } : stored;
}

/** Whether the hidden fields of a stored document are not those that `encode` gives for what it holds. */
export function isOutdated(layout: Layout, stored: SearchDocument): boolean {
  const fields = [...layout.fields.values()];
  // What was made of a value that is not stored cannot be made again.
  const unknown = fields.filter((field) => layout.withheld.includes(field.name));
  const known = fields.filter((field) => !unknown.includes(field));
  const hidden = hiddenParts(known, decode(layout, { ...stored }));
  if ('reason' in hidden) return true;
  const held = new Set(toArray(stored[EXACT] as string[]));
  return (
    hidden.digests.some((one) => !held.has(one)) ||
    (held.size > hidden.digests.length && !unknown.some((field) => field.filter)) ||
    hidden.twins.some(([name, json]) => stringifyExact(stored[name]) !== json) ||
    known.some(({ name, twin }) => twin && (stored[name] ?? null) === null && (stored[twin] ?? null) !== null)
  );
}

/** The digests, and the JSON of each twin and group key. */
function hiddenParts(
  fields: Iterable<StoredField>,
  document: SearchDocument,
): { digests: string[]; twins: [name: string, json: string][] } | Rejection {
  const { id } = document;
  const digests = [digest('id', id)];
  const twins: [string, string][] = [];
  for (const field of fields) {
    const value = Object.hasOwn(document, field.name) ? (document[field.name] ?? null) : null;
    const problem = problemWith(field, value);
    if (problem) return { id, reason: `Field \`${field.name}\` ${problem}.` };
    if (field.group) twins.push([field.group, `"${groupKey(value as Scalar | null, field.digestOf)}"`]);
    if (value === null) {
      if (field.filter) digests.push(field.digestOf(null));
      continue;
    }
    if (!field.digests && !field.twin) continue;
    if (typeof value === 'string') {
      digests.push(field.digestOf(value));
      continue;
    }
    const items = field.twin ? toArray(value as number).map(rank) : toArray(value as Scalar);
    if (field.twin) twins.push([field.twin, Array.isArray(value) ? `[${items.join()}]` : String(items[0])]);
    if (field.digests) for (const item of new Set(items)) digests.push(field.digestOf(item));
  }
  return { digests, twins };
}

function problemWith({ optional, rule, typesense }: StoredField, value: DocumentValue): string | undefined {
  if (value === null) return optional || typesense?.embed ? undefined : 'is required, and the document lacks it';
  return !rule || rule[0](value) ? undefined : `must be ${rule[1]}`;
}
