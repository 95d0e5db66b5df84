import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import type { SearchRequest } from '../contracts/search';
import type { Catalog } from '../mapping/catalog';
import type { IndexMapping } from '../mapping/index-mapping';

/** A request without its window. */
export type Query = Omit<SearchRequest, 'offset' | 'limit'>;

/** What a search is about: the entity asked for, and the index that holds its rows. */
export interface SearchTarget {
  readonly em: EntityManager;
  readonly catalog: Catalog;
  readonly meta: EntityMetadata;
  readonly mapping: IndexMapping;
}
