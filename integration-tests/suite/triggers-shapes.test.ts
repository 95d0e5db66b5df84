import { types } from '@mikro-orm/core';
import { defineSearchIndex, Scout } from 'mikro-orm-scout';
import { describeStacks, sharedByBlock } from '../support/app';
import { entity } from '../support/mapping';
import { ormMajor } from '../support/orm-version';
import { IN_ORDER, startTriggered } from './triggers/start';

const name = () => ({ name: { type: 'string' } });
const toOne = (target: () => unknown, deleteRule: string, more: object = {}) => ({
  kind: 'm:1',
  entity: target,
  nullable: true,
  deleteRule,
  updateRule: 'cascade',
  ...more,
});

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'triggers of other shapes', (stack) => {
  const database = stack.database.name;
  const tableName = 'An odd name, of a table - which is long enough to fill';
  const app = sharedByBlock(async () => {
    const key = (type: unknown, more: object = {}) => ({ type, primary: true, autoincrement: false, ...more });
    const bytes = { sqlite: 'blob', postgresql: 'bytea', mariadb: 'varbinary(8)' }[database];
    const Keyed = entity('Keyed', {
      big: key('bigint'),
      text: key('string', { length: 20 }),
      uuid: key('uuid'),
      amount: key('decimal', { precision: 6, scale: 2 }),
      flag: key('boolean'),
      day: key('date'),
      at: key('datetime', { length: 3 }),
      stamp: key('datetime', { columnType: database === 'sqlite' ? 'datetime' : 'timestamp(3)' }),
      bytes: key(types.blob, { columnType: bytes }),
      ...name(),
    });
    const Size = entity('Size', { width: { type: 'integer' } }, { embeddable: true });
    const size = { kind: 'embedded', entity: () => Size, object: true, nullable: true };
    const data = { type: 'json', nullable: true, ...(database === 'postgresql' && { columnType: 'json' }) };
    const Odd = entity('Odd', { size, data }, { tableName });
    const Disk = entity('Disk', {});
    const Folder = entity('Folder', { disk: toOne(() => Disk, 'cascade'), parent: toOne(() => Folder, 'cascade') });
    const Line = entity('Line', {
      folder: toOne(() => Folder, 'cascade', { primary: true, nullable: false }),
      position: key('integer'),
    });
    const Keeper = entity('Keeper', name());
    const inheritance = ormMajor >= 7 ? { inheritance: 'tpt' } : { discriminatorColumn: 'kind' };
    const Animal = entity('Animal', { ...name(), keeper: toOne(() => Keeper, 'cascade') }, inheritance);
    const Dog = entity('Dog', { breed: { type: 'string' } }, { extends: ormMajor >= 7 ? Animal : 'Animal' });
    const indexes = [
      defineSearchIndex(Keyed, { fields: { name: true } }),
      defineSearchIndex(Odd, { fields: { 'size.width': true, 'data.n': { type: 'int32', optional: true } } }),
      defineSearchIndex(Line, { fields: { position: true } }),
      defineSearchIndex(Dog, { name: 'dog.v1', fields: { name: true, breed: true, 'keeper.name': true } }),
    ];
    const entities = [Keyed, Size, Odd, Disk, Folder, Line, Keeper, Animal, Dog];
    return { ...(await startTriggered(stack, { entities, indexes })), Keyed, Odd, Dog, Keeper };
  });
  const builder = (target: unknown) => (app().em as any).createQueryBuilder(target);

  test("a key of any type is the ORM's own, whatever the session's settings", async () => {
    const { em, Keyed, documents } = app();
    const big = database === 'sqlite' ? 5000000000n : 9007199254740993n;
    const [at, stamp] = [new Date(1577934245001), new Date(1593561600250)];
    const uuid = '0a1b2c3d-0000-4000-8000-00000000000f';
    const key = { big, text: 'ż.\'"\\~', uuid, amount: '1.50', flag: true, day: '2020-01-02', at, stamp };
    await em.persist(em.create(Keyed, { ...key, bytes: Buffer.of(0, 255), name: 'a' })).flush();
    const [{ id }] = (await documents('keyed')) as [any];
    const [set, reset] = {
      postgresql: [
        "set local timezone = 'Asia/Kathmandu'; set local datestyle = 'German'; set local bytea_output = 'escape'",
      ],
      mariadb: ["set time_zone = '+05:45'", 'set time_zone = default'],
      sqlite: [],
    }[database];
    await em.transactional(async (em: any) => {
      for (const statement of [set, "update keyed set name = 'b'", reset]) if (statement) await em.execute(statement);
    });
    app().queries.length = 0;
    expect(await documents('keyed')).toEqual([{ id, name: 'b' }]);
    // A key that could not be read would be made up for by a walk over the table.
    expect(app().queries.filter((query) => /from .keyed./.test(query) && !/ where /.test(query))).toEqual([]);
  });

  test('odd names, JSON and an embeddable in JSON', async () => {
    const { Odd, documents, scout } = app();
    const index = scout.indexes(Odd)[0]!.name;
    expect(index).toContain('~');
    await builder(Odd).insert({ id: 1 }).execute();
    expect(await documents(index)).toEqual([{ id: '1' }]);
    await builder(Odd)
      .update({ data: { n: 1 } })
      .execute();
    expect(await documents(index)).toEqual([{ id: '1', 'data.n': 1 }]);
    await builder(Odd)
      .update({ size: { width: 2 } })
      .execute();
    expect(await documents(index)).toEqual([{ id: '1', 'data.n': 1, 'size.width': 2 }]);
    expect(await app().triggers.check()).toEqual(IN_ORDER);
  });

  test('a cascade is followed down a tree, and into a key', async () => {
    const { sql, queued, values } = app();
    await sql(
      'insert into disk (id) values (1)',
      'insert into folder (id, disk_id, parent_id) values (1, 1, null), (2, null, 1), (3, null, 2), (4, null, 3), (5, null, null), (6, null, 5), (7, null, 6), (8, null, null)',
      'insert into line (folder_id, position) values (1, 1), (4, 1), (7, 1), (8, 1)',
    );
    expect(await queued('delete from disk')).toEqual(['sync ["1","1"]', 'sync ["4","1"]']);
    expect(await queued('delete from folder where id = 5')).toEqual(['sync ["7","1"]']);
    await sql('update folder set id = 9 where id = 8');
    expect(await values('id', 'line')).toEqual(['9.1']);
  });

  test(ormMajor >= 7 ? 'table-per-type inheritance' : 'single-table inheritance', async () => {
    const { em, Dog, Keeper, sql, documents } = app();
    await em.persist(em.create(Dog, { name: 'Rex', breed: 'pug', keeper: em.create(Keeper, { name: 'Kai' }) })).flush();
    for (const [statement, change] of [
      ["update animal set name = 'Bit'", { name: 'Bit' }],
      [`update ${ormMajor >= 7 ? 'dog' : 'animal'} set breed = 'collie'`, { breed: 'collie' }],
      ["update keeper set name = 'Lou'", { 'keeper.name': 'Lou' }],
    ] as const) {
      await app().settle();
      await sql(statement);
      expect(await documents('dog.v1')).toMatchObject([change]);
    }
    await sql('delete from keeper');
    expect(await documents('dog.v1')).toEqual([]);
  });
});

