import { wrap, type EntityManager, type EntityMetadata, type EventArgs, type EventSubscriber } from '@mikro-orm/core';
import { keysOf } from '../keys';
import { discriminatorOf, metadataOf } from '../metadata';
import type { WriteListener } from './listener';

/** The properties that an update set, or undefined when it gave the entity another key. */
function updatedProps(meta: EntityMetadata, { em, entity, changeSet }: EventArgs<object>): string[] | undefined {
  const { payload = {}, originalEntity } = changeSet ?? {};
  // The payload of an update in a batch gains the key that the database returned.
  const codec = keysOf(meta, em.getPlatform());
  const rekeyed =
    meta.primaryKeys.some((name) => name in payload) && codec.keyOf(originalEntity, 'database') !== codec.keyOf(entity);
  return rekeyed ? undefined : Object.keys(payload).filter((name) => !meta.primaryKeys.includes(name));
}

/**
 * Tells of the entities that a flush writes. It listens to no `before` event, since the ORM takes two more snapshots
 * of each entity for those, and it never touches the unit of work.
 */
export function subscribe(global: EntityManager, listener: WriteListener): void {
  function tell(args: EventArgs<object>, updated: boolean): void {
    const { em, entity, changeSet } = args;
    // An ORM that was started from a copy of this one's options has its subscribers too.
    if (em.config !== global.config) return;
    // Under table-per-type inheritance the event's own metadata may be that of a parent table.
    const own = metadataOf(entity, em);
    const discriminator = discriminatorOf(own) ?? '';
    const reclassed = updated && discriminator in (changeSet?.payload ?? {});
    const meta = reclassed ? own.root : own;
    if (!listener.follows(meta, false)) return;
    listener.entityChanged(em, {
      meta,
      schema: wrap(entity, true).getSchema(),
      key: keysOf(meta, em.getPlatform()).keyOf(entity),
      updated,
      props: updated ? updatedProps(own, args) : undefined,
    });
  }

  const subscriber: EventSubscriber<object> = {
    afterCreate: (args) => tell(args, false),
    afterUpdate: (args) => tell(args, true),
    afterDelete: (args) => tell(args, false),
  };
  global.getEventManager().registerSubscriber(subscriber);
  // A fork with a fresh event manager takes its subscribers from the config.
  global.config.set('subscribers', [...global.config.get('subscribers'), subscriber] as never);
}
