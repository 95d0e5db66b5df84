import type { EntityMetadata } from '@mikro-orm/core';
import { QueryError, toError } from '../contracts/errors';
import type { Scalar } from '../contracts/schema';
import type { FieldMapping } from '../mapping/fields';
import type { IndexMapping } from '../mapping/index-mapping';
import { pathText } from '../mapping/paths';
import { canonicalDecimal, coerce, elementType, toNumber } from '../mapping/values';
import { isEntity, isRelation, isToMany, targetOf, unwrap } from '../orm/metadata';
import { show, suggest } from '../support/options';

export function fieldError(mapping: IndexMapping, name: string, problem: string): QueryError {
  return new QueryError(`${[mapping.meta.className, ...(name ? [name] : [])].join('.')}: ${problem}`);
}

/** `author` and `author.id` hold the same values, so either serves for the other. */
function standIn({ fields }: IndexMapping, name: string): FieldMapping | undefined {
  for (const field of fields.values()) {
    if (field.options.transform) continue;
    const [last, before] = (field.path ?? []).map(({ prop }) => prop).toReversed();
    if (last && isRelation(last) && name === `${field.name}.${String(targetOf(last).primaryKeys)}`) return field;
    if (
      last &&
      before &&
      isRelation(before) &&
      String(targetOf(before).primaryKeys) === last.name &&
      field.name === `${name}.${last.name}`
    ) {
      const keyOf = (value: unknown): unknown => (isEntity(value) ? value[last.name] : value);
      return { ...field, serialize: (value) => field.serialize(keyOf(unwrap(value))) };
    }
  }
  return undefined;
}

export function fieldNamed(mapping: IndexMapping, name: string): FieldMapping {
  const field = mapping.fields.get(name) ?? standIn(mapping, name);
  if (field) return field;
  const known = [...mapping.fields.keys()];
  const fix = isProperty(mapping.meta, String(name))
    ? `Add it to 'fields' or mark it with @SearchField(), then run scout:migrate. It has: ${known.join(', ')}.`
    : suggest(String(name), known);
  throw fieldError(mapping, '', `the index has no field ${show(name)}. ${fix}`);
}

/** Whether a name is a property of the entity, or a path of them through relations. */
function isProperty(meta: EntityMetadata, path: string): boolean {
  const [name, ...rest] = path.split('.');
  const prop = meta.props.find((prop) => prop.name === name);
  return !!prop && (rest.length === 0 || (isRelation(prop) && isProperty(targetOf(prop), rest.join('.'))));
}

/** The first to-many relation or list of embeddables on the way to a field, which SQL would join. */
export function joinOf({ path = [], options }: FieldMapping): string | undefined {
  const position = path.findIndex(
    ({ prop }, index) => prop && (isToMany(prop) || (prop.array && index < path.length - 1)),
  );
  return position < 0 || options.transform ? undefined : pathText(path.slice(0, position + 1));
}

/** A value of the application as the field holds it, or as its field of digits does. */
export function operand(mapping: IndexMapping, field: FieldMapping, given: unknown, asDigits = false): Scalar {
  const type = elementType(field.schema.type);
  try {
    if (given === undefined) throw new TypeError('a value is undefined');
    const value = field.serialize(given);
    if (asDigits) return canonicalDecimal(value);
    if (type.startsWith('int')) return toNumber(value);
    if (type === 'string' && typeof value !== 'string') throw new TypeError(`${show(value)} is not a string`);
    return coerce(type, value) as Scalar;
  } catch (error) {
    throw fieldError(mapping, field.name, `${toError(error).message}.`);
  }
}

/** Whether the ORM keeps the field's property out of JSON. */
export function isHidden({ path }: FieldMapping): boolean {
  return path?.some(({ prop }) => prop?.hidden) ?? false;
}
