import { CAPABILITIES, type Capability } from '../contracts/capabilities';
import { UnsupportedError } from '../errors';
import type { IndexMapping } from '../mapping/index-mapping';
import { leavesOf, type Leaf } from './filter-tree';
import type { Query } from './request';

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
  throw new UnsupportedError(
    `${meta.className}: the engine '${engine.name}' lacks the capability '${capability}' (${CAPABILITIES[capability]}).`,
  );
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
