import { EntitySchema } from '@mikro-orm/core';
import { defineSearchIndex, Searchable, SearchField } from 'mikro-orm-scout';
import { describeStacks, sqliteStack, startApp, type App, type Stack } from '../support/app';
import { Entity, PrimaryKey, Property } from '../support/decorators';
import { ormMajor } from '../support/orm-version';
import { classes, definitions, schemas, TABLE_PER_TYPE, type Zoo } from './inheritance/zoo';

/** Rex the dog, Bit the puppy and Tom the cat, and Kim who keeps the first two. */
async function start(stack: Stack, zoo: Zoo, only?: string) {
  const { Animal, Dog, Puppy, Cat, Keeper } = zoo;
  const indexes = [
    defineSearchIndex<any>(Animal, { name: 'animals', fields: { name: { query: true } } }),
    defineSearchIndex<any>(Dog, { name: 'dogs', fields: { name: true, breed: true, 'keeper.name': true } }),
    defineSearchIndex<any>(Keeper, { name: 'keepers', fields: { 'favourite.name': true, 'dogs.name': true } }),
  ].filter(({ options }) => !only || options.name === only);
  const app = await startApp(stack, { entities: Object.values(zoo), indexes });
  const em: any = app.em;
  const kim = em.create(Keeper, { id: 1, name: 'Kim' });
  em.create(Dog, { id: 1, name: 'Rex', breed: 'collie', keeper: kim });
  const bit = em.create(Puppy, { id: 2, name: 'Bit', breed: 'pug', weeks: 9, keeper: kim });
  em.create(Cat, { id: 3, name: 'Tom', lives: 9 });
  await em.flush();
  kim.favourite = bit;
  await em.flush();
  await app.settle();
  return { ...app, em };
}

/** Each index on a line. */
async function summary({ documents }: Pick<App, 'documents'>): Promise<string[]> {
  const line = async (index: string, ...fields: string[]) =>
    (await documents(index)).map((document) => fields.map((field) => document[field] ?? '-').join(':')).join(' ');
  return [
    await line('animals', 'name'),
    await line('dogs', 'name', 'breed', 'keeper.name'),
    await line('keepers', 'favourite.name', 'dogs.name'),
  ];
}

