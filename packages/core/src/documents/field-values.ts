import { DocumentError, toError } from '../contracts/errors';
import type { DocumentValue, SearchDocument } from '../contracts/schema';
import type { FieldMapping } from '../mapping/fields';
import type { IndexMapping } from '../mapping/index-mapping';
import { undeclaredEntries } from '../mapping/supplied';
import { canonicalDecimal, coerce, describe, isListType, itemsOf, toJson } from '../mapping/values';
import { unwrap } from '../orm/metadata';
import { isPlainObject } from '../support/options';

export type Fields = Record<string, DocumentValue>;

/** Gives values the form that the fields of one index have, and names the field where one does not fit. */
export class FieldValues {
  constructor(private readonly mapping: IndexMapping) {}

  convert({ schema, options }: FieldMapping, given: unknown): DocumentValue {
    const value = unwrap(given);
    if (value == null) return null;
    if (!schema.index && schema.type.startsWith('object')) return toJson(value);
    const nested =
      Array.isArray(value) && isListType(schema.type) && schema.type !== 'geopoint[]' && value.some(Array.isArray);
    try {
      return coerce(schema.type, nested ? value.flat(Infinity) : value);
    } catch (error) {
      if (options.type) throw error;
      const fix = `Its property makes the field ${schema.type}. Give the field a 'type' that fits.`;
      throw new TypeError(`${toError(error).message}. ${fix}`, { cause: error });
    }
  }

  put(fields: Fields, field: FieldMapping, value: unknown): void {
    const { schema, digits } = field;
    const converted = this.convert(field, value);
    if (converted === null) {
      // A part of a split row may clear what its document has.
      if (Object.hasOwn(fields, schema.name)) delete fields[schema.name];
      if (digits) delete fields[digits];
      return;
    }
    fields[schema.name] = converted;
    if (digits)
      fields[digits] = Array.isArray(converted)
        ? itemsOf(value).flatMap(itemsOf).map(canonicalDecimal)
        : canonicalDecimal(value);
  }

  /** Lays the value of each declared field over `fields`. One that is undefined leaves what is there. */
  fill(fields: Fields, valueOf: (field: FieldMapping) => unknown): Fields {
    for (const field of this.mapping.fields.values()) {
      try {
        const value = valueOf(field);
        if (value !== undefined) this.put(fields, field, value);
      } catch (error) {
        throw this.blame(field.name, error);
      }
    }
    return fields;
  }

  /** Keys that no field declares are stored as they are. */
  undeclared(given: object): Fields {
    const declared = [...this.mapping.fields.keys()];
    const entries = Object.entries(given).flatMap(([name, value]) => {
      if (name === 'id' || declared.includes(name)) return [];
      if (name.startsWith('__'))
        throw this.failure(name, "names that begin with '__' are the plugin's. Choose another.");
      try {
        return undeclaredEntries(name, toJson(value), declared);
      } catch (error) {
        throw this.blame(name, error);
      }
    });
    return Object.fromEntries(entries);
  }

  complete(fields: Fields, id: string): SearchDocument {
    for (const { name, schema } of this.mapping.fields.values()) {
      if (schema.optional || Object.hasOwn(fields, schema.name) || schema.vector?.generated) continue;
      throw this.failure(name, 'the value is null, and the field is required. Set optional: true.');
    }
    fields.id = this.mapping.ids.encode(id);
    return fields as SearchDocument;
  }

  object(option: string, value: unknown): object {
    if (isPlainObject(value)) return value;
    throw this.failure(option, `it must give a plain object, not ${describe(value)}.`);
  }

  failure(name: string, problem: string, options?: ErrorOptions): DocumentError {
    return new DocumentError(`${this.mapping.meta.className}.${name}: ${problem}`, options);
  }

  /** Names the field or option at which `error` was thrown. */
  blame(name: string, error: unknown): DocumentError {
    return this.failure(name, toError(error).message, { cause: error });
  }
}
