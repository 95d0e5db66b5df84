import { inspect } from 'node:util';
import { serialize, wrap } from '@mikro-orm/core';
import { defineSearchIndex, type IndexOptions } from 'mikro-orm-scout';
import { sqliteStack, startApp } from '../support/app';
import { Entity, ManyToOne, PrimaryKey } from '../support/decorators';
import { entity } from '../support/mapping';
import { ormMajor } from '../support/orm-version';
import { Cover, field, IDS, Label, names, Person, start, Topic, type Value } from './function-reads/topics';

const advice = (path: string) => `reads '${path}', which was not loaded. Add '${path}' to its 'uses'.`;

function swallow(read: () => unknown) {
  try {
    return read();
  } catch {
    return 'unknown';
  }
}

describe('a read of what was not loaded fails the row, and names the path to add', () => {
  test.each<[string, string, IndexOptions<any>, unknown?]>([
    ['a to-one', 'owner.name', field((topic) => topic.owner.name)],
    ['a self-relation', 'parent.name', field((topic) => topic.parent.name)],
    ['a step too far', 'parent.parent.name', field((topic) => topic.parent.parent.name, ['parent'])],
    ['a Ref', 'editor.name', field((topic) => topic.editor.getEntity().name)],
    ['a Ref that it loads', 'editor.name', field(async (topic) => (await topic.editor.load())!.name)],
    ['a reference that it initializes', 'owner', field(async (topic) => (await wrap(topic.owner).init())!.name)],
    ['a reference that it serializes', 'parent', field((topic) => wrap(topic.parent).toObject().name)],
    ['a collection', 'labels', field((topic) => names(topic.labels))],
    ['a collection without the check', 'labels', field((topic) => names(topic.labels.getItems(false)))],
    ['a collection that it loads', 'labels', field(async (topic) => names(await topic.labels.loadItems()))],
    ['a collection that it counts', 'children', field((topic) => topic.children.loadCount())],
    ['a collection that other rows load', 'children', field((topic) => topic.children.length, ['parent.children'])],
    ['the inverse of a loaded relation', 'owner.topics', field((topic) => names(topic.owner.topics), ['owner'])],
    ['the inverse of a one-to-one', 'cover.name', field((topic) => topic.cover.name)],
    ['an eager relation', 'label.name', field((cover: any) => cover.label.name), Cover],
    ['an eager relation that it serializes', 'label', { toDocument: (cover) => wrap(cover).toObject() }, Cover],
    ['a relation of an embeddable', 'origin.finder.name', field((topic) => topic.origin.finder.name, ['name'])],
    ['a lazy column', 'story', field((topic) => topic.story, ['parent.story'])],
    ['a function that catches the error', 'owner.name', field((topic) => swallow(() => topic.owner.name))],
    ['a method with a private field', 'owner.name', field((topic) => topic.owner.address())],
    ['a mapped getter', 'label.name', { fields: { labelName: true } }, Cover],
    ['a getter of a related row', 'cover.label.name', { fields: { 'cover.labelName': true } }],
    ['a method', 'owner.name', { fields: { ownerName: { type: 'string' } } }],
    ['transform', 'parent.owner.name', { fields: { parent: { type: 'string', transform: (to) => to.owner.name } } }],
    ['when', 'parent.year', { when: (topic) => topic.parent.year > 0 }],
    ['toDocument', 'labels', { toDocument: (topic) => ({ labels: topic.labels }) }],
    ['split', 'children', { split: (topic) => topic.children.map(({ name }) => ({ name })) }],
    [
      'a cached value, of what only another field names',
      'owner.name',
      { fields: { 'owner.name': true, ...field((to) => to.owner.name, ['name'], { cache: { version: 1 } }).fields } },
    ],
  ])('%s', async (_, path, options, indexed: any = Topic) => {
    const { scout, documents, failures } = await start(options, {}, indexed);
    const reasons = () => failures.splice(0).map(({ reason }) => reason);
    const refused = expect.stringContaining(advice(path));
    await scout.import(indexed);
    expect(reasons()).toEqual(IDS.map(() => refused));
    await scout.searchable(indexed, { id: 1 });
    expect([await documents(), [...new Set(reasons())]]).toEqual([[], [refused]]);
    await expect(scout.preview(indexed, 1)).rejects.toThrow(advice(path));
    const verified = await scout.verify(indexed, { repair: true, grace: 0 });
    expect([verified.failures.length, reasons()]).toEqual([IDS.length, IDS.map(() => refused)]);
  });
});

