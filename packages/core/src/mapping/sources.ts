import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { ConfigurationError } from '../contracts/errors';
import { findMetadata, isView, targetKeyOf } from '../orm/compat';
import { keysOf } from '../orm/keys';
import { isEmbedded, isForeignKey, isManyToMany, isRelation, ownProperties, targetOf } from '../orm/metadata';
import { sourceRelation } from '../orm/relations';
import { show, suggest } from '../support/options';
import type { SourceOptions } from './options';
import { entityAt, isPolymorphicRelation, pathText, resolvePath, type Path } from './paths';

/** One entry of an index's `sources`, resolved. */
export interface DeclaredSource {
  /** The way from the indexed entity to the view. */
  readonly view: Path;
  /** The way to the source entity. Its last step is a relation that only the index knows. */
  readonly path: Path;
  /** The ways to the further rows that the view reads. Each begins with `path`. */
  readonly relations: readonly Path[];
}

/** Resolves the `sources` of one index against the ORM's metadata. */
export class SourceResolver {
  private readonly owner: string;

  constructor(
    private readonly em: EntityManager,
    private readonly meta: EntityMetadata,
  ) {
    this.owner = `${meta.className} (sources)`;
  }

  resolve(options: SourceOptions): DeclaredSource {
    const source = this.entity(options.entity);
    const view = options.path === undefined ? [] : this.relationPath(this.meta, options.path);
    // A row that has left the view no longer says whose it was, so the source's key must.
    const last = view.at(-1)?.prop;
    const toKeyed = last?.mappedBy && !isManyToMany(last) ? view.slice(0, -1) : view;
    const keyed = entityAt(this.meta, toKeyed);
    const key = this.key(source, options.key);
    this.checkKey(source, key, keyed);
    if (!key && source.primaryKeys.length > 1 && toKeyed.length > 0)
      this.refuse(`with 'path', one property of ${source.className} must hold the key. Set 'key' to it.`);
    // Jobs carry this name. No property has an `@`, and no step a dot.
    const name = `@${source.tableName.replaceAll('.', '_')}${key ? `:${key.name}` : ''}`;
    const path = [...toKeyed, { name, prop: sourceRelation(name, source, key) }];
    const relations = (options.relations ?? []).map((text) => [...path, ...this.relationPath(source, text)]);
    return { view, path, relations };
  }

  private entity(given: unknown): EntityMetadata {
    const lazy = typeof given === 'function' && !findMetadata(this.em, given) && given.prototype === undefined;
    const entity = lazy ? (given as () => unknown)() : given;
    const meta = entity == null ? undefined : findMetadata(this.em, entity);
    const name = meta?.className ?? (entity as { name?: string } | undefined)?.name ?? show(entity);
    if (!meta || meta.embeddable) this.refuse(`${name} is not an entity with a table. Add it to the ORM's 'entities'.`);
    if (isView(meta)) this.refuse(`${name} is a view itself. Name the entities whose tables it reads.`);
    return meta;
  }

  private relationPath(meta: EntityMetadata, text: string): Path {
    const path = resolvePath(meta, text, this.owner, this.em.getPlatform());
    if (path.every(({ prop }) => prop && isRelation(prop))) return path;
    return this.refuse(`each step of ${meta.className}.${pathText(path)} must be a relation. End it at the last one.`);
  }

  /** The property that holds the key, unless that is the source's primary key. */
  private key(source: EntityMetadata, name: string | undefined): EntityProperty | undefined {
    if (name === undefined || String(source.primaryKeys) === name) return undefined;
    const columns = ownProperties(source).filter(
      (prop) => prop.persist !== false && !prop.formula && !isEmbedded(prop) && !isPolymorphicRelation(prop),
    );
    const key = columns.find((prop) => prop.name === name);
    if (key && !targetKeyOf(key)) return key;
    if (key) this.refuse(`${source.className}.${name} has a targetKey. Name a column that holds a primary key.`);
    const names = columns.map((prop) => prop.name);
    return this.refuse(`${source.className} has no column ${show(name)}. ${suggest(name, names)}`);
  }

  private checkKey(source: EntityMetadata, key: EntityProperty | undefined, keyed: EntityMetadata): void {
    const width = (meta: EntityMetadata): number => keysOf(meta, this.em.getPlatform()).columns.length;
    const given = !key ? width(source) : isForeignKey(key) ? width(targetOf(key)) : 1;
    if (given === width(keyed)) return;
    const holder = key ? `${source.className}.${key.name}` : `the primary key of ${source.className}`;
    this.refuse(
      `${holder} and the key of ${keyed.className} differ in their number of columns. Set 'key' to the property that holds that key.`,
    );
  }

  private refuse(problem: string): never {
    throw new ConfigurationError(`${this.owner}: ${problem}`);
  }
}
