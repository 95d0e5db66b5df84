import { wrap, type EntityManager, type EventArgs, type EventSubscriber } from '@mikro-orm/core';
import type { Job } from '../contracts/queue';
import { keysOf } from '../orm/keys';
import { discriminatorOf, metadataOf } from '../orm/metadata';
import type { AffectedJobs, Table } from './affected-jobs';

export interface ChangeSink {
  follows(meta: Table['meta'], native: boolean): boolean;
  changed(em: EntityManager, jobs: readonly Job[]): void;
}

/**
 * Notes the keys of the entities that a flush writes. It listens to no `before` event, since the ORM takes two more
 * snapshots of each entity for those, and it never touches the unit of work.
 */
export class ScoutSubscriber implements EventSubscriber {
  constructor(
    private readonly em: EntityManager,
    private readonly affected: AffectedJobs,
    private readonly sink: ChangeSink,
  ) {}

  /** Subscribes to the entity manager and all its forks, those with a fresh event manager too. */
  subscribe(): void {
    const { em } = this;
    em.getEventManager().registerSubscriber(this);
    em.config.set('subscribers', [...em.config.get('subscribers'), this] as never);
  }

  afterCreate(args: EventArgs<object>): void {
    this.note(args, (table, keys) => this.affected.existence(table, keys));
  }

  afterUpdate(args: EventArgs<object>): void {
    const meta = metadataOf(args.entity, args.em);
    const { payload = {}, originalEntity } = args.changeSet ?? {};
    const props = Object.keys(payload).filter((name) => !meta.primaryKeys.includes(name));
    // The payload of an update in a batch gains the key that the database returned.
    const codec = keysOf(meta, args.em.getPlatform());
    const rekeyed =
      meta.primaryKeys.some((name) => name in payload) &&
      codec.keyOf(originalEntity, 'database') !== codec.keyOf(args.entity);
    const reclassed = props.includes(discriminatorOf(meta) ?? '');
    this.note(args, (table, keys) => this.affected.change(table, keys, rekeyed ? undefined : props), reclassed);
  }

  afterDelete(args: EventArgs<object>): void {
    this.afterCreate(args);
  }

  private note(
    { em, entity }: EventArgs<object>,
    jobsFor: (table: Table, keys: string[]) => Job[],
    reclassed = false,
  ): void {
    // An ORM that was started from a copy of this one's options has its subscribers too.
    if (em.config !== this.em.config) return;
    // Under table-per-type inheritance the event's own metadata may be that of a parent table.
    const own = metadataOf(entity, em);
    const meta = reclassed ? own.root : own;
    if (!this.sink.follows(meta, false)) return;
    const table = { meta, schema: wrap(entity, true).getSchema() };
    const key = keysOf(meta, em.getPlatform()).keyOf(entity);
    this.sink.changed(
      em,
      key === undefined ? this.affected.unknown(table, 'the entity has no key') : jobsFor(table, [key]),
    );
  }
}