describe('a function that stays within its paths is not disturbed', () => {
  test.each<[string, Value, string[] | undefined, string]>([
    [
      'the key of a to-one',
      (to) => `${to.parent.id} ${to.editor.id} ${wrap(to.owner, true).getPrimaryKey()}`,
      undefined,
      '2 2 1',
    ],
    ['private fields', (topic) => topic.owner.address(), ['owner.name'], 'Dear p1'],
    ['instanceof', (topic) => topic instanceof Topic && topic.owner instanceof Person, undefined, 'true'],
    ['the identity of entities', (topic) => topic.parent.owner === topic.editor.unwrap(), ['parent', 'editor'], 'true'],
    ['the identity of references', (to) => to.parent.origin.finder === to.origin.finder, ['parent', 'origin'], 'true'],
    [
      'whether a relation is loaded',
      (to) => `${wrap(to.parent).isInitialized()} ${to.children.isInitialized()}`,
      undefined,
      'false false',
    ],
    ['the way back', (topic) => topic.children[0]!.parent.name, ['name', 'children.name'], 't1'],
    ['Ref.load()', async (topic) => (await topic.editor.load())!.name, ['editor.name'], 'p2'],
    [
      'a Ref that it refreshes',
      async (topic) => (await topic.editor.load({ refresh: true }))!.name,
      ['editor.name'],
      'p2',
    ],
    ['loadItems()', async (topic) => names(await topic.labels.loadItems()), ['labels.name'], 'l1'],
    ['init()', async (topic) => names(await topic.labels.init()), ['labels.name'], 'l1'],
    ['loadCount()', (topic) => topic.children.loadCount(), ['children.id'], '1'],
    ['a query of its own', (to) => wrap(to, true).__em!.count(Topic, { owner: to.owner }), undefined, '1'],
    ['a lazy column', (topic) => topic.story, undefined, 's1'],
    ['a row that a path passes through', (topic) => topic.parent.name, ['parent.parent.name'], 't2'],
  ])('%s', async (_, value, uses, expected) => {
    const { imported, warnings } = await start(field(value, uses));
    expect([(await imported())[0]!.text, warnings()]).toEqual([expected, []]);
  });

  test('what another field loads and follows', async () => {
    const { fields } = field((topic) => topic.owner.name + topic.year, ['name']);
    const { imported, warnings } = await start({ fields: { 'owner.name': true, year: true, ...fields } });
    expect([(await imported())[0]!.text, warnings()]).toEqual(['p12001', []]);
  });

  test.each<[string, Value, unknown]>([
    ['toObject()', (topic) => wrap(topic).toObject(), 2],
    ['serialize()', (topic) => serialize(topic), 2],
    ['JSON', (topic) => JSON.parse(JSON.stringify(topic)), 2],
    ['a copy', (topic) => (inspect(topic), { ...topic }), { id: 2 }],
  ])('%s gives the keys of relations, whatever else is in the batch', async (_, toDocument, parent) => {
    const { imported } = await start({ fields: { name: true }, toDocument: toDocument as never, uses: ['year'] });
    const [first] = await imported();
    expect(first).toMatchObject({ name: 't1', year: 2001, parent });
    expect(Object.keys(first!).filter((name) => /children|labels|story/.test(name))).toEqual([]);
  });

  test('one that gathers the entities of several rows', async () => {
    const waiting: Topic[] = [];
    let all: Promise<string> | undefined;
    const gather: Value = (topic) => {
      waiting.push(topic);
      return (all ??= new Promise(setImmediate).then(() => names(waiting.map(({ owner }) => owner))));
    };
    const { scout, values } = await start(field(gather, ['owner.name']));
    await scout.import(Topic);
    expect(await values('text')).toEqual(IDS.map(() => 'p1,p2,p3,p4'));
  });
});

test('a column that `uses` leaves out is read, with one warning for each path', async () => {
  const value: Value = (topic) =>
    [topic.year, topic.owner.email, topic.origin.zip, topic.parent.id, topic.cover.id].join();
  const { imported, warnings } = await start(field(value, ['owner.name', 'origin.city']));
  expect((await imported())[0]!.text).toBe('2001,p1@example.com,z1,2,1');
  expect(warnings()).toEqual(
    ['year', 'owner.email', 'origin.zip', 'parent', 'cover'].map((path) =>
      expect.stringContaining(
        `Topic: a function of the index 'topic' reads '${path}', whose changes are not followed. Add '${path}' to its 'uses'.`,
      ),
    ),
  );
});

