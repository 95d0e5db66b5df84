/**
 * Passes native options on to the engines. Core reads only those that shape documents on every engine: Typesense's
 * own spellings of `vector` and `reference`, and the names of its further fields.
 */
import type { NativeFieldOptions, NativeIndexOptions } from '../contracts/native';
import type { FieldSchema, IndexSchema, VectorSchema } from '../contracts/schema';
import { is, type Rule } from '../support/options';

export const NATIVE_RULES: Record<keyof (NativeFieldOptions & NativeIndexOptions), Rule> = { typesense: is.object };

export const nativeOptions = <Options>({ typesense }: { typesense?: Options }): { typesense?: Options } =>
  typesense ? { typesense } : {};

export function nativeVector({ typesense = {} }: NativeFieldOptions): VectorSchema | undefined {
  const { num_dim: dimensions, vec_dist: distance, embed } = typesense;
  if (!dimensions && !embed) return undefined;
  return { dimensions, distance: distance === 'ip' ? 'dot' : 'cosine', generated: Boolean(embed) };
}

/** An index's name, a dot and a field. It may lead outside the application. */
export const nativeReference = ({ typesense }: NativeFieldOptions): string | undefined => typesense?.reference;

/** Completes a native reference to an index of the application. What the mapping says against that is the engine's to refuse. */
export function boundNatively({ typesense }: NativeFieldOptions, index: string): NativeFieldOptions {
  const { reference, cascade_delete: cascades, ...rest } = typesense ?? {};
  if (reference === undefined) return {};
  const bound = { reference: `${index}.id`, async_reference: rest.async_reference ?? true, symbols_to_index: ['-'] };
  return { typesense: { ...rest, ...bound, ...(cascades && { cascade_delete: cascades }) } };
}

/** The names of the fields that only native options declare, if there are any. */
export function nativeFields({ typesense }: NativeIndexOptions): string[] | undefined {
  return Array.isArray(typesense?.fields) ? typesense.fields.map(({ name }) => name) : undefined;
}

/** What an index's fingerprint is made of. Checkpoints hold that, so what was read from native options adds nothing to it. */
export function fingerprinted({ fields, typesense }: IndexSchema): unknown {
  const declared = (field: FieldSchema): FieldSchema =>
    (nativeVector(field) ?? nativeReference(field)) ? { ...field, vector: undefined, reference: undefined } : field;
  return [fields.map(declared), typesense];
}
