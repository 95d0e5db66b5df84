import { Reference, Utils, type EntityManager, type EntityProperty } from '@mikro-orm/core';
import { DocumentError } from '../../contracts/errors';
import { isEntity, isForeignKey, isToMany, isToOne, unwrap, type Entity } from '../../orm/metadata';
import { collectionStandIn, isBeingSerialized, referenceStandIn, refTo } from '../../orm/stand-ins';
import { holdsEntities, type Member, type ReadTree } from './read-tree';

/** Whether the property has no value until it is asked for. A `Ref` of a lazy column is there from the start. */
export function isLeftOut(em: EntityManager, prop: EntityProperty): boolean {
  if (isToOne(prop) && !isForeignKey(prop)) return !em.config.get('autoJoinOneToOneOwner');
  return Boolean(prop.lazy) && !isToMany(prop) && (isToOne(prop) || !prop.ref);
}

/**
 * Judges what the functions of one row read. They see the entities that the row's own paths lead to, and a stand-in
 * for any other, whether or not something else has loaded it.
 */
export class RowReads {
  /** The first read that was refused. It fails the row even if the function catches it. */
  refusal?: Error;
  /** Each entity and embeddable that the paths lead to, with the places at which they meet it. */
  readonly reached = new Map<object, ReadTree[]>();
  private standIns?: Map<unknown, object>;

  constructor(
    private readonly em: EntityManager,
    private readonly warn: (path: string) => void,
  ) {}

  /** Takes in `value`, and all that `tree` leads to from it. */
  reach(value: unknown, tree: ReadTree): void {
    if (typeof value !== 'object' || value === null) return;
    if (Array.isArray(value) || Utils.isCollection(value)) {
      for (const item of Array.isArray(value) ? value : value.getItems(false)) this.reach(item, tree);
      return;
    }
    const owner = unwrap(value) as Entity;
    const trees = this.reached.get(owner);
    if (trees?.includes(tree)) return;
    if (trees) trees.push(tree);
    else this.reached.set(owner, [tree]);
    for (const [name, next] of tree.membersOf(owner).leading) this.reach(owner[name], next);
  }

  /** What a function gets for a member of `owner` that holds `value`. */
  read(owner: object, member: Member, value: unknown): unknown {
    const [name, prop] = member;
    const trees = this.reached.get(owner);
    // A function may hand its entity to one that works on those of several rows at once.
    if (!trees?.[0] || trees.some((tree) => tree.loads(name))) return value;
    const path = trees[0].prefix + name;
    if (isToMany(prop)) return this.collection(owner, prop, path, trees[0].loadedNames.has(name) && !prop.eager);
    if (!trees.some((tree) => tree.follows(member))) {
      if (isLeftOut(this.em, prop)) return isBeingSerialized(owner) ? undefined : this.refuse(path);
      this.warn(path);
    }
    return holdsEntities(prop) ? this.reference(prop, value, path) : value;
  }

  private reference(relation: EntityProperty, value: unknown, path: string): unknown {
    const target = unwrap(value);
    if (!isEntity(target) || this.reached.has(target)) return value;
    const keyPart = (prop: EntityProperty): unknown =>
      holdsEntities(prop) ? this.reference(prop, target[prop.name], `${path}.${prop.name}`) : target[prop.name];
    const refuse = (property?: string): never => this.refuse(property ? `${path}.${property}` : path);
    const standIn = this.once(target, () => referenceStandIn(this.em, [relation, target], keyPart, refuse));
    return Reference.isReference(value) ? this.once(standIn, () => refTo(standIn)) : standIn;
  }

  /** A copy of the entity holds the collection if that is `enumerable`, and must not fail for it. */
  private collection(owner: object, relation: EntityProperty, path: string, enumerable: boolean): object {
    const refuse = (): never => this.refuse(path);
    return collectionStandIn(owner, relation, refuse, () => {
      if (!enumerable) refuse();
      this.warn(path);
      return [];
    });
  }

  /** Two relations that lead to one row give the same object. */
  private once(key: object, make: () => object): object {
    const made = this.standIns?.get(key) ?? make();
    (this.standIns ??= new Map()).set(key, made);
    return made;
  }

  private refuse(path: string): never {
    const error = new DocumentError(`a function reads '${path}', which was not loaded. Add '${path}' to its 'uses'.`);
    this.refusal ??= error;
    throw error;
  }
}