function sharedCases(stack: Stack, make: () => Zoo): void {
  test('a row is in the indexes of its class and its bases, and a subclass narrows the search', async () => {
    const zoo = make();
    const app = await start(stack, zoo);
    const expected = ['Rex Bit Tom', 'Rex:collie:Kim Bit:pug:Kim', 'Bit:Rex,Bit'];
    expect(await summary(app)).toEqual(expected);
    const found = async (target: unknown, index?: string) => {
      const search = app.scout.search<any>(target as string).orderBy('id');
      return (await (index ? search.within(index) : search).get()).map((animal) => animal.constructor.name);
    };
    expect(await found(zoo.Animal)).toEqual(['Dog', 'Puppy', 'Cat']);
    expect(await found(zoo.Dog, 'animals')).toEqual(['Dog', 'Puppy']);
    expect(await found(zoo.Dog)).toEqual(['Dog', 'Puppy']);
    expect([await found(zoo.Puppy), await found(zoo.Cat)]).toEqual([['Puppy'], ['Cat']]);
    expect(await app.scout.search(zoo.Cat, 'rex').count()).toBe(0);
    // The nearest base's index is searched, which alone has the field.
    expect(await app.scout.search(zoo.Puppy).where({ breed: 'pug' }).keys()).toEqual([2]);

    expect(await app.scout.import(zoo.Animal, { fresh: true })).toMatchObject({ imported: 3, skipped: 0 });
    expect(await app.scout.import(zoo.Dog, { fresh: true })).toMatchObject({ imported: 2, skipped: 0 });
    expect(await summary(app)).toEqual(expected);
    await expect(app.scout.flush(zoo.Cat)).rejects.toThrow('Cat shares the index of Animal');
  });

  test('flushes follow inherited columns, own columns, relations and deletes', async () => {
    const zoo = make();
    const app = await start(stack, zoo);
    const { em } = app;
    const [, bit, tom] = await em.find(zoo.Animal, {}, { orderBy: { id: 'asc' } });
    app.queries.length = 0;
    Object.assign(bit, { weeks: 10, notes: 'chews' });
    tom.lives = 8;
    await em.flush();
    await app.scout.drain();
    expect([app.writes, app.queries.filter((query) => query.includes('select'))]).toEqual([[], []]);

    bit.name = 'Byte';
    await em.flush();
    expect(await summary(app)).toEqual(['Rex Byte Tom', 'Rex:collie:Kim Byte:pug:Kim', 'Byte:Rex,Byte']);
    Object.assign(bit, { breed: 'boxer', keeper: null });
    (await em.findOneOrFail(zoo.Keeper, 1)).name = 'Kai';
    await em.flush();
    expect(await summary(app)).toEqual(['Rex Byte Tom', 'Rex:collie:Kai Byte:boxer:-', 'Byte:Rex']);
    em.clear();
    await em.remove(await em.findOneOrFail(zoo.Puppy, 2)).flush();
    expect(await summary(app)).toEqual(['Rex Tom', 'Rex:collie:Kai', '-:Rex']);
  });

  test('one flush may hold rows of several classes', async () => {
    const zoo = make();
    const app = await start(stack, zoo);
    const { em } = app;
    em.create(zoo.Cat, { id: 4, name: 'Kit' });
    em.create(zoo.Dog, { id: 5, name: 'Max', keeper: 1 });
    await em.flush();
    expect((await summary(app))[2]).toBe('Bit:Rex,Bit,Max');
    em.clear();
    (await em.findOneOrFail(zoo.Cat, 3)).name = 'Tim';
    (await em.findOneOrFail(zoo.Dog, 1)).keeper = null;
    await em.flush();
    expect(await summary(app)).toEqual(['Rex Bit Tim Kit Max', 'Rex:collie:- Bit:pug:Kim Max:-:Kim', 'Bit:Bit,Max']);
  });

  test('writes that name only the base reach the subclasses', async () => {
    const zoo = make();
    const app = await start(stack, zoo);
    const { em } = app;
    em.getReference(zoo.Animal, 2).name = 'Byte';
    await em.flush();
    await em.nativeUpdate(zoo.Animal, { name: 'Rex' }, { name: 'Max' });
    expect(await summary(app)).toEqual(['Max Byte Tom', 'Max:collie:Kim Byte:pug:Kim', 'Byte:Max,Byte']);
    em.clear();
    await em.remove(em.getReference(zoo.Animal, 1)).flush();
    expect(await summary(app)).toEqual(['Byte Tom', 'Byte:pug:Kim', 'Byte:Byte']);
    await em.nativeDelete(zoo.Animal, { name: 'Byte' });
    expect(await summary(app)).toEqual(['Tom', '', '-:']);
  });

  test('a relation to a class is followed back from a row of its subclass', async () => {
    const zoo = make();
    const fields = { 'dogs.name': true, 'favourite.keeper.name': true };
    const indexes = [defineSearchIndex<any>(zoo.Keeper, { fields })];
    const { em, settle, documents } = await startApp(stack, { entities: Object.values(zoo), indexes });
    const kim = em.create<any>(zoo.Keeper, { id: 1, name: 'Kim' });
    const favourite = em.create<any>(zoo.Puppy, { id: 1, name: 'Bit', keeper: kim });
    await em.flush();
    await em.insert<any>(zoo.Keeper, { id: 2, name: 'Lou', favourite: favourite.id });
    await settle();
    await em.nativeUpdate<any>(zoo.Animal, 1, { name: 'Byte' });
    expect((await documents())[0]).toEqual({ id: '1', 'dogs.name': ['Byte'] });
    await em.nativeUpdate<any>(zoo.Keeper, 1, { name: 'Kai' });
    expect((await documents())[1]).toEqual({ id: '2', 'dogs.name': [], 'favourite.keeper.name': 'Kai' });
  });

  test('an index on a subclass takes no notice of its siblings', async () => {
    const zoo = make();
    const { em, scout, writes, values } = await start(stack, zoo, 'dogs');
    em.create(zoo.Cat, { id: 4, name: 'Kit' });
    (await em.findOneOrFail(zoo.Cat, 3)).name = 'Tim';
    await em.flush();
    expect([await values('name'), writes]).toEqual([['Rex', 'Bit'], []]);
    expect(() => scout.search(zoo.Cat)).toThrow('Cat is not searchable');
  });
}

function singleTableCases(stack: Stack, make: () => Zoo): void {
  sharedCases(stack, make);

  test('native writes to a subclass reach its bases', async () => {
    const zoo = make();
    const app = await start(stack, zoo);
    const { em } = app;
    await em.nativeUpdate(zoo.Dog, { breed: 'pug' }, { breed: 'boxer' });
    await em.nativeUpdate(zoo.Puppy, { weeks: 9 }, { name: 'Byte' });
    await em.insert(zoo.Puppy, { id: 4, name: 'Dot', keeper: 1, kind: 'puppy' });
    expect(await summary(app)).toEqual([
      'Rex Byte Tom Dot',
      'Rex:collie:Kim Byte:boxer:Kim Dot:-:Kim',
      'Byte:Rex,Byte,Dot',
    ]);
    await em.nativeDelete(zoo.Puppy, { weeks: 9 });
    expect(await summary(app)).toEqual(['Rex Tom Dot', 'Rex:collie:Kim Dot:-:Kim', '-:Rex,Dot']);
  });

  test('a changed discriminator moves the row between classes', async () => {
    const zoo = make();
    const app = await start(stack, zoo);
    const { em, scout } = app;
    await em.nativeUpdate(zoo.Cat, { name: 'Tom' }, { kind: 'puppy' });
    await em.nativeUpdate(zoo.Animal, 1, { kind: 'cat' });
    expect(await summary(app)).toEqual(['Rex Bit Tom', 'Bit:pug:Kim Tom:-:-', 'Bit:Bit']);
    expect(await scout.search(zoo.Cat).keys()).toEqual([1]);
    (await em.findOneOrFail(zoo.Cat, 1)).kind = 'dog';
    await em.flush();
    expect(await summary(app)).toEqual(['Rex Bit Tom', 'Rex:collie:Kim Bit:pug:Kim Tom:-:-', 'Bit:Rex,Bit']);
    expect(await scout.search(zoo.Cat).keys()).toEqual([]);
  });
}

