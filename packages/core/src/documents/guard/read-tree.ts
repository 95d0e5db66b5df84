import type { EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { isVirtual, memberPaths, type Path } from '../../mapping/paths';
import { discriminatorOf, isEmbedded, isForeignKey, isRelation, isToMany, metadataOf } from '../../orm/metadata';

/** A property, by its key on the entity or embeddable. */
export type Member = readonly [name: string, prop: EntityProperty];

export interface Members {
  /** Those that lead on to an entity or embeddable of the tree. */
  readonly leading: readonly (readonly [name: string, next: ReadTree])[];
  /** Those that a function may not read freely. */
  readonly restricted: readonly Member[];
}

export const holdsEntities = (prop: EntityProperty): boolean => isRelation(prop) && !prop.mapToPk;

const hasRelations = (prop: EntityProperty): boolean =>
  isEmbedded(prop) ? Object.values(prop.embeddedProps).some(hasRelations) : holdsEntities(prop);

/** What some paths load and follow of one entity or embeddable, and of those that it leads to. */
export class ReadTree {
  private readonly named = new Set<string>();
  private readonly next = new Map<string, ReadTree>();
  private readonly members = new Map<EntityMetadata | undefined, Members>();
  private everyColumn = false;

  private constructor(
    /** The path to here, with a dot at its end. */
    readonly prefix: string,
    /** The names of all that is loaded, anywhere in the tree. */
    readonly loadedNames: Set<string>,
    private readonly via?: EntityProperty,
  ) {}

  static of(paths: readonly Path[]): ReadTree {
    const root = new ReadTree('', new Set());
    for (const path of paths.flatMap(memberPaths)) root.add(path);
    return root;
  }

  /** Whether the entities of a relation are loaded. */
  loads(name: string): boolean {
    return this.next.has(name);
  }

  /** Whether a change of the column, or of the key that a relation holds, is followed. */
  follows([name, prop]: Member): boolean {
    const back = this.via?.mappedBy ?? this.via?.inversedBy;
    if (prop.primary || this.named.has(name) || (name === back && !isToMany(prop))) return true;
    return this.everyColumn && !prop.lazy && (!isRelation(prop) || isForeignKey(prop));
  }

  /** An entity goes by its own class, which may be a subclass of the one that the paths name. */
  membersOf(owner: object): Members {
    const meta = this.via && isEmbedded(this.via) ? undefined : metadataOf(owner);
    const members = this.members.get(meta) ?? this.divide(meta);
    this.members.set(meta, members);
    return members;
  }

  private add([step, ...rest]: Path): void {
    if (!step?.prop) return;
    const { name, prop } = step;
    this.named.add(name);
    this.loadedNames.add(name);
    // A getter may read its whole row, so all of that is followed.
    this.everyColumn ||= isVirtual(prop) && !isRelation(prop);
    if (!isEmbedded(prop) && !(holdsEntities(prop) && (rest.length > 0 || !isForeignKey(prop)))) return;
    const next = this.next.get(name) ?? this.branch([name, prop]);
    this.next.set(name, next);
    next.add(rest);
  }

  private branch([name, prop]: Member): ReadTree {
    return new ReadTree(`${this.prefix}${name}.`, this.loadedNames, prop);
  }

  private divide(meta: EntityMetadata | undefined): Members {
    const all = meta
      ? meta.props.filter((prop) => !prop.embedded).map((prop): Member => [prop.name, prop])
      : Object.entries(this.via?.embeddedProps ?? {});
    const isColumn = ([name, prop]: Member): boolean =>
      !isVirtual(prop) && !prop.serializedPrimaryKey && !(meta && name === discriminatorOf(meta));
    const restricted = all.filter((member) =>
      holdsEntities(member[1]) ? !this.loads(member[0]) : isColumn(member) && !this.follows(member),
    );
    const leading = all.flatMap(([name, prop]): Members['leading'] => {
      const named = this.next.get(name);
      if (!named && !(isEmbedded(prop) && hasRelations(prop))) return [];
      const next = named ?? this.branch([name, prop]);
      // An embeddable that no path names is reported as a whole.
      next.everyColumn ||= isEmbedded(prop) && (!named || this.everyColumn);
      return [[name, next]];
    });
    return { leading, restricted };
  }
}
