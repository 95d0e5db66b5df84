/** Checks of the native Typesense options that name a field of the index. */
import { ConfigurationError } from '../contracts/errors';
import { show, suggest } from '../support/options';
import type { IndexMapping } from './index-mapping';
import { isNumberType } from './values';

export function checkDefaultSort({ meta, options, fields }: IndexMapping): void {
  const name = options.typesense?.default_sorting_field;
  if (name === undefined || options.typesense?.fields?.some((field) => field.name === name)) return;
  const schema = fields.get(name)?.schema;
  const sortable = schema?.name === name && schema.sort && (isNumberType(schema.type) || schema.type === 'string');
  if (sortable && !schema.optional) return;
  throw new ConfigurationError(
    `${meta.className}.${name}: default_sorting_field must name a sortable field of the index that is never null, other than id.`,
  );
}

export function checkEmbeddings({ meta, options, fields }: IndexMapping): void {
  const known = [...fields.keys(), ...(options.typesense?.fields ?? []).map(({ name }) => name)];
  for (const { name, schema } of fields.values()) {
    const unknown = schema.typesense?.embed?.from.find((source) => !known.includes(source));
    if (unknown === undefined) continue;
    throw new ConfigurationError(
      `${meta.className}.${name}: 'embed' reads ${show(unknown)}, which is no field of the index. ${suggest(unknown, known)}`,
    );
  }
}