test('composite keys, subclasses and accessors are held to the same rules', async () => {
  const name = { type: 'string' };
  const Room = entity('Room', { name });
  const room = { kind: 'm:1', entity: () => Room, primary: true };
  const Slot = entity('Slot', { room, place: { type: 'integer', primary: true }, name });
  const Animal = entity('Animal', { name }, { discriminatorColumn: 'kind', discriminatorValue: 'animal' });
  const Dog = entity(
    'Dog',
    { home: { ...room, primary: false } },
    { extends: ormMajor === 6 ? 'Animal' : Animal, discriminatorValue: 'dog' },
  );
  @Entity({ forceConstructor: true })
  class Shelf {
    #keeper!: unknown;
    @PrimaryKey({ type: 'integer' }) id!: number;
    @ManyToOne(() => Slot) slot!: any;
    @ManyToOne(() => Animal, { accessor: true })
    get keeper(): any {
      return this.#keeper;
    }
    set keeper(keeper) {
      this.#keeper = keeper;
    }
  }
  let read: (shelf: Shelf) => unknown;
  const index = (name: string, uses?: string[]) =>
    defineSearchIndex(Shelf, { name, fields: { text: { type: 'string', uses, value: (shelf) => read(shelf) } } });
  const [bare, kept] = [index('bare'), index('kept', ['keeper'])];
  const entities = [Shelf, Room, Slot, Animal, Dog];
  const { em, scout } = await startApp(sqliteStack, { entities, indexes: [bare, kept] });
  await scout.withoutSyncing(async () => {
    const home = em.create(Room, { name: 'hall' });
    const slot = em.create(Slot, { room: home, place: 7, name: 'top' });
    em.create(Shelf, { slot, keeper: em.create(Dog, { name: 'Rex', home }) });
    await em.flush();
  });
  const outcome = (target: typeof bare, value: typeof read) => {
    read = value;
    return scout.preview(target, 1).then(([preview]) => preview!.documents[0]!.text, String);
  };
  expect(await outcome(bare, ({ slot, keeper }) => `${slot.room.id} ${slot.place} ${keeper.id}`)).toBe('1 7 1');
  expect(await outcome(bare, ({ slot }) => slot.room.name)).toContain(advice('slot.room.name'));
  expect(await outcome(bare, ({ keeper }) => keeper.name)).toContain(advice('keeper.name'));
  expect(await outcome(kept, ({ keeper }) => `${keeper.name} ${keeper.home.id}`)).toBe('Rex 1');
  expect(await outcome(kept, ({ keeper }) => keeper.home.name)).toContain(advice('keeper.home.name'));
});

test('every step of a path is followed', async () => {
  const line: Value = ({ parent }) => names([parent, parent.parent, parent.parent.parent]);
  const { em, imported, values } = await start(field(line, ['parent.parent.parent']));
  await imported();
  for (const id of [2, 3, 4]) {
    await em.nativeUpdate(Topic, id, { name: 'new' });
    expect(String((await values('text'))[0]).split(',')[id - 2]).toBe('new');
  }
});

describe("the ORM's options do not change a document", () => {
  const cases: Record<string, unknown>[] = [
    { disableIdentityMap: true },
    { loadStrategy: 'joined' },
    { loadStrategy: 'select-in' },
    { loadStrategy: 'balanced' },
    { populateWhere: 'infer' },
    { autoJoinRefsForFilters: false, filtersOnRelations: false },
    { autoJoinOneToOneOwner: false },
    { forceEntityConstructor: true },
    { forceUndefined: true, ignoreUndefinedInQuery: true },
    { propagationOnPrototype: false },
    { dataloader: true },
    { dataloader: true, disableIdentityMap: true },
    { resultCache: { global: 60_000 } },
    { flushMode: 'always' },
    ...(ormMajor === 7 ? [{ initNullableProperties: true }] : []),
  ];

  test.each(cases)('%j', async (orm) => {
    const value: Value = async (topic) => {
      const { owner, parent, cover, editor, labels, children, story } = topic;
      const loaded = [
        (await editor.load({ refresh: true }))!,
        ...(await labels.init()),
        ...(await children.loadItems()),
      ];
      return `${names([owner, parent.owner, cover, cover.label, topic.origin.finder, ...loaded])} ${story} ${parent.story}`;
    };
    const uses = 'owner.name parent.owner parent.story cover.label editor labels children story origin.finder';
    const paths = { 'owner.name': true, 'labels.name': true, 'cover.name': true, 'children.name': true };
    const { em, imported, warnings, documents } = await start(
      { fields: { ...paths, ...field(value, uses.split(' ')).fields } },
      orm,
    );
    const plain = { id: '1', 'owner.name': 'p1', 'labels.name': ['l1'], 'cover.name': 'v1', 'children.name': ['t4'] };
    expect((await imported())[0]).toEqual({ ...plain, text: 'p1,p2,v1,l1,p3,p2,l1,t4 s1 s2' });
    await em.nativeUpdate(Person, 2, { name: 'new' });
    await em.nativeUpdate(Label, 1, { name: 'red' });
    expect([(await documents())[0]!.text, warnings()]).toEqual(['p1,new,v1,red,p3,new,red,t4 s1 s2', []]);
  });
});
