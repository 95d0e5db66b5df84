import type { EntityProperty, Platform } from '@mikro-orm/core';
import { columnType, isNumericEnum, type ColumnKind } from '../orm/columns';

/** The names that TypeScript, the ORM and PostgreSQL have for the elements of a list. */
const ELEMENTS: readonly (readonly [RegExp, ColumnKind])[] = [
  [/^((tiny|small|medium|big)?int[248]?|integer)$/, 'integer'],
  [/^(number|float[48]?|real|double( precision)?)$/, 'float'],
  [/^(numeric|decimal)$/, 'decimal'],
  [/^bool(ean)?$/, 'boolean'],
  [/^(date(time)?|timestamp.*)$/, 'datetime'],
  [/^uuid$/, 'uuid'],
];

function named(type: string): ColumnKind | undefined {
  const name = type.toLowerCase().replace(/\(.*\)|\[\]$/g, '');
  return ELEMENTS.find(([pattern]) => pattern.test(name))?.[1];
}

/** `new ArrayType(Number)` shows its element type only by what it does. */
function parsed(prop: EntityProperty, platform: Platform): ColumnKind | undefined {
  try {
    const [item] = prop.customType?.convertToJSValue(['1'], platform) as unknown[];
    if (item instanceof Date) return 'datetime';
    return ({ number: 'float', bigint: 'bigint', boolean: 'boolean' } as Record<string, ColumnKind>)[typeof item];
  } catch {
    return undefined;
  }
}

/** What the elements of a list property are, or undefined when it is not known to be a list. */
export function elementKind(prop: EntityProperty, column: ColumnKind, platform: Platform): ColumnKind | undefined {
  const declared = String(prop.type);
  if (column === 'json') {
    // Version 7 takes every list in an embedded object for JSON.
    const isList = declared.endsWith('[]') || (prop.object && (prop.array || declared.toLowerCase() === 'array'));
    return isList
      ? (named(declared) ?? (/^(string|text|array)(\[\])?$/i.test(declared) ? 'string' : undefined))
      : undefined;
  }
  if (column !== 'array') return undefined;
  if (prop.items?.length) return isNumericEnum(prop) ? 'integer' : 'string';
  return named(columnType(prop)) ?? named(declared) ?? parsed(prop, platform) ?? 'string';
}
