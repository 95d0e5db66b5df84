/** Relations as they are when nothing has loaded them, except that a read of their content calls `refuse`. */
import {
  Collection,
  Reference,
  wrap,
  type EntityManager,
  type EntityMetadata,
  type EntityProperty,
} from '@mikro-orm/core';
import { sharedState } from '../support/shared-state';
import { entityName, isPolymorphic, targetKeyOf } from './compat';
import { metadataOf, targetOf, type Entity } from './metadata';

/** Throws. It is given the property that was read, if it was a single one. */
export type Refuse = (property?: string) => never;

interface State {
  readonly refuse: Refuse;
  inToJson: boolean;
}

const STATE = Symbol.for('mikro-orm-scout.stand-in');
const prototypes = sharedState('stand-in-prototypes', () => new WeakMap<EntityMetadata, object>());

const stateOf = (standIn: object): State => Reflect.get(standIn, STATE) as State;

/** Whether `toObject`, `toJSON` or `serialize` is at work on the entity. They look at every relation. */
export function isBeingSerialized(entity: object): boolean {
  return wrap(entity, true).__serializationContext?.root !== undefined;
}

/** Comes before the entity's own prototype. A getter is left to run, since it may need no more than the key. */
function refusingPrototype(meta: EntityMetadata): object {
  const own = meta.prototype as { toJSON(...args: unknown[]): unknown };
  const prototype = Object.create(own) as object;
  for (const { name, embedded, serializedPrimaryKey, persist, formula } of meta.props) {
    if (embedded || serializedPrimaryKey || (persist === false && !formula)) continue;
    Object.defineProperty(prototype, name, {
      get(this: object): never {
        return stateOf(this).refuse(name);
      },
    });
  }
  // The JSON of a reference is its key.
  function toJSON(this: object, ...args: unknown[]): unknown {
    stateOf(this).inToJson = true;
    try {
      return own.toJSON.apply(this, args);
    } finally {
      stateOf(this).inToJson = false;
    }
  }
  return Object.defineProperty(prototype, 'toJSON', { value: toJSON });
}

function blank(em: EntityManager, meta: EntityMetadata): object {
  const prototype = prototypes.get(meta) ?? refusingPrototype(meta);
  prototypes.set(meta, prototype);
  if (!meta.forceConstructor) return Object.create(prototype) as object;
  // Only the constructor can give it the class's private fields.
  const entity = em.getEntityFactory().create<object>(entityName(em, meta), {}, { initialized: false, merge: false });
  for (const { name } of meta.props) Reflect.deleteProperty(entity, name);
  return Object.setPrototypeOf(entity, prototype) as object;
}

/** Stands for `target`, the entity that `relation` leads to. `keyPart` gives each property of its key. */
export function referenceStandIn(
  em: EntityManager,
  [relation, target]: readonly [EntityProperty, Entity],
  keyPart: (prop: EntityProperty) => unknown,
  refuse: Refuse,
): object {
  // Which subclass a row has is not known until it is loaded.
  const meta = isPolymorphic(relation) ? metadataOf(target) : targetOf(relation);
  const state: State = { refuse, inToJson: false };
  const standIn = Object.defineProperty(blank(em, meta), STATE, { value: state });
  const targetKey = targetKeyOf(relation);
  for (const prop of targetKey ? [targetKey] : meta.getPrimaryProps())
    Object.defineProperty(standIn, prop.name, { value: keyPart(prop), enumerable: true });

  const helper = wrap(standIn, true);
  const toObject = helper.toObject.bind(helper) as (...args: unknown[]) => unknown;
  const whole = (): never => refuse();
  Object.assign(helper, {
    __initialized: false,
    __managed: true,
    __schema: wrap(target, true).getSchema(),
    init: whole,
    populate: whole,
    toPOJO: whole,
    serialize: whole,
    toObject: (...args: unknown[]) => (state.inToJson ? toObject(...args) : refuse()),
    // The ORM would serialize an eager relation in full.
    ...(relation.eager && { isInitialized: whole }),
  });
  return standIn;
}

/** A `Ref` of a stand-in. The ORM's own refusal would not say what was read. */
export function refTo(standIn: object): object {
  return Object.defineProperty(new Reference(standIn), 'getEntity', { value: () => standIn });
}

const READS = ['checkInitialized', 'init', 'load', 'loadCount', 'matching', 'reduce', 'toArray'];

/** Stands for the collection `relation` of `owner`. `toJSON` is called in place of the collection's. */
export function collectionStandIn(owner: object, relation: EntityProperty, refuse: Refuse, toJSON: () => []): object {
  const collection = new Collection<object>(owner, undefined, false);
  const whole = (): never => refuse();
  collection.property = relation;
  for (const name of relation.eager ? [...READS, 'isInitialized'] : READS)
    Object.defineProperty(collection, name, { value: whole });
  return Object.defineProperties(collection, {
    // The ORM sets it when it loads the other side of the relation.
    0: { get: whole, set: () => undefined },
    getItems: { value: (check = true) => (!check && isBeingSerialized(owner) ? [] : refuse()) },
    toJSON: { value: toJSON },
  });
}
