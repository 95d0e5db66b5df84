import type { IndexSchema, Scalar } from './schema';

/** Latitude and longitude, in degrees. */
export type Point = readonly [latitude: number, longitude: number];

/**
 * A condition on documents. It has no negation: core pushes `$not` down to the leaves by SQL's rules, so a leaf is
 * plainly true or false. `field` is a filterable field, or `id` for `in` and `notIn`. Values have the field's type.
 * Strings are equal only when identical, and floats compare at 64 bits.
 */
export type Filter =
  /** With no members, `and` holds for every document and `or` for none. */
  | { readonly op: 'and' | 'or'; readonly filters: readonly Filter[] }
  /**
   * `in`: the value, or any element of a list, is among `values`. `notIn`: the field is present, and neither its value
   * nor any element is among them. `values` is never empty.
   */
  | { readonly op: 'in' | 'notIn'; readonly field: string; readonly values: readonly Scalar[] }
  /** For number fields. On a list it holds when it holds for any element. */
  | { readonly op: 'gt' | 'gte' | 'lt' | 'lte'; readonly field: string; readonly value: number | bigint }
  /** Whether the document lacks the field. An empty list and an empty string are present. */
  | { readonly op: 'null' | 'notNull'; readonly field: string }
  /**
   * For a string field that has `filter`: each word of `text` is a word of it, ignoring case and accents, with no typos.
   * With `prefix` the last may be only the start of one. `text` is never syntax, and without a word it matches nothing.
   */
  | { readonly op: 'words' | 'prefix'; readonly field: string; readonly text: string }
  /** For a geopoint, or any of a list of them. */
  | { readonly op: 'radius'; readonly field: string; readonly center: Point; readonly meters: number }
  | { readonly op: 'polygon'; readonly field: string; readonly points: readonly Point[] }
  /**
   * For `joins`: a document of `index` that this one references, or that references this one, passes `filter`. It stands
   * only in the outermost `and` of a search, once for an index.
   */
  | { readonly op: 'join'; readonly index: IndexSchema; readonly filter: Filter }
  /**
   * The engine's own syntax, with a value between each two `parts`. A value stays a value or is refused, and nothing in
   * it can weaken the filters beside it.
   */
  | { readonly op: 'raw'; readonly parts: readonly string[]; readonly values: readonly (Scalar | readonly Scalar[])[] };
