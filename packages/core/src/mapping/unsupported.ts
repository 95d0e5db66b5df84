import { lackOf, type Capability } from '../contracts/capabilities';
import { warning, type Finding } from '../contracts/findings';
import { vectorOf } from './field-schema';
import type { IndexMapping } from './index-mapping';
import { nativeReference } from './native-options';
import type { FieldOptions, IndexOptions } from './options';

/** An option, the capability that it needs, and whether it is on. */
type Need<Options> = readonly [option: string, capability: Capability, isOn: (options: Options) => unknown];

const INDEX_NEEDS: readonly Need<IndexOptions>[] = [
  ['typos', 'typos', ({ typos }) => typos && typos.max !== 0],
  ['synonyms', 'synonyms', ({ synonyms }) => synonyms?.length],
  ['stopwords', 'stopwords', ({ stopwords }) => stopwords?.length],
  ['curations', 'curations', ({ curations }) => curations?.length],
  ['analytics', 'analytics', ({ analytics }) => Object.values(analytics ?? {}).some(Boolean)],
  ['split', 'distinct', ({ split }) => split],
];

const FIELD_NEEDS: readonly Need<FieldOptions>[] = [
  ['query', 'text', ({ query }) => query],
  ['typos', 'typos', ({ typos }) => typos],
  ['infix', 'infix', ({ infix }) => infix],
  ['stem', 'stemming', ({ stem }) => stem],
  ['filter', 'filter', ({ filter }) => filter],
  ['sort', 'sort', ({ sort }) => sort],
  ['facet', 'facets', ({ facet }) => facet],
  ['vector', 'vectors', vectorOf],
  ['reference', 'joins', (options) => options.reference ?? nativeReference(options)],
];

/** Warns of each option of an index that needs a capability which its engine lacks. */
export function findUnsupported({ engine, meta, id, options, fields }: IndexMapping): Finding[] {
  const check = <Options>(needs: readonly Need<Options>[], owners: readonly [string, Options][]): Finding[] =>
    needs.flatMap(([option, capability, isOn]) => {
      const names = owners.filter(([, given]) => isOn(given)).map(([name]) => name);
      if (names.length === 0 || engine.capabilities.has(capability)) return [];
      const message = `${names.join(', ')}: '${option}' does not work in the index '${id}', since ${lackOf(engine, capability)}.`;
      return warning('mapping', message, `Remove '${option}', or use an engine that has the capability.`);
    });
  const ofFields = [...fields.values()].map((field): [string, FieldOptions] => [
    `${meta.className}.${field.name}`,
    field.options,
  ]);
  return [...check(INDEX_NEEDS, [[meta.className, options]]), ...check(FIELD_NEEDS, ofFields)];
}
