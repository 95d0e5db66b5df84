import { randomUUID } from 'node:crypto';
import { QueryError, type SearchRequest } from '@scout/core';
import { CURATION_TAG, show } from '@scout/core/internal';
import type { Parameters } from '../search/parameters';
import type { Layout, StoredField } from '../storage/layout';
import { recordsQueries } from './declared';
import { tagParameters } from './dialects';
import { SINCE } from './names';
import { withoutStopwords } from './stopwords';
import type { ServerVersion } from './version';

/** The parameters of a search that come from the index's settings. */
export async function relevanceParameters(
  version: ServerVersion,
  layout: Layout,
  { text, curationTags = [] }: SearchRequest,
  fields: readonly StoredField[],
): Promise<Parameters> {
  const { typos = {}, stopwords = [] } = layout.schema;
  const bad = curationTags.find((tag) => !CURATION_TAG.test(tag));
  if (bad !== undefined)
    throw new QueryError(`${layout.name}: the tag ${show(bad)} may hold only letters, digits, _ and -.`);
  if (curationTags.length > 0) await version.require('curation tags', SINCE);
  const tags = tagParameters(curationTags);
  const records = recordsQueries(layout.schema);
  if (text === '') return { ...tags, enable_analytics: records ? false : undefined };

  const hasOwnTypos = typos.max !== undefined || fields.some((field) => field.typos !== undefined);
  return {
    ...tags,
    num_typos: hasOwnTypos ? fields.map((field) => field.typos ?? typos.max ?? 2).join() : undefined,
    min_len_1typo: typos.minLengthForOne,
    min_len_2typo: typos.minLengthForTwo,
    ...(stopwords.length > 0 && { q: withoutStopwords(layout, text) }),
    // The server counts only the last of one user's searches in quick succession, and by default one address is one user.
    'x-typesense-user-id': records ? randomUUID() : undefined,
  };
}
