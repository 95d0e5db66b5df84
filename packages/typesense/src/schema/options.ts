/** How a declaration compares with the server's echo of it, which fills in defaults and leaves some options out. */
import { isDeepStrictEqual } from 'node:util';
import type { DeclaredField } from '../storage/collection-schema';
import type { Collection } from '../storage/collections';

type Options = Readonly<Record<string, unknown>>;

/** The defaults of the options that a server always echoes, if it knows them. */
const ECHOED = {
  index: true,
  facet: false,
  infix: false,
  locale: '',
  stem: false,
  stem_dictionary: '',
  store: true,
  async_reference: false,
  cascade_delete: true,
  truncate_len: 100,
  vec_dist: 'cosine',
};
/** The defaults of those that are echoed only when they are set. */
const SPARSE = { range_index: false, token_separators: [], symbols_to_index: [], num_dim: 0, reference: '' };
const HNSW = { M: 16, ef_construction: 200 };
/** The rest of a model's configuration holds credentials, which come back masked, or does not change the vectors. */
const MODEL = ['model_name', 'url', 'indexing_prefix', 'query_prefix'];
const SORTED_BY_DEFAULT = /^(int32|int64|float|bool|geo.*)$/;

/** A server too old to keep metadata ignores the sparse options too. It is known by what it does not echo. */
export const keepsAll = ({ fields }: Collection): boolean => fields.some((field) => 'store' in field);

/** A list of characters is a set. */
const text = (value: unknown): string => JSON.stringify(Array.isArray(value) ? [...new Set(value)].sort() : value);

export function differences(held: Options, wanted: Options, defaults: Options): string[] {
  return Object.entries(defaults).flatMap(([option, standard]) => {
    const [from, to] = [text(held[option] ?? standard), text(wanted[option] ?? standard)];
    return from === to ? [] : `${option} ${from} → ${to}`;
  });
}

/** Says for people how a field differs. A collection may allow a value to be missing where the mapping does not. */
export function fieldDifferences(collection: Collection, held: DeclaredField, wanted: DeclaredField): string[] {
  if (held.type !== wanted.type) {
    const isStoredOnly = held.index === false || wanted.index === false;
    return isStoredOnly && held.index !== (wanted.index ?? true)
      ? differences(held, wanted, { index: true })
      : [`${held.type} → ${wanted.type}`];
  }
  const known = Object.entries({ ...ECHOED, ...SPARSE, sort: SORTED_BY_DEFAULT.test(held.type) }).filter(
    ([option]) => option in held || (option in SPARSE && keepsAll(collection)),
  );
  const implied = {
    stem: wanted.stem_dictionary ? true : wanted.stem,
    num_dim: wanted.embed ? (wanted.num_dim ?? held.num_dim) : wanted.num_dim,
    reference: byAlias(wanted.reference),
  };
  return [
    ...differences(
      { ...held, reference: byAlias(held.reference) },
      { ...wanted, ...implied },
      Object.fromEntries(known),
    ),
    ...(held.hnsw_params ? differences(held.hnsw_params as Options, { ...(wanted.hnsw_params as Options) }, HNSW) : []),
    ...(keepsAll(collection) && !isDeepStrictEqual(embedding(held), embedding(wanted)) ? ['another embedding'] : []),
    ...(wanted.optional && !held.optional ? ['required → optional'] : []),
  ];
}

/** Such as `string, facet`. */
export function summary(field: DeclaredField): string {
  if (field.index === false) return 'stored only';
  return [field.type, ...['facet', 'sort', 'infix', 'stem', 'embed', 'reference'].filter((flag) => field[flag])].join(
    ', ',
  );
}

/** The server may name the collection to which an alias led. */
function byAlias(reference: unknown): unknown {
  return typeof reference === 'string' ? reference.replace(/@\d+\./, '.') : reference;
}

function embedding(field: DeclaredField): unknown {
  const embed = field.embed as { from?: string[]; model_config?: Options } | undefined;
  return embed?.from && [embed.from, MODEL.map((option) => embed.model_config?.[option])];
}
