import type { SearchDocument } from '../contracts/schema';
import { KEY_FIELD, TRASHED_FIELD, TYPE_FIELD, type IndexMapping } from '../mapping/index-mapping';
import { nativeFields } from '../mapping/native-options';
import { suppliedValue } from '../mapping/supplied';
import { suggest } from '../support/options';
import { FieldValues } from './field-values';

/** Gives a document that was made elsewhere the form of a built one, or throws where it does not fit the schema. */
export function adoptDocument(mapping: IndexMapping, document: unknown): SearchDocument {
  const values = new FieldValues(mapping);
  const { keys, keyed, typed, softDelete, meta, options } = mapping;
  const entries = Object.entries(values.object('document', document));
  const own = Object.fromEntries(entries.filter(([name]) => name.startsWith('__')));
  const given: Record<string, unknown> = Object.fromEntries(entries.filter(([name]) => !name.startsWith('__')));
  const id = ['string', 'number', 'bigint'].includes(typeof given.id) ? String(given.id) : '';
  if (!/^[\w.~-]+$/.test(id)) throw values.failure('id', 'a document needs an id of letters, digits and _ . ~ -.');
  const key: unknown = keyed ? own[KEY_FIELD] : id;
  if (typeof key !== 'string')
    throw values.failure(KEY_FIELD, "this index has 'key' or 'split', so a document needs its row's key.");

  const fields = values.undeclared(given);
  const [unknown] = (options.toDocument ?? options.split ?? nativeFields(options)) ? [] : Object.keys(fields);
  if (unknown !== undefined)
    throw values.failure(unknown, `the index has no such field. ${suggest(unknown, [...mapping.fields.keys()])}`);
  values.fill(fields, (field) => {
    if (field.name !== 'id') return suppliedValue(given, field);
    const isKey = field.path?.[0]?.prop?.primary && !meta.compositePK && keys.accepts(key);
    return own[field.schema.name] ?? (isKey ? field.serialize(keys.primaryKey(key)) : id);
  });
  if (keyed) fields[KEY_FIELD] = key;
  if (typed) fields[TYPE_FIELD] = typeof own[TYPE_FIELD] === 'string' ? own[TYPE_FIELD] : meta.className;
  if (softDelete?.keep) fields[TRASHED_FIELD] = own[TRASHED_FIELD] === true;
  return values.complete(fields, id);
}