describeStacks(['postgresql'], 'triggers of tenants', (stack) => {
  test('each tenant has its own, and a shared row reaches all', async () => {
    const Genre = entity('Genre', name(), { schema: 'public' });
    const Novel = entity('Novel', { ...name(), genre: toOne(() => Genre, 'set null') }, { schema: '*' });
    const indexes = [defineSearchIndex(Novel, { fields: { name: true, 'genre.name': true } })];
    const { orm, sql, triggers, documents } = await startTriggered(stack, { entities: [Genre, Novel], indexes }, false);
    const of = (schema: string) => Scout.of(orm.em.fork({ schema })).triggers();
    await sql(...triggers.sql().up, "insert into genre (id, name) values (1, 'saga')");
    await expect(of('acme').apply()).rejects.toThrow(/"acme"."novel" of Novel.* does not exist/);
    for (const schema of ['acme', 'globex']) {
      await sql(`create schema ${schema}; create table ${schema}.novel
        (id int primary key, name text, genre_id int references genre on delete set null)`);
      await of(schema).apply();
      await sql(`insert into ${schema}.novel values (1, '${schema}', 1)`);
    }
    const both = async () => [...(await documents('novel.acme')), ...(await documents('novel.globex'))];
    expect(await both()).toMatchObject([{ name: 'acme' }, { name: 'globex' }]);
    await sql("update genre set name = 'epic'");
    expect(await both()).toMatchObject([{ 'genre.name': 'epic' }, { 'genre.name': 'epic' }]);
    await of('acme').drop();
    expect([await triggers.check(), await of('globex').check()]).toEqual([IN_ORDER, IN_ORDER]);
  });
});
