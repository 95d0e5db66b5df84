import type { Rel } from '@mikro-orm/core';
import { defineSearchIndex, type IndexOptions } from 'mikro-orm-scout';
import { describeStacks, type Stack } from '../support/app';
import { Embeddable, Embedded, Entity, ManyToOne, PrimaryKey, Property } from '../support/decorators';
import { entity, startMapped } from '../support/mapping';
import { Country } from './mapping-shapes/country';

@Embeddable()
class Spot {
  @Property({ type: 'double' }) lat!: number;
  @Property({ type: 'double' }) lng!: number;
  @Property({ type: 'string', hidden: true }) pin: string = 'SECRET pin';
}

@Embeddable()
class Address {
  @Property({ type: 'string' }) city!: string;
  @Property({ type: 'string', hidden: true }) gate: string = 'SECRET gate';
  @Embedded(() => Spot, { nullable: true }) spot?: Spot;
  @ManyToOne(() => Country, { nullable: true }) country?: Rel<Country>;
}

@Embeddable()
class Visit {
  @Property({ type: 'number' }) hours!: number;
  @Property({ type: 'datetime' }) at!: Date;
  @Property({ type: 'string[]' }) notes!: string[];
}

@Entity()
class Shop {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Embedded(() => Address) inline!: Address;
  @Embedded(() => Address, { object: true, nullable: true }) object?: Address;
  @Embedded(() => Address, { array: true }) list: Address[] = [];
  @Embedded(() => Visit, { object: true, nullable: true }) visit?: Visit;
  @Embedded(() => Spot, { hidden: true, nullable: true }) vault?: Spot;
}

async function shops(stack: Stack, options: IndexOptions<Shop> = {}) {
  const app = await startMapped(stack, {
    entities: [Shop, Address, Spot, Visit, Country],
    indexes: [defineSearchIndex(Shop, options)],
  });
  const country = app.em.create(Country, { code: 'pl', name: 'Poland' } as never);
  const address = (city: string) => ({ city, spot: { lat: 1.5, lng: 2.5 }, country });
  const shop = app.em.create(Shop, {
    ...{ id: 1, inline: address('Lodz'), object: address('Opole'), list: [address('Radom'), { city: 'Sopot' }] },
    ...{ visit: { hours: 0.5, at: new Date(1000), notes: ['calm'] }, vault: { lat: 9, lng: 9 } },
  } as never);
  app.em.create(Shop, { id: 2, inline: { city: 'Torun' } } as never);
  await app.em.flush();
  return { ...app, shop, country };
}

