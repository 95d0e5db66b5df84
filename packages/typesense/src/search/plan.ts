import type { Filter, SearchRequest } from '@scout/core';
import type { Client } from 'typesense';
import { compileFilter, joinsIn, NOTHING } from '../filter/filter';
import { NO_CURATIONS } from '../settings/dialects';
import { relevanceParameters } from '../settings/parameters';
import type { ServerVersion } from '../settings/version';
import type { Layout } from '../storage/layout';
import type { Reading } from './answers';
import { highlightingOf, highlightParameters } from './highlights';
import { allOf, applyNative } from './native';
import { groupedField, includedFields, MAX_CANDIDATES, neededFields, pinsOf } from './parameters';
import { queriedFields, textParameters, unreturned, vectorParameters, type Parameters } from './parameters';
import { compileSort } from './sorting';

export interface Search {
  readonly layout: Layout;
  readonly request: SearchRequest;
}

/** A request in Typesense's terms. */
export interface Plan extends Search, Reading {
  /** Everything but the page and the facets. */
  readonly parameters: Parameters;
  /** Whether the server need not be asked, since nothing can match. */
  readonly isVoid: boolean;
  readonly hasNativeSort: boolean;
  /** The same matches, ungrouped and without hits, to be counted. `filter` takes the place of the request's. */
  counting(filter?: Filter): Parameters;
}

export interface PlanContext {
  readonly version: ServerVersion;
  readonly client: () => Client;
  /** Fields that no document has had yet, and that are not searched. */
  readonly unseen: readonly string[];
}

export async function makePlan({ layout, request }: Search, { version, client, unseen }: PlanContext): Promise<Plan> {
  const { text, vector, group, native = [] } = request;
  const fields = queriedFields(layout, request, unseen);
  const words = textParameters(layout, text, fields);
  const near = vector ? vectorParameters(layout, vector) : {};
  const pins = pinsOf(layout, request);
  const groupBy = groupedField(layout, request)?.group;
  const highlighting = highlightingOf(layout, request);
  const searched = words ? request : { ...request, text: '' };
  const sortBy = compileSort(layout, searched);

  const onlyPins: Filter[] = words && near ? [] : [pins.size > 0 ? idIn([...pins.keys()]) : NO_DOCUMENT];
  const filterOf = (filter: Filter | undefined): string | undefined => {
    const compiled = compileFilter(layout, { op: 'and', filters: [...(filter ? [filter] : []), ...onlyPins] });
    return compiled === true ? undefined : compiled || NOTHING;
  };
  const filterBy = filterOf(request.filter);

  const ours: Parameters = {
    collection: layout.target,
    ...(words ?? { q: '*' }),
    ...(await relevanceParameters(version, layout, searched, fields)),
    ...(words && near),
    filter_by: filterBy,
    sort_by: sortBy,
    pinned_hits: [...pins].map(([id, position]) => `${id}:${position}`).join() || undefined,
    // The text of a hybrid search can find the document whose vector is used.
    hidden_hits: near && text !== '' && typeof vector?.near === 'string' ? vector.near : undefined,
    ...(groupBy && { group_by: groupBy, group_limit: group?.limit ?? 1 }),
    // The server takes a pinned hit out of its group, and gives that group twice.
    ...(group && NO_CURATIONS),
    include_fields: includedFields(layout, request),
    exclude_fields: unreturned(layout).join(),
    ...(highlighting && highlightParameters(highlighting)),
  };
  const { parameters: chosen, filters } = await applyNative(layout.name, ours, native, client);

  const filtered = (own: string | undefined): Parameters => {
    const all = allOf([own, ...filters]);
    return {
      filter_by: all,
      // Without this flag a pinned hit passes any filter, a tenant's too.
      filter_curated_hits: all === undefined ? undefined : true,
      ...(all?.includes('*') && { max_filter_by_candidates: chosen.max_filter_by_candidates ?? MAX_CANDIDATES }),
    };
  };
  const parameters = withoutJoined(request, {
    ...chosen,
    ...filtered(filterBy),
    ...(native.length > 0 && keptFields({ layout, request }, chosen)),
    ...(highlighting && highlightParameters(highlighting)),
  });
  const general = Object.entries(parameters).filter(([name]) => !/^(facet_|group_|max_facet_values)/.test(name));
  return {
    layout,
    request,
    highlighting,
    parameters,
    isVoid: filterBy === NOTHING && !request.facets?.some((facet) => facet.filter),
    hasNativeSort: parameters.sort_by !== sortBy,
    counting: (filter) => ({
      ...Object.fromEntries(general),
      ...filtered(filter ? filterOf(filter) : filterBy),
      page: 1,
      per_page: 0,
      enable_analytics: false,
    }),
  };
}

const NO_DOCUMENT: Filter = { op: 'or', filters: [] };

const idIn = (values: readonly string[]): Filter => ({ op: 'in', field: 'id', values });

/** The server would put each joined document, with its hidden fields, into the hit. */
function withoutJoined({ filter }: SearchRequest, parameters: Parameters): Parameters {
  const joined = joinsIn(filter).map(({ index }) => `$${index.name}(*)`);
  if (joined.length === 0) return parameters;
  return { ...parameters, exclude_fields: [parameters.exclude_fields, ...joined].join() };
}

/** Native options can choose fields, but not take away those by which a hit is read. */
function keptFields({ layout, request }: Search, chosen: Parameters): Parameters {
  const needed = neededFields(layout, request);
  const list = (names: Parameters[string]): string[] => String(names ?? '').match(/[^,\s](?:[^,]*[^,\s])?/g) ?? [];
  const hides = (name: string): boolean =>
    needed.some((own) => (name.endsWith('*') ? own.startsWith(name.slice(0, -1)) : own === name));
  const [included, excluded] = [list(chosen.include_fields), list(chosen.exclude_fields)];
  return {
    include_fields: included.length > 0 ? [...new Set([...included, ...needed])].join() : undefined,
    exclude_fields: [...new Set([...excluded.filter((name) => !hides(name)), ...unreturned(layout)])].join(),
  };
}
