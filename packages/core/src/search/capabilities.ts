import type { EntityManager } from '@mikro-orm/core';
import { lackOf, type Capability } from '../contracts/capabilities';
import { UnsupportedError } from '../contracts/errors';
import type { IndexMapping } from '../mapping/index-mapping';
import { logWarning } from '../orm/log';
import { sharedState } from '../support/shared-state';
import { leavesOf, type Leaf } from './filter-tree';
import type { Query } from './target';

const BY_OPERATOR: Partial<Record<Leaf['op'], Capability>> = {
  words: 'wordFilter',
  prefix: 'wordFilter',
  radius: 'geoRadius',
  polygon: 'geoPolygon',
  raw: 'rawFilter',
  join: 'joins',
};

export function requireCapability({ engine, meta }: IndexMapping, capability: Capability): void {
  if (engine.capabilities.has(capability)) return;
  throw new UnsupportedError(`${meta.className}: ${lackOf(engine, capability)}.`);
}

export function requireCapabilities(mapping: IndexMapping, query: Query): void {
  const { text, filter, sort, vector } = query;
  const needs: Partial<Record<Capability, unknown>> = {
    text,
    sort: sort.length,
    geoRadius: sort.some(({ from }) => from),
    distinct: query.distinct,
    groups: query.group,
    facets: query.facets,
    highlights: query.highlight,
    vectors: vector,
    hybrid: vector && text,
    pins: query.pinned,
    curations: query.curationTags,
    nativeOptions: query.native,
  };
  for (const { op } of filter ? leavesOf(filter) : []) needs[BY_OPERATOR[op] ?? 'filter'] = true;
  for (const [capability, needed] of Object.entries(needs))
    if (needed) requireCapability(mapping, capability as Capability);
}

const searched = sharedState('searched-indexes', () => new WeakSet<IndexMapping>());

/** Every text search counts on these, and works without them. The first of an index says which its engine lacks. */
export function warnOfStrictText(em: EntityManager, mapping: IndexMapping): void {
  if (searched.has(mapping)) return;
  searched.add(mapping);
  const { engine, meta, options } = mapping;
  // An index that sets `typos` has turned them off, or was warned at start-up.
  const expected: Capability[] = options.typos === undefined ? ['prefix', 'accents', 'typos'] : ['prefix', 'accents'];
  const lacks = expected.filter((capability) => !engine.capabilities.has(capability));
  if (lacks.length === 0) return;
  const reasons = lacks.map((capability) => lackOf(engine, capability)).join(', and ');
  logWarning(em, `${meta.className}: a text search may find fewer rows, since ${reasons}.`);
}
