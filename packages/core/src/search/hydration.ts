import type { SearchDocument } from '../contracts/schema';
import type { EngineHit } from '../contracts/search';
import { TRASHED_FIELD, type IndexMapping } from '../mapping/index-mapping';
import { entityName } from '../orm/compat';
import { trashFiltersOff } from '../orm/filters';
import { isHidden } from './fields';
import { readHighlights } from './highlights';
import { withJson } from './json';
import type { ReadRepair } from './read-repair';
import type { SearchTarget } from './target';
import type { SearchState } from './state';
import type { Hit } from './types';

export function pickFields(document: SearchDocument, keeps: (name: string) => boolean): SearchDocument {
  return Object.fromEntries(Object.entries(document).filter(([name]) => keeps(name))) as SearchDocument;
}

/** A document without the plugin's own fields, and with the id that it has on every engine. */
export function publicDocument({ ids }: IndexMapping, document: SearchDocument): SearchDocument {
  const shown = pickFields(document, (name) => !name.startsWith('__') || name === TRASHED_FIELD);
  return { ...shown, id: ids.decode(document.id) };
}

/** Turns the hits of one search into entities of the caller's entity manager. */
export class Hydrator {
  constructor(
    private readonly target: SearchTarget,
    private readonly state: SearchState,
    /** Absent unless the hits are from the mapping's own index, which sync can mend. */
    private readonly repair?: ReadRepair,
  ) {}

  /** The row of a hit. A document that somebody else wrote may have none. */
  keyOf({ document }: EngineHit): string | undefined {
    const key = this.target.mapping.keyOf(document);
    return this.target.mapping.keys.accepts(key) ? key : undefined;
  }

  keysOf(hits: readonly EngineHit[]): string[] {
    return [...new Set(hits.flatMap((hit) => this.keyOf(hit) ?? []))];
  }

  /** Each hit with its entity. One whose row cannot be loaded is left out, and so is a second one of the same row. */
  async hits<T extends object>(found: readonly EngineHit[]): Promise<Map<EngineHit, Hit<T>>> {
    const entities = await this.entities<T>(this.keysOf(found));
    const hits = new Map<EngineHit, Hit<T>>();
    for (const hit of found) {
      const key = this.keyOf(hit) ?? '';
      const entity = entities.get(key);
      if (entity) hits.set(hit, this.hit(hit, entity));
      entities.delete(key);
    }
    return hits;
  }

  async entities<T extends object>(wanted: readonly string[]): Promise<Map<string, T>> {
    if (wanted.length === 0) return new Map();
    const { em, meta, mapping } = this.target;
    const { trashed, populate } = this.state;
    const filters = trashed && mapping.softDelete ? await trashFiltersOff(em, meta, mapping.softDelete.property) : {};
    const options = { filters, ...(populate.length > 0 && { populate }) };
    const found = await em.find<T>(
      entityName(em, meta),
      mapping.keys.condition(wanted, 'runtime') as never,
      options as never,
    );
    const entities = new Map(found.map((entity) => [mapping.keys.keyOf(entity) as string, entity as T]));
    const missing = wanted.filter((key) => !entities.has(key));
    if (missing.length > 0) await this.repair?.missedRows(em, mapping, missing);
    return entities;
  }

  private hit<T>(found: EngineHit, entity: T): Hit<T> {
    const { mapping } = this.target;
    const { document, highlights: _segments, search: _position, ...figures } = found as EngineHit & { search?: number };
    const hit = {
      entity,
      document: publicDocument(mapping, document),
      ...figures,
      highlights: readHighlights(mapping, this.state, found),
    };
    return withJson(hit, (copy) => {
      const hidden = [...mapping.fields.values()].filter(isHidden).map(({ name }) => name);
      return { ...copy, document: pickFields(copy.document, (name) => !hidden.includes(name)) };
    });
  }
}
