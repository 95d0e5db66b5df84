import * as core from '@mikro-orm/core';
import { Collection, type Rel } from '@mikro-orm/core';
import { Entity, ManyToOne, OneToMany, PrimaryKey, Property } from '../../support/decorators';
import { ormMajor } from '../../support/orm-version';

export type Zoo = Record<'Animal' | 'Dog' | 'Puppy' | 'Cat' | 'Keeper', any>;

const SINGLE_TABLE = { discriminatorColumn: 'kind', abstract: true };
export const TABLE_PER_TYPE = { inheritance: 'tpt', abstract: true } as object;

/** An abstract Animal, with Cat, and Dog above Puppy. A keeper has dogs, and a favourite one. */
export function classes(): Zoo {
  const kind = (discriminatorValue: string) => ({ discriminatorValue });
  @Entity(SINGLE_TABLE)
  abstract class Animal {
    @PrimaryKey({ type: 'integer' }) id!: number;
    @Property({ type: 'string' }) name!: string;
    @Property({ type: 'string', nullable: true }) notes?: string;
    @Property({ type: 'string' }) kind!: string;
  }
  @Entity(kind('dog'))
  class Dog extends Animal {
    @Property({ type: 'string', nullable: true }) breed?: string;
    @ManyToOne(() => Keeper, { nullable: true, deleteRule: 'set null' }) keeper?: Rel<Keeper>;
  }
  @Entity(kind('puppy'))
  class Puppy extends Dog {
    @Property({ type: 'integer', nullable: true }) weeks?: number;
  }
  @Entity(kind('cat'))
  class Cat extends Animal {
    @Property({ type: 'integer', nullable: true }) lives?: number;
  }
  @Entity()
  class Keeper {
    @PrimaryKey({ type: 'integer' }) id!: number;
    @Property({ type: 'string' }) name!: string;
    @ManyToOne(() => Dog, { nullable: true, deleteRule: 'set null' }) favourite?: Rel<Dog>;
    @OneToMany(() => Dog, 'keeper') dogs = new Collection<Dog>(this);
  }
  return { Animal, Dog, Puppy, Cat, Keeper };
}

/** Version 6 counts a schema's rows among its base's only where it names that base. */
const middle = (schema: any) => (ormMajor === 6 ? schema.name : schema);

export function schemas(root: object = SINGLE_TABLE): Zoo {
  const single = root === SINGLE_TABLE;
  const make = (name: string, properties: object, more: object): any =>
    new core.EntitySchema({ name, properties, ...more } as any);
  const own = { id: { type: 'integer', primary: true }, name: { type: 'string' } };
  const [text, number] = ['string', 'integer'].map((type) => () => ({ type, nullable: true })) as [any, any];
  const toOne = (entity: () => unknown) => ({ kind: 'm:1', entity, nullable: true, deleteRule: 'set null' });
  const Animal = make('Animal', { ...own, notes: text(), ...(single && { kind: { type: 'string' } }) }, root);
  const below = (base: unknown, discriminatorValue: string) => ({
    extends: base,
    ...(single && { discriminatorValue }),
  });
  const Dog = make('Dog', { breed: text(), keeper: toOne(() => Keeper) }, below(Animal, 'dog'));
  const dogs = { kind: '1:m', entity: () => Dog, mappedBy: 'keeper' };
  const Keeper = make('Keeper', { ...structuredClone(own), favourite: toOne(() => Dog), dogs }, {});
  const Puppy = make('Puppy', { weeks: number() }, below(middle(Dog), 'puppy'));
  return { Animal, Dog, Puppy, Cat: make('Cat', { lives: number() }, below(Animal, 'cat')), Keeper };
}

export function definitions(): Zoo {
  const define = core.defineEntity as any;
  const p = define.properties;
  const own = () => ({ id: p.integer().primary(), name: p.string() });
  const toOne = (target: () => unknown) => () => p.manyToOne(target()).nullable().deleteRule('set null');
  const below = (base: unknown, name: string, properties: object) =>
    define({ name, extends: base, discriminatorValue: name.toLowerCase(), properties });
  const properties = { ...own(), notes: p.string().nullable(), kind: p.string() };
  const Animal = define({ name: 'Animal', ...SINGLE_TABLE, properties });
  const Dog = below(Animal, 'Dog', { breed: p.string().nullable(), keeper: toOne(() => Keeper) });
  const Keeper = define({
    name: 'Keeper',
    properties: { ...own(), favourite: toOne(() => Dog), dogs: () => p.oneToMany(Dog).mappedBy('keeper') },
  });
  const Puppy = below(middle(Dog), 'Puppy', { weeks: p.integer().nullable() });
  return { Animal, Dog, Puppy, Cat: below(Animal, 'Cat', { lives: p.integer().nullable() }), Keeper };
}
