import type { Platform } from '@mikro-orm/core';
import type { EngineHit, SearchResult } from '@scout/core';
import { isHidden, publicDocument, runtimeValue, type FieldMapping, type IndexMapping } from '@scout/core/internal';
import type { FacetValue, FacetView, HitView } from './api';

export function hitView(mapping: IndexMapping, { document, highlights = {} }: EngineHit): HitView {
  const stored = new Map(Object.entries(publicDocument(mapping, document)));
  const names = [...new Set([...mapping.fields.keys(), ...stored.keys()])].filter(
    (name) => name !== 'id' && stored.has(name) && isShown(mapping, name),
  );
  const isDate = (name: string): boolean => mapping.fields.get(name)?.path?.at(-1)?.prop?.runtimeType === 'Date';
  return {
    id: document.id,
    document: Object.fromEntries(
      names.map((name) => [name, isDate(name) ? dateText(stored.get(name)) : stored.get(name)]),
    ),
    highlights: Object.fromEntries(Object.entries(highlights).filter(([name]) => names.includes(name))),
  };
}

export function facetView(field: FieldMapping, { facets }: SearchResult, platform: Platform): FacetView {
  const { values = [], total = 0 } = facets?.[field.schema.name] ?? {};
  return {
    field: field.name,
    values: values.map(({ value, count }) => {
      // A reference's key may be a tuple, so it stays the text that it is stored as.
      const typed = field.reference ? value : runtimeValue(field, value, platform);
      const shown = typed instanceof Date ? typed.toJSON() : typeof typed === 'bigint' ? String(typed) : typed;
      return { value: shown as FacetValue, count };
    }),
    total,
  };
}

/** A key that `toDocument` or an earlier mapping wrote has no path, and is judged by its name. */
function isShown({ fields, meta }: IndexMapping, name: string): boolean {
  const field = fields.get(name);
  if (field?.path) return !isHidden(field);
  let properties: typeof meta.properties | undefined = meta.properties;
  for (const step of name.split('.')) {
    const prop: (typeof meta.props)[number] | undefined = properties?.[step];
    if (prop?.hidden) return false;
    properties = prop?.targetMeta?.properties;
  }
  return true;
}

function dateText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(dateText);
  return (typeof value === 'number' && new Date(value).toJSON()) || value;
}
