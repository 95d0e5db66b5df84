import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import type { Capability } from '../contracts/capabilities';
import type { EngineHit, SearchRequest, SearchResult } from '../contracts/search';
import type { Filter } from '../contracts/filter';
import type { IndexSchema } from '../contracts/schema';
import { QueryError, UnsupportedError } from '../errors';
import type { Subject } from '../mapping/catalog';
import { KEY_FIELD, TRASHED_FIELD, TYPE_FIELD, type IndexMapping } from '../mapping/index-mapping';
import { entityName } from '../orm/compat';
import { trashFiltersOff } from '../orm/filters';
import { storedEntities, subclassesOf, tenantOf } from '../orm/metadata';
import { show } from '../support/options';
import { combine, FilterCompiler } from './filters';
import { sortKeys } from './sorting';
import type { Hit, SearchState } from './types';

/** The most hits that one call returns. */
export const MAX_HITS = 10_000;

/** What a search without a limit asks for first. */
const FIRST_PAGE = 250;

function chooseIndex(
  { meta, mappings }: Subject,
  within: string | undefined,
): { mapping: IndexMapping; named: boolean } {
  const named = mappings.find((mapping) => mapping.id === within || mapping.schema().name === within);
  if (named) return { mapping: named, named: true };
  const [first] = mappings;
  const nearest = mappings.filter((mapping) => mapping.meta === first.meta);
  const unnamed = nearest.filter(({ options }) => options.name === undefined);
  const [only, ...more] = nearest.length > 1 ? unnamed : nearest;
  if (only && more.length === 0) return { mapping: only, named: false };
  const names = nearest.map(({ id }) => id).join(', ');
  throw new QueryError(
    `${meta.className} has several indexes: ${names}. Pass one's definition to search(), or call within(name).`,
  );
}

/** Runs one search: builds the engine's request, and turns its hits into entities. */
export class Searcher {
  private readonly meta: EntityMetadata;
  private readonly mapping: IndexMapping;
  private readonly index: IndexSchema;

  constructor(
    private readonly em: EntityManager,
    subject: Subject,
    private readonly state: SearchState,
  ) {
    const { mapping, named } = chooseIndex(subject, state.within);
    const index = mapping.schema(tenantOf(em, mapping.meta, em.schema));
    this.meta = subject.meta;
    this.mapping = mapping;
    this.index = named || state.within === undefined ? index : { ...index, name: state.within };
  }

  /** Without a limit it gives every match, and refuses when there are too many for that. */
  async search(offset: number, limit: number | undefined): Promise<SearchResult> {
    const request = await this.request();
    const { engine } = this.mapping;
    const first = await engine.search(this.index, { ...request, offset, limit: limit ?? FIRST_PAGE });
    const wanted = first.total - offset;
    if (limit !== undefined || wanted <= first.hits.length) return first;
    if (wanted <= MAX_HITS) return engine.search(this.index, { ...request, offset, limit: wanted });
    throw new QueryError(
      `${this.meta.className}: ${first.total} rows match, and one call returns at most ${MAX_HITS}. Use limit() or paginate().`,
    );
  }

  primaryKeys(hits: readonly EngineHit[]): unknown[] {
    return [...this.byKey(hits).keys()].map((key) => this.mapping.keys.primaryKey(key));
  }

  /** Loads the hits' entities into the caller's entity manager. A hit whose row it cannot load is left out. */
  async hydrate<T extends object>(hits: readonly EngineHit[]): Promise<Hit<T>[]> {
    const { keys, softDelete } = this.mapping;
    const ranked = this.byKey(hits);
    if (ranked.size === 0) return [];
    const filters =
      this.state.trashed && softDelete ? await trashFiltersOff(this.em, this.meta, softDelete.property) : {};
    const where = keys.condition([...ranked.keys()], 'runtime');
    const options = { filters, ...(this.state.populate.length > 0 && { populate: this.state.populate }) };
    const found = await this.em.find<T>(entityName(this.em, this.meta), where as never, options as never);
    const entities = new Map(found.map((entity) => [keys.keyOf(entity), entity as T]));
    return [...ranked].flatMap(([key, { document, score }]) => {
      const entity = entities.get(key);
      return entity ? [{ entity, document, score }] : [];
    });
  }

  private byKey(hits: readonly EngineHit[]): Map<string, EngineHit> {
    const ranked = new Map<string, EngineHit>();
    for (const hit of hits) {
      const key = (hit.document[KEY_FIELD] as string | undefined) ?? hit.document.id;
      if (!ranked.has(key) && this.mapping.keys.accepts(key)) ranked.set(key, hit);
    }
    return ranked;
  }

  private async request(): Promise<Omit<SearchRequest, 'offset' | 'limit'>> {
    const { mapping, state } = this;
    const compiler = new FilterCompiler(mapping);
    const { scope } = mapping.options;
    const conditions = scope ? [await scope(this.em), ...state.where] : state.where;
    const filter = combine('and', [
      ...this.ownFilters(),
      ...conditions.map((condition) => compiler.compile(condition)),
    ]);
    const filtered = filter.op !== 'and' || filter.filters.length > 0;
    const sort = sortKeys(mapping, state.orderBy);
    if (state.text && !this.index.fields.some(({ weight }) => weight > 0)) {
      throw new QueryError(
        `${this.meta.className}: no field takes part in text search, so ${show(state.text)} cannot be searched. Give one query: true.`,
      );
    }
    const split = Boolean(mapping.options.split);
    if (split && sort.some(({ field, direction }) => field === '_score' && direction === 'asc')) {
      throw new QueryError(
        `${this.meta.className}._score: an index with 'split' ranks each row by its best part. Use 'desc'.`,
      );
    }
    this.require({ text: state.text !== '', filter: filtered, sort: sort.length > 0, distinct: split });
    return { text: state.text, sort, ...(filtered && { filter }), ...(split && { distinct: KEY_FIELD }) };
  }

  private ownFilters(): Filter[] {
    const { softDelete, meta: indexed } = this.mapping;
    const { trashed } = this.state;
    if (trashed && !softDelete?.keep) {
      throw new QueryError(
        `${this.meta.className}: trashed rows are not in the index. Set softDelete: { property, keep: true } to keep them.`,
      );
    }
    const filters: Filter[] = [];
    if (softDelete?.keep && trashed !== 'with')
      filters.push({ op: 'in', field: TRASHED_FIELD, values: [trashed === 'only'] });
    if (this.meta !== indexed) {
      const types = [this.meta, ...subclassesOf(storedEntities(this.em), this.meta)];
      filters.push({ op: 'in', field: TYPE_FIELD, values: types.map(({ className }) => className) });
    }
    return filters;
  }

  private require(needs: Partial<Record<Capability, boolean>>): void {
    const { engine } = this.mapping;
    for (const [capability, needed] of Object.entries(needs)) {
      if (!needed || engine.capabilities.has(capability as Capability)) continue;
      throw new UnsupportedError(
        `${this.meta.className}: the engine '${engine.name}' lacks the capability '${capability}'.`,
      );
    }
  }
}
