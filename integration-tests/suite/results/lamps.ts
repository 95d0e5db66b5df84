import type { Rel } from '@mikro-orm/core';
import { defineSearchIndex } from 'mikro-orm-scout';
import { startApp, type Stack } from '../../support/app';
import { Entity, ManyToOne, PrimaryKey, Property } from '../../support/decorators';

@Entity()
export class Maker {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
}

@Entity()
export class Lamp {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
  @Property({ type: 'string', hidden: true }) code!: string;
  @Property({ type: 'string' }) shop!: string;
  @Property({ type: 'string' }) colour!: string;
  @Property({ type: 'decimal', precision: 8, scale: 2 }) price!: string;
  @Property({ type: 'bigint' }) serial!: bigint;
  @Property({ type: 'boolean' }) dimmable!: boolean;
  @Property({ type: 'datetime' }) since!: Date;
  @Property({ type: 'double' }) lat!: number;
  @Property({ type: 'datetime', nullable: true }) deletedAt?: Date;
  @ManyToOne(() => Maker, { nullable: true }) maker?: Rel<Maker>;
}

export const facet = { facet: true };
export const lamps = defineSearchIndex(Lamp, {
  scope: () => ({ shop: 'a-1' }),
  softDelete: { property: 'deletedAt', keep: true },
  fields: {
    ...{ name: { query: true }, code: { query: true }, shop: facet, colour: facet, price: facet, serial: facet },
    ...{ dimmable: facet, since: facet, maker: facet },
    place: { type: 'geopoint', value: ({ lat }) => [lat, 10] },
    shape: { vector: { dimensions: 2 }, value: ({ id }) => [Math.cos(id / 4), Math.sin(id / 4)] },
  },
});

export async function startLamps(stack: Stack) {
  const app = await startApp(stack, { entities: [Lamp, Maker], indexes: [lamps, defineSearchIndex(Maker)] });
  const makers = ['Lamp works', 'Glow'].map((name, index) => app.em.create(Maker, { id: index + 1, name }));
  const rows = [
    ['<b>Desk</b> lamp & "shade"', 'red', '9.90', 0],
    ['Floor lamp', 'red', '20.00', 0],
    ['Wall lamp', 'red', '20.00', 1],
    ['Lantern', 'blue', '35.50', 1],
    ['Torch', 'green', '5.00', 2],
    ['Lamp of another shop', 'pink', '1.00', 0, { shop: 'A1' }],
    ['Trashed lamp', 'grey', '2.00', 0, { deletedAt: new Date() }],
  ];
  for (const [index, [name, colour, price, maker, more]] of rows.entries()) {
    const figures = { serial: 7n, dimmable: index < 2, since: new Date(index < 4 ? 0 : 1000), lat: 50 + index / 10 };
    app.em.create(Lamp, {
      id: index + 1,
      name,
      code: 'secret',
      shop: 'a-1',
      colour,
      price,
      maker: makers[maker],
      ...figures,
      ...more,
    });
  }
  await app.em.flush();
  await app.settle();
  return { ...app, search: (text?: string) => app.scout.search(lamps, text) };
}
