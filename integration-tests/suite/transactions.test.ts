import { setTimeout as sleep } from 'node:timers/promises';
import { immediate, memory, Scout } from 'mikro-orm-scout';
import { describeStacks, startApp } from '../support/app';
import { Book, library } from '../support/library';
import { ormMajor } from '../support/orm-version';

const add = (em, title) => em.persist(em.create(Book, { title })).flush();
const undo = () => Promise.reject(new Error('undo'));

describeStacks(['sqlite', 'postgresql', 'mariadb', 'mysql'], 'transactions', (stack) => {
  describe.each([
    ['memory', memory],
    ['immediate', immediate],
  ])('on the %s queue', (_name, queue) => {
    const start = () => startApp(stack, { ...library(), queue: queue() });

    test('a rollback sends nothing, manual calls included', async () => {
      const { em, settle, writes, values } = await start();
      for (const title of ['A', 'B', 'C']) await add(em, title);
      await settle();
      const run = em.transactional(async (tx) => {
        const [a, b, c] = await tx.find(Book, {}, { orderBy: { id: 1 } });
        const created = tx.create(Book, { title: 'D' });
        a.title = 'A2';
        await tx.remove(b).flush();
        await Scout.of(tx).searchable(created);
        await Scout.of(tx).unsearchable(c);
        await Scout.of(tx).searchable(Book, {});
        await undo();
      });
      await expect(run).rejects.toThrow('undo');
      expect(await values('title')).toEqual(['A', 'B', 'C']);
      expect(writes).toEqual([]);
    });

    test('nothing is delivered before the commit', async () => {
      const { em, settle, writes, values } = await start();
      await add(em, 'Old');
      await settle();
      await em.begin();
      (await em.findOneOrFail(Book, 1)).title = 'New';
      await em.flush();
      await sleep(200);
      expect(await values('title')).toEqual(['Old']);
      expect(writes).toEqual([]);
      await em.commit();
      expect(await values('title')).toEqual(['New']);
    });

    test('a savepoint that rolls back takes its changes and manual calls with it', async () => {
      const { em, settle, values } = await start();
      await add(em, 'Kept');
      await settle();
      await em.transactional(async (outer) => {
        await add(outer, 'A');
        const inner = outer.transactional(async (tx) => {
          await add(tx, 'B');
          await Scout.of(tx).unsearchable(tx.getReference(Book, 1));
          await undo();
        });
        await expect(inner).rejects.toThrow('undo');
        outer.clear();
      });
      expect(await values('title')).toEqual(['Kept', 'A']);
    });

    test('a released savepoint waits for the outermost transaction', async () => {
      const { em, writes, values } = await start();
      const nested = (title, end) =>
        em.fork().transactional(async (outer) => {
          await outer.transactional((middle) => middle.transactional((inner) => add(inner, title)));
          await end();
        });
      await expect(nested('Lost', undo)).rejects.toThrow('undo');
      expect(await values('title')).toEqual([]);
      expect(writes).toEqual([]);
      await nested('Kept', () => {});
      expect(await values('title')).toEqual(['Kept']);
    });

    test('a commit whose later hook throws is indexed, and one that a hook vetoes is not', async () => {
      const { orm, values } = await start();
      for (const [hook, title] of [
        ['afterTransactionCommit', 'Stored'],
        ['beforeTransactionCommit', 'Vetoed'],
      ]) {
        const em = orm.em.fork({ cloneEventManager: true });
        em.getEventManager().registerSubscriber({ [hook]: undo });
        await expect(add(em, title)).rejects.toThrow();
      }
      expect(await values('title')).toEqual(['Stored']);
    });

    test('a transaction begun on the connection is followed', async () => {
      const { em, writes, values } = await start();
      await em.getConnection().transactional(async (transaction) => {
        const fork = em.fork();
        fork.setTransactionContext(transaction);
        await add(fork, 'A');
        await em.insert(Book, { title: 'B' }, { ctx: transaction });
        await sleep(20);
        expect(writes).toEqual([]);
      });
      expect(await values('title')).toEqual(['A', 'B']);
    });
  });

  test('the global entity manager follows the transaction around it', async () => {
    const { orm, em, settle, values } = await startApp(stack, library());
    await add(em, 'A');
    await settle();
    const scout = Scout.of(orm.em);
    await expect(orm.em.transactional(() => scout.unsearchable(Book, {}).then(undo))).rejects.toThrow('undo');
    expect(await values('title')).toEqual(['A']);
    await orm.em.transactional(() => scout.unsearchable(Book, {}));
    expect(await values('title')).toEqual([]);
  });

  test('a transaction begun behind the ORM is followed on 6, and reported on 7', async () => {
    const { em, logs, values } = await startApp(stack, library());
    const write = (transaction) => {
      const fork = em.fork();
      fork.setTransactionContext(transaction);
      return add(fork, 'A');
    };
    if (ormMajor === 6) {
      await em.getKnex().transaction(write);
      await sleep(0);
      expect(await values('title')).toEqual(['A']);
    } else {
      await em.getConnection().getClient().transaction().execute(write);
      expect(logs.join()).toContain('call searchable() after the commit');
    }
  });

  test('a write in a hook at the start of a transaction is followed without complaint', async () => {
    const { orm, logs, values } = await startApp(stack, library());
    const em = orm.em.fork({ cloneEventManager: true });
    em.getEventManager().registerSubscriber({
      afterTransactionStart: async ({ transaction }) =>
        void (await em.insert(Book, { title: 'Hook' }, { ctx: transaction })),
    });
    await add(em, 'A');
    expect(await values('title')).toEqual(['Hook', 'A']);
    expect(logs).toEqual([]);
  });
});
