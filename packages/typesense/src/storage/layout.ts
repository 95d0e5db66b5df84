import { ConfigurationError, QueryError, type FieldSchema, type IndexSchema, type Scalar } from '@scout/core';
import { show, suggest, type Rule } from '@scout/core/internal';
import {
  digest,
  EXACT,
  generationOf,
  GROUP_PREFIX,
  hasDigests,
  hasGroupKey,
  hasTwin,
  isFilterable,
  isHidden,
  TWIN_PREFIX,
} from './format';
import { withNativeOptions } from './native';
import { valueRule } from './values';

/** A field, with what the stored format keeps for it. */
export interface StoredField extends FieldSchema {
  readonly digests: boolean;
  /** The name of its int64 twin, if it has one. */
  readonly twin: string | undefined;
  /** The name of the facet by which it is grouped, if it has one. */
  readonly group: string | undefined;
  readonly rule: Rule | undefined;
  readonly digestOf: (value: Scalar | null) => string;
}

/** What is worked out once for an index. */
export interface Layout {
  readonly name: string;
  /** What requests name: the schema's `collection`, or else the index's alias. */
  readonly target: string;
  readonly schema: IndexSchema;
  readonly fields: ReadonlyMap<string, StoredField>;
  /** The fields that the engine adds for filters, sorts and groups. */
  readonly hidden: readonly string[];
  /** The declared fields that never come back. */
  readonly withheld: readonly string[];
}

/** Ids and index names. */
export const SAFE_NAME = /^[\w.~-]+$/;
/** Typesense has no way to quote a field's name in a filter, a sort or a list of fields. */
const SYNTAX = /[,:()[\]{}&|`*+?\\\p{Cc}]|^[$!\s]|\s$/u;

const REMEMBERED = 1000;

const layouts = new WeakMap<IndexSchema, Layout>();

export function layoutOf(schema: IndexSchema): Layout {
  let layout = layouts.get(schema);
  if (!layout) layouts.set(schema, (layout = createLayout(schema)));
  return layout;
}

/** The field that a request names. It must pass `fits`, which `kind` describes. `others` are further names to suggest. */
export function fieldFor(
  layout: Layout,
  name: string,
  kind: string,
  fits: (field: StoredField) => unknown,
  others: readonly string[] = [],
): StoredField {
  const field = layout.fields.get(name);
  if (field && fits(field)) return field;
  const known = [...layout.fields.values()].filter(fits).map((other) => other.name);
  throw new QueryError(`${layout.name}: ${show(name)} is not ${kind}. ${suggest(name, [...others, ...known])}`);
}

export function checkIndexName(name: string): string {
  if (isPlainName(name)) return name;
  throw new ConfigurationError(`${show(name)} cannot name an index. Use letters and digits, with any of _ . ~ and -.`);
}

/** Whether the user named the collection, which may then be one that this package did not create. */
export function isUsersOwn({ schema: { collection } }: Layout): boolean {
  return isPlainName(collection);
}

/** Whether Typesense learns the field's real type, or its children, from the first document that has it. */
export function isDetected({ type }: Pick<FieldSchema, 'type'>): boolean {
  return type === 'auto' || type === 'string*' || type.startsWith('object');
}

function targetOf({ name, collection = name }: IndexSchema): string {
  if (isPlainName(collection) || generationOf(String(collection), name) !== undefined) return collection;
  throw new ConfigurationError(
    `${name}: ${show(collection)} cannot name a collection of this index. Use '${name}@' and a number, or letters ` +
      'and digits with any of _ . ~ and -.',
  );
}

/** A URL would lose a name of dots alone as a step up its path. */
function isPlainName(name: unknown): boolean {
  return typeof name === 'string' && SAFE_NAME.test(name) && !/^\.\.?$/.test(name);
}

/** Hashing is most of the work of writing a document, and most fields repeat a few short values. */
function remembering(field: string): StoredField['digestOf'] {
  const known = new Map<Scalar | null, string>();
  return (value) => {
    let found = known.get(value);
    if (found !== undefined) return found;
    found = digest(field, value);
    if (known.size < REMEMBERED && (typeof value !== 'string' || value.length <= 100)) known.set(value, found);
    return found;
  };
}

function createLayout(given: IndexSchema): Layout {
  const schema = { ...given, fields: given.fields.map(withNativeOptions) };
  // The server changes a counter by itself, and would leave its key behind.
  const counters = schema.analytics?.counters.map(({ field }) => field) ?? [];
  const fields = schema.fields.map((field): StoredField => {
    if (SYNTAX.test(field.name) || isHidden(field.name)) {
      throw new ConfigurationError(
        `${schema.name}: Typesense cannot have a field named ${show(field.name)}, which is reserved or reads as ` +
          "syntax. Rename the field, and give its property in 'from'.",
      );
    }
    return {
      ...field,
      filter: isFilterable(field),
      digests: hasDigests(field),
      twin: hasTwin(field) ? TWIN_PREFIX + field.name : undefined,
      group: hasGroupKey(field) && !counters.includes(field.name) ? GROUP_PREFIX + field.name : undefined,
      digestOf: remembering(field.name),
      rule: field.index ? valueRule(field.type) : undefined,
    };
  });
  return {
    name: checkIndexName(schema.name),
    target: targetOf(schema),
    schema,
    fields: new Map(fields.map((field) => [field.name, field])),
    hidden: [EXACT, ...fields.flatMap((field) => [field.twin ?? [], field.group ?? []].flat())],
    withheld: fields.filter((field) => !field.store || field.typesense?.embed).map((field) => field.name),
  };
}