describeStacks(['sqlite', 'postgresql'], 'embeddables', (stack) => {
  test('inline, object, array, nested and nullable ones give a field for each member that is not hidden', async () => {
    const { scout, fields, documents, expectRows } = await shops(stack);
    expect(await fields()).toEqual({
      __id: 'int64 filter sort',
      'inline.city': 'string query filter',
      'inline.spot.lat': 'float? filter sort',
      'inline.spot.lng': 'float? filter sort',
      'inline.country': 'string? filter',
      'object.city': 'string? query filter',
      'object.spot.lat': 'float? filter sort',
      'object.spot.lng': 'float? filter sort',
      'object.country': 'string? filter',
      'list.city': 'string[]? query filter',
      'list.spot.lat': 'float[]? filter',
      'list.spot.lng': 'float[]? filter',
      'list.country': 'string[]? filter',
      'visit.hours': 'float? filter sort',
      'visit.at': 'int64? filter sort',
      'visit.notes': 'string[]? query filter',
    });
    expect(await documents()).toEqual([
      {
        ...{ id: '1', 'inline.city': 'Lodz', 'inline.spot.lat': 1.5, 'inline.spot.lng': 2.5, 'inline.country': 'pl' },
        ...{ 'object.city': 'Opole', 'object.spot.lat': 1.5, 'object.spot.lng': 2.5, 'object.country': 'pl' },
        ...{ 'list.city': ['Radom', 'Sopot'], 'list.spot.lat': [1.5], 'list.spot.lng': [2.5], 'list.country': ['pl'] },
        ...{ 'visit.hours': 0.5, 'visit.at': 1000, 'visit.notes': ['calm'] },
      },
      {
        id: '2',
        'inline.city': 'Torun',
        'list.city': [],
        'list.spot.lat': [],
        'list.spot.lng': [],
        'list.country': [],
      },
    ]);
    await expectRows(Shop, [
      [{ inline: { city: 'Torun' } }, [2]],
      [{ inline: { spot: { lat: { $gt: 1 } } } }, [1]],
      [{ inline: { country: 'pl' } }, [1]],
      [{ object: { city: 'Opole' } }, [1]],
      [{ object: { city: null } }, [2]],
    ]);
    expect(await scout.search(Shop, 'sopot').keys()).toEqual([1]);
  });

  test('paths reach through them, and a hidden member comes only by name', async () => {
    const { em, shop, country, fields, documents } = await shops(stack, {
      fields: {
        'inline.city': { query: 3 },
        inline: { facet: true },
        'inline.gate': true,
        'inline.country.name': true,
        'object.country.name': true,
        'list.country.name': true,
        place: { from: 'object.spot', type: 'geopoint' },
        places: { from: 'list.spot', type: 'geopoint[]' },
        vault: true,
      },
    });
    expect(await fields()).toMatchObject({
      'inline.city': 'string query=3 filter',
      'inline.country': 'string? filter facet',
    });
    expect((await documents())[0]).toEqual({
      ...{ id: '1', 'inline.city': 'Lodz', 'inline.spot.lat': 1.5, 'inline.spot.lng': 2.5, 'inline.country': 'pl' },
      ...{ 'inline.gate': 'SECRET gate', 'inline.country.name': 'Poland', 'object.country.name': 'Poland' },
      ...{ 'list.country.name': ['Poland'], place: [1.5, 2.5], places: [[1.5, 2.5]], 'vault.lat': 9, 'vault.lng': 9 },
    });
    shop.inline.gate = 'open';
    shop.object!.spot!.lat = 3;
    await em.flush();
    expect((await documents())[0]).toMatchObject({ 'inline.gate': 'open', place: [3, 2.5] });
    country.name = 'Polska';
    await em.flush();
    expect((await documents())[0]).toMatchObject({ 'inline.country.name': 'Polska' });
  });

  test('as whole objects they leave their hidden members behind', async () => {
    const { documents } = await shops(stack, {
      fields: { inline: { type: 'object' }, list: { type: 'object[]' }, visit: { type: 'object' } },
      toDocument: (shop) => ({ extra: shop.object }),
    });
    const address = (city: string) => ({ city, spot: { lat: 1.5, lng: 2.5 }, country: 'pl' });
    expect((await documents())[0]).toMatchObject({
      inline: address('Lodz'),
      list: [address('Radom'), { city: 'Sopot' }],
      visit: { hours: 0.5, at: 1000, notes: ['calm'] },
      extra: address('Opole'),
    });
    expect(JSON.stringify(await documents())).not.toContain('SECRET');
  });

  test('a polymorphic one has the members of all its kinds', async () => {
    const kind = { enum: true, items: ['cat', 'dog'] };
    const Pet = entity('Pet', { kind }, { embeddable: true, abstract: true, discriminatorColumn: 'kind' });
    const Cat = entity(
      'Cat',
      { lives: { type: 'integer' } },
      { embeddable: true, extends: Pet, discriminatorValue: 'cat' },
    );
    const Dog = entity(
      'Dog',
      { trick: { type: 'string' } },
      { embeddable: true, extends: Pet, discriminatorValue: 'dog' },
    );
    const Home = entity('Home', { pet: { kind: 'embedded', entity: () => [Cat, Dog] } });
    const { em, documents } = await startMapped(stack, {
      entities: [Home, Pet, Cat, Dog],
      indexes: [defineSearchIndex(Home)],
    });
    em.create(Home, { id: 1, pet: { kind: 'cat', lives: 9 } });
    em.create(Home, { id: 2, pet: { kind: 'dog', trick: 'sit' } });
    await em.flush();
    expect(await documents()).toEqual([
      { id: '1', 'pet.kind': 'cat', 'pet.lives': 9 },
      { id: '2', 'pet.kind': 'dog', 'pet.trick': 'sit' },
    ]);
  });
});
