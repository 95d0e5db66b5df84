import { MikroORM, type Options } from '@mikro-orm/core';
import { Scout } from 'mikro-orm-scout';
import { testScout } from 'mikro-orm-scout/testing';
import { afterTest } from '../support/app';
import { database } from '../support/databases';
import { Book, library } from '../support/library';

test.each([false, true])(
  'migrate, verify and status work under testScout({ transactional: %s })',
  async (transactional) => {
    const fresh = await database('sqlite').create();
    afterTest(fresh.drop);
    const { entities, ...options } = library({ fields: { title: { query: true } } });
    const search = testScout({ ...options, transactional });
    const orm = await MikroORM.init({ ...fresh.options, entities, extensions: [search] } as Options);
    afterTest(() => orm.close(true));
    await orm.schema.execute(await orm.schema.getCreateSchemaSQL({ wrap: false }), { wrap: false });
    const em = orm.em.fork();
    const scout = Scout.of(em);
    const unseen = (title: string) => scout.withoutSyncing(() => em.persist(em.create(Book, { title })).flush());
    if (transactional) await em.begin();

    await unseen('Dune');
    const { indexes } = await scout.migrate();
    expect(indexes).toMatchObject([{ action: 'create', rows: { imported: 1 } }]);
    expect(indexes[0]!.rows!.bytes).toBeGreaterThan(0);
    expect(await scout.migrate()).toMatchObject({ changed: false });

    await unseen('Emma');
    expect(await scout.verify(Book)).toMatchObject({ missing: 1, stale: 0, orphaned: 0 });
    await scout.verify(Book, { repair: true });
    search.assertSynced(Book, { title: 'Emma' });
    expect(await scout.status()).toMatchObject({
      depth: 0,
      indexes: [{ rows: 2, documents: 2, schemaState: 'current' }],
    });
    expect(await scout.failures()).toEqual([]);

    if (transactional) await em.rollback();
    expect(await scout.search(Book).count()).toBe(transactional ? 0 : 2);
  },
);
