import type { Curation } from '@scout/core';
import type { Layout } from '../layout';
import type { Item, ItemKind } from './dialects';
import { identified } from './names';
import { withoutStopwords } from './stopwords';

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
