import type { EntityProperty, Platform } from '@mikro-orm/core';
import { encodePart } from '../support/ids';
import { propertyType } from './property-types';
import { coerce } from './values';

/** The document id for a value of an index's custom `key`. */
export function customId(key: EntityProperty, value: unknown, platform: Platform): string {
  return encodePart(coerce('string', propertyType(key, platform).serialize(value)) as string);
}
