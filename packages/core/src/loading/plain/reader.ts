import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import type { Condition } from '../../orm/conditions';
import { standingFilters } from '../../orm/filters';
import { unreadable } from '../../orm/internals';
import { byKeyOrder, type KeyCodec } from '../../orm/keys';
import { isForeignKey, isManyToMany, isRelation, isToMany, isToOne, targetOf, type Entity } from '../../orm/metadata';
import { pivotMembers } from '../../orm/relations';
import type { DbContext, RowReader } from '../../orm/rows';
import { groupBy, inTurn } from '../../support/lists';
import { stateText } from '../snapshot';
import type { Table } from './plan';

/** `em.find` up to the driver's rows, so that the ORM applies its filters as it would to entities. */
export type FindRows = (meta: EntityMetadata, where: Condition, fields: readonly string[]) => Promise<Entity[]>;

/** A row, with what its relations lead to. */
export interface PlainRow {
  readonly key: string;
  /** Reads like the entity along the planned paths. */
  readonly entity: Entity;
  readonly raw: Entity;
  /** For each relation of its table, in order. */
  readonly related: (readonly PlainRow[])[];
}

type Relation = { prop: EntityProperty; reader: PlainReader };
type LookUp = (owner: PlainRow) => readonly PlainRow[];

const NONE: readonly PlainRow[] = [];

/** Reads one table, and those that it leads to, with one query each and without making entities. */
export class PlainReader {
  private readonly codec: KeyCodec;
  private readonly fill: ((entity: Entity, raw: Entity) => void)[];
  private readonly relations: Relation[];
  private readonly names: string[];
  /** The driver gives each of these, if only as null. */
  private readonly scalars: string[];

  constructor(
    private readonly rows: RowReader,
    private readonly table: Table,
    /** The foreign key that leads back to the parent's row. */
    private readonly back?: string,
  ) {
    this.codec = rows.codec(table.meta);
    this.names = [...table.columns.keys()];
    this.scalars = [...table.columns].filter(([, { prop }]) => !isRelation(prop)).map(([name]) => name);
    const own = [...table.columns].filter(([, { prop }]) => !table.relations.has(prop));
    this.fill = own.map(([source, { prop, within, name }]) => {
      const convert = this.converter(prop);
      return (entity, raw): void => {
        const value = raw[source];
        if (value == null) return;
        let owner = entity;
        for (const step of within) owner = (owner[step] ??= {}) as Entity;
        owner[name] = convert(value);
      };
    });
    this.relations = [...table.relations].map(([prop, next]) => ({
      prop,
      reader: new PlainReader(rows, next, isForeignKey(prop) || isManyToMany(prop) ? undefined : prop.mappedBy),
    }));
  }

  async read(where: Condition, find: FindRows, db: DbContext): Promise<PlainRow[]> {
    const found = (await find(this.table.meta, where, this.fields(this.rows.em))).map((raw): PlainRow => {
      const key = this.keyOf(raw);
      const entity: Entity = {};
      for (const fill of this.fill) fill(entity, raw);
      return { key, entity, raw, related: [] };
    });
    if (found.length === 0) return found;
    const load = ({ prop, reader }: Relation): Promise<LookUp> => this.relate(prop, reader, found, find, db);
    // A transaction has one connection.
    const lookUps = await (db.transaction ? inTurn(this.relations, load) : Promise.all(this.relations.map(load)));
    for (const [at, lookUp] of lookUps.entries()) {
      const { prop } = this.relations[at] as Relation;
      const many = isToMany(prop);
      for (const row of found) {
        const related = lookUp(row);
        row.related.push(related);
        row.entity[prop.name] = many
          ? related.map(({ entity }) => entity)
          : (related[0]?.entity ?? this.stub(prop, row));
      }
    }
    return found;
  }

  /** Equal for two reads exactly when they gave the same values. */
  state({ raw, related }: PlainRow): string {
    let text = '';
    for (const name of this.names) text += `${stateText(raw[name])},`;
    for (const [at, { reader }] of this.relations.entries())
      text += `[${(related[at] ?? NONE).map((row) => reader.state(row)).join(';')}]`;
    return text;
  }

  /** A value that the driver left out would pass for null. */
  private keyOf(raw: Entity): string {
    const key = this.codec.keyOf(raw, 'database');
    const lacking = key === undefined ? 'its key' : this.scalars.find((name) => !(name in raw));
    if (lacking) throw unreadable(this.table.meta, `the driver gave a row without ${lacking}`);
    return key as string;
  }

  /** The ORM looks whether a filter hides the target of a foreign key only if that key is asked for. */
  private fields(em: EntityManager): string[] {
    const filtered = this.table.meta.relations.filter(
      (prop) => isToOne(prop) && !prop.embedded && standingFilters(em, targetOf(prop)).length > 0,
    );
    return [...new Set([...this.names, ...(this.back ? [this.back] : []), ...filtered.map(({ name }) => name)])];
  }

  private async relate(
    prop: EntityProperty,
    reader: PlainReader,
    owners: readonly PlainRow[],
    find: FindRows,
    db: DbContext,
  ): Promise<LookUp> {
    const byKey = async (keys: Iterable<string | undefined>): Promise<Map<string | undefined, PlainRow>> => {
      const wanted = [...new Set(keys)].filter((key) => key !== undefined);
      const found = wanted.length > 0 ? await reader.read(reader.codec.condition(wanted, 'runtime'), find, db) : [];
      return new Map(found.map((row) => [row.key, row]));
    };
    if (isForeignKey(prop)) {
      const keyOf = ({ raw }: PlainRow): string | undefined => reader.codec.keyOf(raw[prop.name], 'database');
      const targets = await byKey(owners.map(keyOf));
      const lists = new Map([...targets].map(([key, row]) => [key, [row]]));
      return (row) => lists.get(keyOf(row)) ?? NONE;
    }
    const keys = owners.map(({ key }) => key);
    if (!isManyToMany(prop)) {
      const children = await reader.read({ [prop.mappedBy]: this.codec.among(keys, 'runtime') }, find, db);
      const lists = groupBy(children.sort(byKeyOrder), ({ raw }) => this.codec.keyOf(raw[prop.mappedBy], 'database'));
      return ({ key }) => lists.get(key) ?? NONE;
    }
    const members = await pivotMembers(this.rows, prop, keys, db);
    const targets = await byKey([...members.values()].flat());
    return (owner) => members.get(owner.key)?.flatMap((key) => targets.get(key) ?? []) ?? NONE;
  }

  /** A target that could not be loaded still has its key, and nothing else. */
  private stub(prop: EntityProperty, { raw }: PlainRow): unknown {
    return isForeignKey(prop) && raw[prop.name] != null ? this.converter(prop)(raw[prop.name]) : null;
  }

  /** Does what the ORM's hydrator does to a value that the driver has mapped. */
  private converter(prop: EntityProperty): (value: unknown) => unknown {
    const platform = this.rows.em.getPlatform();
    if (isRelation(prop)) {
      const codec = this.rows.codec(targetOf(prop));
      return (value) => codec.primaryKey(codec.keyOf(value, 'database') as string);
    }
    const { customType } = prop;
    return customType
      ? (value): unknown => customType.convertToJSValue(value, platform, { mode: 'serialization' })
      : (value): unknown => value;
  }
}
