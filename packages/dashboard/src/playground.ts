import { QueryError, Scout, type SearchBuilder } from '@scout/core';
import {
  checkOptions,
  is,
  isHidden,
  isPlainObject,
  pagingOf,
  runtimeValue,
  searcherOf,
  show,
  suggest,
  windowOf,
  type FieldMapping,
  type IndexMapping,
  type Rule,
  type Searcher,
} from '@scout/core/internal';
import type { SearchAnswer, SearchRequest } from './api';
import { HttpError } from './http';
import { facetView, hitView } from './results';
import { indexNamed, whyUnsearchable, type Visit } from './visit';

const MAX_PER_PAGE = 50;

const isValues = (values: unknown): boolean =>
  Array.isArray(values) && values.every((value) => ['string', 'number', 'boolean'].includes(typeof value));

const RULES: Record<keyof SearchRequest, Rule> = {
  name: is.text,
  text: [(value) => typeof value === 'string', 'a string'],
  selected: [(value) => isPlainObject(value) && Object.values(value).every(isValues), 'lists of values by field'],
  sort: [
    (value) => isPlainObject(value) && is.text[0](value.field) && is.text[0](value.direction),
    'a field and a direction',
  ],
  page: is.positive,
  perPage: [(value) => is.positive[0](value) && Number(value) <= MAX_PER_PAGE, `from 1 to ${MAX_PER_PAGE}`],
};

/** Searches as the application would, but loads no row. */
export async function search(visit: Visit, body: unknown): Promise<SearchAnswer> {
  checkOptions('A search', body, RULES, QueryError);
  const asked = body as Partial<SearchRequest>;
  const mapping = indexNamed(visit, asked.name);
  const obstacle = whyUnsearchable(visit, mapping);
  if (obstacle) throw new HttpError(403, obstacle);

  const shown = [...mapping.fields.values()].filter((field) => !isHidden(field));
  const facets = mapping.engine.capabilities.has('facets') ? shown.filter(({ schema }) => schema.facet) : [];
  const window = windowOf(asked.page, asked.perPage ?? 10);
  const builder = build(visit, mapping, asked, { shown, facets }).offset(window.offset).limit(window.limit);
  const searcher = searcherOf(builder) as Searcher;
  const { request, curl } = await searcher.explain();
  const start = performance.now();
  const result = await searcher.run(window);
  const took = Math.round(performance.now() - start);
  const platform = visit.em.getPlatform();
  return {
    ...pagingOf(result, window),
    took,
    hits: result.hits.map((hit) => hitView(mapping, hit)),
    facets: facets.map((field) => facetView(field, result, platform)),
    request,
    curl,
  };
}

function build(
  { em, scope }: Visit,
  { id, engine }: IndexMapping,
  { text, selected = {}, sort }: Partial<SearchRequest>,
  { shown, facets }: Record<'shown' | 'facets', FieldMapping[]>,
): SearchBuilder {
  let builder = Scout.of(em).search(id, text);
  if (scope === 'lifted') builder = builder.unscoped();
  if (engine.capabilities.has('highlights')) builder = builder.highlight(undefined, { snippet: true });
  if (engine.name === 'typesense') builder = builder.options({ enable_analytics: false });
  for (const { name } of facets) builder = builder.facet(name, { multiSelect: true });
  for (const [name, values] of Object.entries(selected)) {
    const field = among(facets, name, 'facet');
    const $in = values.map((value) => runtimeValue(field, value, em.getPlatform()));
    if ($in.length > 0) builder = builder.where({ [name]: { $in } });
  }
  return sort ? builder.orderBy(among(shown, sort.field, 'field').name, sort.direction) : builder;
}

function among(fields: readonly FieldMapping[], name: string, kind: string): FieldMapping {
  const field = fields.find((candidate) => candidate.name === name);
  if (field) return field;
  const known = fields.map((other) => other.name);
  throw new QueryError(`The playground has no ${kind} ${show(name)}. ${suggest(name, known)}`);
}
