import type { SchemaChange } from '@scout/core';
import { declaredFields, type DeclaredField } from '../storage/collection-schema';
import type { Collection } from '../storage/collections';
import { isHidden, METADATA_KEY, ownerOf, TWIN_PREFIX } from '../storage/format';
import type { Layout } from '../storage/layout';
import { fieldDifferences, summary } from './options';

/** A change of one field and its hidden parts, with the entries of the request that makes it in place. */
export interface FieldChange extends SchemaChange {
  readonly field: string;
  readonly patch: readonly object[];
}

const isPattern = ({ name }: DeclaredField): boolean => name.includes('.*');
const isDynamic = (field: DeclaredField): boolean => isPattern(field) || ['auto', 'string*'].includes(field.type);

/**
 * The names of the fields that a mapping put into the collection. Without a record they are those that show it, by a
 * hidden part or by being required, which no write of ours would satisfy otherwise.
 */
export function ownFields({ metadata, fields }: Collection): string[] {
  const shown = fields.filter((field) => isHidden(field.name) || !field.optional).map(({ name }) => ownerOf(name));
  return metadata?.[METADATA_KEY]?.fields ?? [...new Set(shown)].filter((name) => !isHidden(name));
}

/**
 * Typesense changes a field only by dropping and adding it, and until that is done searches that name it fail or come
 * up short. So only whole fields come and go in place.
 */
export function fieldChanges(layout: Layout, live: Collection, keepFields: boolean): FieldChange[] {
  const wanted = declaredFields(layout);
  const record = live.metadata?.[METADATA_KEY];
  // A detected field is listed twice: as it was declared, and with the type that was found.
  const held = live.fields.filter(
    (field) => isDynamic(field) || !live.fields.some((other) => other.name === field.name && isDynamic(other)),
  );
  const owners = new Set([...wanted.map(({ name }) => ownerOf(name)), ...ownFields(live)]);

  return [...owners].flatMap((field): FieldChange[] => {
    const partsIn = (fields: DeclaredField[]): DeclaredField[] => fields.filter(({ name }) => ownerOf(name) === field);
    const [before, after] = [partsIn(held), partsIn(wanted)];
    const [was, is] = [before, after].map((parts) => parts.find(({ name }) => name === field));
    const added = after.filter(({ name }) => !before.some((part) => part.name === name));
    const dropped = before.filter(({ name }) => !after.some((part) => part.name === name));
    const change = (
      kind: SchemaChange['kind'],
      detail: string,
      needs: SchemaChange['needs'],
      patch: object[] = [],
    ): FieldChange[] => [{ field, kind, subject: `field ${field}`, detail, needs, patch }];
    const inPlace = (kind: SchemaChange['kind'], detail: string, needs: SchemaChange['needs']): FieldChange[] => {
      const obstacle = obstacleTo(live, added, dropped, wanted);
      if (obstacle) return change(kind, `${detail}; ${obstacle}`, 'rebuild');
      return change(kind, detail, needs, [...dropped.map(drop), ...added.map(optional)]);
    };

    if (!is) {
      if (!was) return [];
      if (!keepFields) return inPlace('remove', summary(was), 'alter');
      // New code cannot write while it is required, unless the server fills it. That is worth a moment without it.
      const required = before.filter((part) => !part.optional && !part.embed);
      if (required.length === 0) return [];
      if (obstacleTo(live, [], required, wanted)) return inPlace('remove', summary(was), 'rebuild');
      return change('change', 'required → optional', 'alter', [...required.map(drop), ...required.map(optional)]);
    }
    if (!was) return inPlace('add', summary(is), 'backfill');

    const differing = after.flatMap((part) => {
      const counterpart = before.find(({ name }) => name === part.name);
      return counterpart ? fieldDifferences(live, counterpart, part) : [];
    });
    // The hidden parts follow the field, so their differences would repeat its own.
    const own = fieldDifferences(live, was, is);
    if (differing.length > 0) return change('change', (own.length > 0 ? own : differing).join(', '), 'rebuild');
    // It was added by hand or detected, or an alter ended halfway. The documents may lack it all the same.
    if (record?.fields && !record.fields.includes(field) && !isHidden(field))
      return inPlace('add', summary(is), 'backfill');

    const filters = Boolean(layout.fields.get(field)?.filter);
    const filtered = record?.filterable?.includes(field) ?? filters;
    const details = [
      ...(filters === filtered ? [] : [`filter ${filtered} → ${filters}`]),
      ...added.map((part) => `gains ${purposeOf(part)}`),
      ...dropped.map((part) => `loses ${purposeOf(part)}`),
    ];
    if (details.length === 0) return [];
    return inPlace('change', details.join(', '), added.length > 0 || (filters && !filtered) ? 'backfill' : 'alter');
  });
}

const drop = ({ name }: DeclaredField): object => ({ name, drop: true });
/** The documents that are there lack a new field, and so do those that older code writes. */
const optional = (field: DeclaredField): object => ({ ...field, optional: true });
const purposeOf = ({ name }: DeclaredField): string => (name.startsWith(TWIN_PREFIX) ? 'exact values' : 'group keys');

/** Why the server cannot add and drop these fields without harm to the rest, if so. */
function obstacleTo(
  live: Collection,
  added: readonly DeclaredField[],
  dropped: readonly DeclaredField[],
  wanted: readonly DeclaredField[],
): string | undefined {
  const touched = [...added, ...dropped];
  if (touched.some(({ reference }) => reference)) return 'a reference';
  if (touched.some(({ name }) => name === live.default_sorting_field)) return 'the default sorting field';
  const sources = live.fields.flatMap(({ embed }) => (embed as { from?: string[] } | undefined)?.from ?? []);
  if (dropped.some(({ name }) => sources.includes(name))) return 'the source of an embedding';
  if (!live.enable_nested_fields && added.some(({ type }) => type.startsWith('object'))) return 'the first object';

  const isWanted = (name: string): boolean => wanted.some((field) => field.name === name);
  for (const field of touched) {
    // The server takes every name that begins with a nested field's for a child, and a detected field's for a pattern.
    const nests = live.enable_nested_fields && (field.name.includes('.') || field.type.startsWith('object'));
    const pattern = dropped.includes(field) && isDynamic(field) && field.name !== '.*' && patternOf(field.name);
    const isStranger = (name: string): boolean =>
      name !== field.name && (isWanted(name) || !name.startsWith(`${field.name}.`));
    const other = live.fields.find(
      ({ name }) =>
        (nests && name.startsWith(field.name) && isStranger(name)) || (pattern && isWanted(name) && pattern.test(name)),
    );
    if (other) return `Typesense would change ${other.name} with it`;
  }
  return undefined;
}

/** What JavaScript cannot read is taken to match everything. */
function patternOf(name: string): RegExp {
  try {
    return new RegExp(`^(?:${name})$`);
  } catch {
    return /^/;
  }
}
