import type { Scalar } from './schema';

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
  | { readonly op: 'null' | 'notNull'; readonly field: string };
