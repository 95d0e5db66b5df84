import { wrap, type EntityManager, type EventArgs, type EventSubscriber } from '@mikro-orm/core';
import type { Job } from '../contracts/queue';
import { keysOf } from '../orm/keys';
import { metadataOf } from '../orm/metadata';
import type { Impact, Table } from './impact';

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
    private readonly impact: Impact,
    private readonly sink: ChangeSink,
  ) {}

  afterCreate(args: EventArgs<object>): void {
    this.note(args, (table, keys) => this.impact.existence(table, keys));
  }

  afterUpdate(args: EventArgs<object>): void {
    const props = Object.keys(args.changeSet?.payload ?? {});
    const rekeyed = metadataOf(args.entity).primaryKeys.some((name) => props.includes(name));
    this.note(args, (table, keys) => this.impact.change(table, keys, rekeyed ? undefined : props));
  }

  afterDelete(args: EventArgs<object>): void {
    this.afterCreate(args);
  }

  private note({ em, entity }: EventArgs<object>, jobsFor: (table: Table, keys: string[]) => Job[]): void {
    // Under table-per-type inheritance the event's own metadata may be that of a parent table.
    const meta = metadataOf(entity, em);
    if (!this.sink.follows(meta, false)) return;
    const table = { meta, schema: wrap(entity, true).getSchema() };
    const key = keysOf(meta, em.getPlatform()).keyOf(entity);
    this.sink.changed(em, key === undefined ? this.impact.unknown(table) : jobsFor(table, [key]));
  }
}
