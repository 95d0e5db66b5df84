import type { FieldSchema, IndexSchema, SchemaChange } from '@scout/core';
import { storedFields, type StoredField } from '../storage/generation';

const FLAGS = ['optional', 'filter', 'facet', 'sort', 'distinct', 'index', 'store', 'infix', 'stem'] as const;
const VALUES = ['weight', 'locale', 'typos'] as const;

export function compareFields(stored: readonly StoredField[], index: IndexSchema): SchemaChange[] {
  const removed = lost(stored, index).map(({ name, type }): SchemaChange => {
    return { kind: 'remove', subject: `field ${name}`, detail: type ?? 'unknown type', needs: 'alter' };
  });
  return [...index.fields.flatMap((field) => compareField(find(stored, field), field)), ...removed];
}

/** The fields after every change that needs no rebuild. */
export function alterFields(stored: readonly StoredField[], index: IndexSchema, keepFields: boolean): StoredField[] {
  const mapped = storedFields(index).map((field) => {
    const before = find(stored, field);
    return before?.type && before.type !== field.type ? before : field;
  });
  return keepFields ? [...mapped, ...lost(stored, index).map((field) => ({ ...field, optional: true }))] : mapped;
}

function compareField(before: StoredField | undefined, field: FieldSchema): SchemaChange[] {
  const subject = `field ${field.name}`;
  if (!before?.type) return [{ kind: 'add', subject, detail: describe(field), needs: 'backfill' }];
  if (before.type !== field.type) {
    return [{ kind: 'change', subject, detail: `${before.type} → ${field.type}`, needs: 'rebuild' }];
  }
  const detail = [
    ...FLAGS.map((key) => [key, before[key] ?? false, field[key] ?? false]),
    ...VALUES.map((key) => [key, before[key] ?? 'default', field[key] ?? 'default']),
  ]
    .flatMap(([key, from, to]) => (from === to ? [] : [`${key} ${from} → ${to}`]))
    .join(', ');
  return detail
    ? [{ kind: 'change', subject, detail, needs: field.store && !before.store ? 'backfill' : 'alter' }]
    : [];
}

function describe(field: FieldSchema): string {
  const flags = (['facet', 'sort', 'optional'] as const).filter((flag) => field[flag]);
  return [field.type, ...(field.weight > 0 ? ['query'] : []), ...flags].join(', ');
}

function find<T extends StoredField>(fields: readonly T[], { name }: StoredField): T | undefined {
  return fields.find((field) => field.name === name);
}

function lost(stored: readonly StoredField[], index: IndexSchema): StoredField[] {
  return stored.filter((field) => !find(index.fields, field));
}
