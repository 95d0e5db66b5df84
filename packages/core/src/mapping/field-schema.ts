import { ConfigurationError } from '../contracts/errors';
import type { FieldType } from '../contracts/field-type';
import type { FieldSchema, VectorSchema } from '../contracts/schema';
import { nativeOptions, nativeVector } from './native-options';
import type { FieldOptions } from './options';
import { elementType, isListType, isNumberType } from './values';

const INDEXING_FLAGS = ['query', 'facet', 'sort', 'filter', 'infix', 'stem'] as const;

export function asksForIndexing(options: FieldOptions): boolean {
  return options.index === true || INDEXING_FLAGS.some((flag) => options[flag]);
}

export function vectorOf(options: FieldOptions): VectorSchema | undefined {
  if (!options.vector) return nativeVector(options);
  return { dimensions: options.vector.dimensions, distance: options.vector.distance ?? 'cosine', generated: false };
}

/** Resolves a field's flags for its type, and refuses those that the type cannot have. */
export function fieldSchema(
  owner: string,
  field: { name: string; type: FieldType; optional: boolean },
  options: FieldOptions,
): FieldSchema {
  const { type } = field;
  const element = elementType(type);
  const index = options.index ?? true;
  const vector = vectorOf(options);
  const plain = !vector && (element === 'string' || element === 'bool' || isNumberType(type));
  const text = ['string', 'string*', 'object', 'auto'].includes(element) || vector?.generated;
  const refuse = (problem: string): never => {
    throw new ConfigurationError(`${owner}: ${problem}`);
  };

  for (const flag of INDEXING_FLAGS) {
    if (options[flag] && !index) refuse(`'${flag}' needs an indexed field. Remove it, or remove index: false.`);
  }
  for (const flag of ['query', 'infix', 'stem', 'locale'] as const) {
    if (options[flag] && !text)
      refuse(`'${flag}' needs text, and the field is ${type}. Remove it, or set type: 'string'.`);
  }
  if (options.sort && (isListType(type) || !(plain || type === 'geopoint'))) {
    refuse(`a field of type ${type} cannot be sorted. Remove 'sort', or sort by a field with a single value.`);
  }
  if (options.filter && !plain) refuse(`a field of type ${type} cannot be filtered by value. Remove 'filter'.`);
  if (options.facet && (vector || element.startsWith('geo')))
    refuse(`a field of type ${type} cannot be a facet. Remove 'facet'.`);
  if (!index && options.store === false)
    refuse('the field is neither indexed nor stored. Remove it, or one of the two flags.');
  if (vector && type !== 'float[]') refuse(`a vector is a list of floats. Set type: 'float[]'.`);
  if (!index && options.optional === false)
    refuse('a field that is only stored is always optional. Remove optional: false.');

  return {
    name: field.name,
    type,
    optional: !index || (options.optional ?? field.optional),
    weight: Number(options.query ?? 0),
    filter: options.filter ?? (index && plain),
    facet: options.facet ?? false,
    sort:
      options.sort ?? (index && !isListType(type) && (isNumberType(type) || type === 'bool' || type === 'geopoint')),
    index,
    store: options.store ?? true,
    infix: options.infix ?? false,
    stem: options.stem ?? false,
    ...(options.typos !== undefined && { typos: options.typos || 0 }),
    ...(options.locale && { locale: options.locale }),
    ...(vector && { vector }),
    ...nativeOptions(options),
  };
}

/** A field that the plugin adds for its own use. */
export function internalField(name: string, type: FieldType, options: FieldOptions = {}): FieldSchema {
  return fieldSchema(name, { name, type, optional: false }, { sort: false, ...options });
}
