import { isDeepStrictEqual } from 'node:util';
import type { SchemaChange } from '@scout/core';
import { declaredFields } from '../storage/collection-schema';
import type { Collection } from '../storage/collections';
import { FORMAT, isHidden, METADATA_KEY } from '../storage/format';
import type { Layout } from '../storage/layout';
import { fieldChanges, ownFields, type FieldChange } from './fields';
import { differences, keepsAll } from './options';

/** How a collection differs from its mapping, and the bodies of the requests that change what they can, in order. */
export interface Plan {
  readonly changes: SchemaChange[];
  readonly patches: object[];
}

/** The options that a collection keeps for life, with their defaults. */
const FIXED = { token_separators: [], symbols_to_index: [], default_sorting_field: '' };

export function planFor(layout: Layout, live: Collection, keepFields: boolean): Plan {
  const ofFields = fieldChanges(layout, live, keepFields);
  const fields = ofFields.flatMap(({ patch }) => patch);
  const metadata = keepsAll(live) ? metadataFor(layout, live, ofFields, keepFields) : undefined;
  return {
    changes: [
      ...ofFields.map(({ kind, subject, detail, needs }) => ({ kind, subject, detail, needs })),
      ...fixedChanges(layout, live),
      ...(metadata ? metadataChanges(layout, live) : []),
    ],
    // In one request the server would store the metadata even when it then refuses the fields.
    patches: [
      ...(fields.length > 0 ? [{ fields }] : []),
      ...(metadata && !isDeepStrictEqual(metadata, live.metadata) ? [{ metadata }] : []),
    ],
  };
}

function fixedChanges({ schema }: Layout, live: Collection): SchemaChange[] {
  const wanted = { ...schema.typesense };
  const model = (options: { voice_query_model?: unknown }): Record<string, unknown> => ({
    voice_query_model: (options.voice_query_model as { model_name: string } | undefined)?.model_name,
  });
  // Nested fields may stay on when nothing needs them any more.
  const nesting = wanted.enable_nested_fields && !live.enable_nested_fields;
  return [
    ...differences(live, wanted, { ...FIXED, ...(nesting && { enable_nested_fields: false }) }),
    ...(keepsAll(live)
      ? differences(model({ voice_query_model: live.voice_query_model }), model(wanted), { voice_query_model: '' })
      : []),
  ].map((difference) => {
    const [subject = '', ...detail] = difference.split(' ');
    return { kind: 'change', subject, detail: detail.join(' '), needs: 'rebuild' };
  });
}

/** The values are the application's, and are not shown. */
function metadataChanges({ schema }: Layout, { metadata = {} }: Collection): SchemaChange[] {
  const keys = Object.entries(asJson(schema.typesense?.metadata))
    .filter(([key, value]) => key !== METADATA_KEY && !isDeepStrictEqual(metadata[key], value))
    .map(([key]) => key);
  const changes: SchemaChange[] = [];
  if (keys.length > 0) changes.push({ kind: 'change', subject: 'metadata', detail: keys.join(', '), needs: 'alter' });
  // Without the record nobody knows for which fields the documents have digests.
  if (!metadata[METADATA_KEY])
    changes.push({ kind: 'add', subject: 'metadata', detail: METADATA_KEY, needs: 'backfill' });
  return changes;
}

/** The metadata once the changes that need no rebuild are made. Keys that others put there stay. */
function metadataFor(layout: Layout, live: Collection, changes: readonly FieldChange[], keepFields: boolean): object {
  const record = live.metadata?.[METADATA_KEY];
  const declared = declaredFields(layout).flatMap(({ name }) => (isHidden(name) ? [] : name));
  const staysAsItIs = (name: string): boolean =>
    changes.some(({ field, needs }) => field === name && needs === 'rebuild') ||
    (keepFields && !declared.includes(name));
  const merge = (held: string[] = [], wanted: string[]): string[] => [
    ...new Set([
      ...held.filter((name) => staysAsItIs(name) || wanted.includes(name)),
      ...wanted.filter((name) => !staysAsItIs(name)),
    ]),
  ];
  const filterable = declared.filter((name) => layout.fields.get(name)?.filter);
  return {
    ...live.metadata,
    ...asJson(layout.schema.typesense?.metadata),
    [METADATA_KEY]: {
      format: FORMAT,
      ...record,
      filterable: merge(record?.filterable, filterable),
      fields: merge(ownFields(live), declared),
    },
  };
}

const asJson = (value: object = {}): object => JSON.parse(JSON.stringify(value)) as object;
