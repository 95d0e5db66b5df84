import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { defaultOrder, findMetadata, isPolymorphic } from '../orm/compat';
import { changesUnwritten, hasTriggers } from '../orm/generated';
import { conditionOf, standingFilters } from '../orm/filters';
import {
  discriminatorOf,
  isEmbedded,
  isForeignKey,
  isManyToMany,
  isRelation,
  isToMany,
  isToOne,
  targetOf,
} from '../orm/metadata';
import { isSourceRelation, sharesKey } from '../orm/relations';
import { conditionPaths } from './conditions';
import type { IndexMapping } from './index-mapping';
import { ownPaths, pathText, type Path } from './paths';
import type { DeclaredSource } from './sources';

/** An entity that an index's documents depend on, as reached by one way from the indexed entity. */
export interface Source {
  readonly mapping: IndexMapping;
  readonly meta: EntityMetadata;
  /** The way to the rows that have its keys. Empty for the indexed entity, and for a table that shares a view's key. */
  readonly path: Path;
  /** The properties that matter, by the names that change sets use; all of them when `everything` is set. */
  readonly props: Set<string>;
  everything: boolean;
}

/** Rows that tie themselves to a source's row with a foreign key of their own: children, and pivot rows. */
export interface Link {
  readonly meta: EntityMetadata;
  readonly foreignKey: EntityProperty;
  readonly parent: Source;
  /** The properties whose change moves the tie. */
  readonly props: readonly string[];
}

function withEmbedded(prop: EntityProperty): EntityProperty[] {
  return isEmbedded(prop) ? [prop, ...Object.values(prop.embeddedProps ?? {}).flatMap(withEmbedded)] : [prop];
}

/** A row that changes its class may leave an index or a relation, or join one. */
function classProps(meta: EntityMetadata): string[] {
  const name = discriminatorOf(meta);
  return name ? [name] : [];
}

/** Works out, from a mapping's paths and the ORM's filters, every row and column that its documents depend on. */
export class Dependencies {
  readonly links: Link[] = [];
  private readonly byPath = new Map<string, Source>();

  constructor(
    private readonly em: EntityManager,
    private readonly mapping: IndexMapping,
  ) {
    const { meta } = mapping;
    const root: Source = { mapping, meta, path: [], props: new Set(classProps(meta)), everything: false };
    this.byPath.set('', root);
    for (const path of mapping.reads) this.add(path);
    const loaded = this.sources;
    for (const path of mapping.watches) this.add(path);
    for (const source of loaded) this.addOrder(source);
    for (const source of loaded) this.addHidingParents(source);
    for (const source of this.sources) this.addFilters(source, []);
    for (const declared of mapping.sources) this.addDeclared(declared);
    for (const source of this.sources) source.everything ||= hasTriggers(source.meta);
  }

  get sources(): Source[] {
    return [...this.byPath.values()];
  }

  private add(path: Path): Source {
    let source = this.byPath.get('') as Source;
    for (const [index, { prop }] of path.entries()) {
      if (!prop) break;
      const last = index === path.length - 1;
      for (const read of last ? withEmbedded(prop) : [prop]) {
        source.props.add(read.name);
        source.everything ||= changesUnwritten(read) && (!isRelation(read) || isForeignKey(read));
      }
      if (isRelation(prop) && !(last && isForeignKey(prop)))
        source = this.follow(source, path.slice(0, index + 1), prop);
    }
    return source;
  }

  /** The SQL of a view may read any column of the rows that were declared. */
  private addDeclared({ path, relations }: DeclaredSource): void {
    for (const steps of [path, ...relations]) {
      let source = this.byPath.get('') as Source;
      for (const [index, { prop }] of steps.entries()) {
        const relation = prop as EntityProperty;
        source.props.add(relation.name);
        source = this.follow(source, steps.slice(0, index + 1), relation);
        source.everything ||= index >= path.length - 1;
      }
    }
  }

  private follow(parent: Source, path: Path, relation: EntityProperty): Source {
    const known = this.byPath.get(pathText(path));
    if (known) return known;
    const meta = targetOf(relation);
    const source: Source = {
      mapping: this.mapping,
      meta,
      path: sharesKey(relation) ? parent.path : path,
      props: new Set(classProps(meta)),
      everything: false,
    };
    this.byPath.set(pathText(path), source);
    const pivot =
      isManyToMany(relation) && this.em.getPlatform().usesPivotTable() && findMetadata(this.em, relation.pivotEntity);
    if (pivot) {
      const ends = pivot.relations.slice(0, 2);
      const filtered = standingFilters(this.em, pivot).length > 0;
      const props = pivot.props.filter(
        (prop) => filtered || ends.includes(prop) || prop.fieldNames?.[0] === relation.fixedOrderColumn,
      );
      const foreignKey = ends[relation.owner ? 0 : 1] as EntityProperty;
      this.links.push({ meta: pivot, foreignKey, parent, props: props.map(({ name }) => name) });
    } else if (isSourceRelation(relation)) {
      this.linkSource(parent, relation);
    } else if (relation.mappedBy) {
      const foreignKey = meta.properties[relation.mappedBy] as EntityProperty;
      this.links.push({ meta, foreignKey, parent, props: [foreignKey.name, ...classProps(meta)] });
    }
    return source;
  }

  /** A table's rows that come or go change the view's. Those that share the index's own key need no link to say so. */
  private linkSource(parent: Source, relation: EntityProperty): void {
    if (sharesKey(relation) && parent.path.length === 0) return;
    const meta = targetOf(relation);
    const key = meta.properties[relation.mappedBy ?? meta.primaryKeys[0]] as EntityProperty;
    const foreignKey = isRelation(key) ? key : { ...key, targetMeta: parent.meta };
    this.links.push({ meta, foreignKey, parent, props: [key.name, ...classProps(meta)] });
  }

  /** A collection's `where` and `orderBy` decide what a list field holds. */
  private addOrder({ meta, path }: Source): void {
    const relation = path.at(-1)?.prop;
    if (!relation || !isToMany(relation)) return;
    const conditions = [relation.where, relation.orderBy, defaultOrder(meta)];
    for (const found of conditionPaths(this.mapping.meta, conditions, path)) this.add(found);
  }

  /** The ORM joins every to-one whose target has a filter: a hidden target nulls the relation, or hides the row. */
  private addHidingParents(source: Source): void {
    for (const prop of source.meta.relations) {
      if (!isToOne(prop) || prop.embedded || isPolymorphic(prop)) continue;
      const filters = standingFilters(this.em, targetOf(prop));
      const hidesRow = (isForeignKey(prop) && !prop.nullable) || filters.some(({ strict }) => strict);
      const leadsBack = prop.name === source.path.at(-1)?.prop?.mappedBy;
      if (filters.length === 0 || leadsBack || !(hidesRow || source.props.has(prop.name))) continue;
      source.props.add(prop.name);
      this.follow(source, [...source.path, { name: prop.name, prop }], prop);
    }
  }

  private addFilters({ meta, path }: Source, visited: readonly EntityMetadata[]): void {
    if (visited.includes(meta)) return;
    const before = new Set(this.sources);
    for (const filter of standingFilters(this.em, meta)) {
      const condition = conditionOf(this.em, meta, filter);
      const paths = condition ? conditionPaths(this.mapping.meta, condition, path) : ownPaths(this.mapping.meta, path);
      for (const found of paths) this.add(found);
    }
    for (const source of this.sources) if (!before.has(source)) this.addFilters(source, [...visited, meta]);
  }
}
