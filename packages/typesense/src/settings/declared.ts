import type { Curation, IndexSettings } from '@scout/core';
import type { Layout } from '../storage/layout';
import { ITEM_KINDS, type Item, type ItemKind } from './dialects';
import { identified } from './names';
import { withoutStopwords } from './stopwords';

export const recordsQueries = ({ analytics }: IndexSettings): boolean =>
  Boolean(analytics?.popular ?? analytics?.noHits);

/** Whether the mapping has anything that the server keeps beside the collection. */
export const hasSettings = (settings: IndexSettings): boolean =>
  recordsQueries(settings) || ITEM_KINDS.some((kind) => settings[kind]?.length);

/** The mapping's synonyms or curations in the server's form, each once. */
export function itemsOf(layout: Layout, kind: ItemKind): Item[] {
  const { synonyms = [], curations = [] } = layout.schema;
  const items: readonly object[] = kind === 'synonyms' ? synonyms : curations.map((one) => curationItem(layout, one));
  return [...new Map(items.map(identified).map((item) => [item.id, item])).values()];
}

function curationItem(layout: Layout, { query, match, tags, pin, hide }: Curation): object {
  return {
    // It must match the text that searches send.
    rule: { query: withoutStopwords(layout, query), match, ...(tags.length > 0 && { tags }) },
    includes: pin.map((id, at) => ({ id, position: at + 1 })),
    excludes: hide.map((id) => ({ id })),
    filter_curated_hits: true,
    remove_matched_tokens: false,
    stop_processing: false,
  };
}