describeStacks(['postgresql'], 'single-table inheritance with decorators', (stack) => {
  singleTableCases(stack, classes);
});
describe('single-table inheritance with EntitySchema on sqlite', () => singleTableCases(sqliteStack, schemas));
describe('single-table inheritance with defineEntity on sqlite', () => singleTableCases(sqliteStack, definitions));

if (ormMajor >= 7) {
  describeStacks(['sqlite', 'postgresql'], 'table-per-type inheritance', (stack) => {
    sharedCases(stack, () => schemas(TABLE_PER_TYPE));

    test("native writes follow a subclass's own table, also in a transaction", async () => {
      const zoo = schemas(TABLE_PER_TYPE);
      const app = await start(stack, zoo);
      await app.em.transactional(async (em: any) => {
        await em.nativeUpdate(zoo.Dog, { breed: 'pug' }, { breed: 'boxer', keeper: null });
        await em.nativeDelete(zoo.Animal, { name: 'Tom' });
      });
      expect(await summary(app)).toEqual(['Rex Bit', 'Rex:collie:Kim Bit:boxer:-', 'Bit:Rex']);
      // The ORM deletes from that table alone, which leaves a dog.
      await app.em.nativeDelete(zoo.Puppy, { weeks: 9 });
      expect(await summary(app)).toEqual(['Rex Bit', 'Rex:collie:Kim Bit:boxer:-', 'Bit:Rex']);
      expect(await app.scout.search(zoo.Puppy).count()).toBe(0);
    });
  });
}

describe('marks on a hierarchy, on sqlite', () => {
  test("a subclass's fields join the index of its base", async () => {
    const zoo = classes();
    Searchable()(zoo.Animal);
    SearchField({ query: true })(zoo.Animal.prototype, 'name');
    SearchField()(zoo.Dog.prototype, 'breed');
    SearchField({ path: 'name' })(zoo.Dog.prototype, 'keeper');
    SearchField()(zoo.Puppy.prototype, 'weeks');
    const { em, scout, documents } = await start(sqliteStack, zoo, 'none');
    (await em.findOneOrFail(zoo.Puppy, 2)).weeks = 10;
    (await em.findOneOrFail(zoo.Keeper, 1)).name = 'Kai';
    await em.flush();
    expect(scout.indexes().map(({ name }) => name)).toEqual(['animal']);
    expect(await documents()).toEqual([
      { id: '1', name: 'Rex', breed: 'collie', 'keeper.name': 'Kai' },
      { id: '2', name: 'Bit', breed: 'pug', 'keeper.name': 'Kai', weeks: 10 },
      { id: '3', name: 'Tom' },
    ]);
  });

  if (ormMajor >= 7) {
    test('under table-per-type they are refused, since the base has no such column', async () => {
      @Entity({ inheritance: 'tpt' } as object)
      @Searchable()
      class Vehicle {
        @PrimaryKey({ type: 'integer' }) id!: number;
      }
      @Entity()
      class Bus extends Vehicle {
        @SearchField() @Property({ type: 'integer' }) seats!: number;
      }
      await expect(startApp(sqliteStack, { entities: [Vehicle, Bus] })).rejects.toThrow(
        /Bus\.seats has @SearchField.*Give Bus a @Searchable of its own/,
      );
    });
  }
});

test("an index of a single table's root holds the relations that only some of its classes have", async () => {
  class Person {}
  class Boss extends Person {}
  class Worker extends Person {}
  const entities = [
    new EntitySchema({
      class: Person,
      abstract: true,
      discriminatorColumn: 'type',
      properties: { id: { type: 'integer', primary: true }, name: { type: 'string' } },
    }),
    new EntitySchema({ class: Boss, extends: 'Person', properties: {} }),
    new EntitySchema({
      class: Worker,
      extends: 'Person',
      properties: {
        boss: { kind: 'm:1', entity: () => Boss, nullable: true },
        mentors: { kind: 'm:n', entity: () => Boss, joinColumn: 'worker_id', inverseJoinColumn: 'mentor_id' },
      },
    }),
  ];
  const indexes = [defineSearchIndex(Person, { fields: { 'boss.name': true, 'mentors.name': true } })];
  const { em, documents } = await startApp(sqliteStack, { entities, indexes });
  const boss = em.create(Boss, { id: 1, name: 'Ann' });
  em.create(Worker, { id: 2, name: 'Bo', boss, mentors: [boss] });
  await em.flush();
  expect(await documents()).toEqual([
    { id: '1', 'mentors.name': [] },
    { id: '2', 'boss.name': 'Ann', 'mentors.name': ['Ann'] },
  ]);
});
