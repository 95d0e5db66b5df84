import { IsolationLevel, raw, UniqueConstraintViolationException } from '@mikro-orm/core';
import { defineSearchIndex, memory, Scout } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { describeStacks, startApp } from '../support/app';
import { gate } from '../support/gate';
import { entity } from '../support/mapping';
import { createRole } from '../support/roles';
import { Customer, Label, Product, Review } from '../support/shop';
import { startShop } from '../support/stocked-shop';
import { someoneWaits } from './differential/player';

const times = (count, work) => Promise.all(Array.from({ length: count }, (_item, at) => work(at)));

/** Agents whose documents hold their cases' titles, and cases whose documents hold a counter. */
async function startDesk(stack, more = {}) {
  const Agent = entity('Agent', { cases: { kind: '1:m', entity: () => Case, mappedBy: 'agent' } });
  const Case = entity(
    'Case',
    {
      slug: { type: 'string', unique: true },
      title: { type: 'string' },
      likes: { type: 'integer', default: 0 },
      agent: { kind: 'm:1', entity: () => Agent, nullable: true, deleteRule: 'set null' },
    },
    { tableName: 'cases' },
  );
  const Comment = entity('Comment', { case: { kind: 'm:1', entity: () => Case, deleteRule: 'cascade' } });
  const indexes = [
    defineSearchIndex(Agent, { fields: { 'cases.title': true } }),
    defineSearchIndex(Case, { fields: { title: true, likes: true } }),
  ];
  const app = await startApp({ ...stack, engine: 'embedded' }, { entities: [Agent, Case, Comment], indexes, ...more });
  await app.em.insertMany(Agent, await times(17, (at) => ({ id: at + 1 })));
  await app.em.insert(Case, { id: 1, slug: 'a', title: 'A', agent: 17 });
  await app.settle();

  /** The indexes equal the database, and no pass over a whole one was needed for that. */
  async function expectExact() {
    await app.scout.drain();
    expect(await app.scout.verify()).toMatchObject({ missing: 0, stale: 0, orphaned: 0 });
    expect(app.logs).toEqual([]);
  }

  /** Runs `first` in a transaction that commits once `second` waits for it. */
  async function race(first, second) {
    const holder = app.orm.em.fork();
    await holder.begin();
    await first(holder);
    const waiting = second(app.orm.em.fork());
    while (!(await someoneWaits(app.em, stack.database.name === 'postgresql')));
    await holder.commit();
    return waiting;
  }
  return { ...app, Agent, Case, Comment, expectExact, race, fork: () => app.orm.em.fork() };
}

describeStacks(['postgresql', 'mariadb', 'mysql'], 'writes at once', (stack) => {
  describe.each([
    ['memory', memory],
    ['outbox', outbox],
  ])('with the %s queue', (_name, queue) => {
    test('all count up one row, in transactions and without', async () => {
      const { Case, fork, values, expectExact } = await startDesk(stack, { queue: queue() });
      const like = (em) => em.nativeUpdate(Case, { slug: 'a' }, { likes: raw('likes + 1') });
      await times(40, (at) => (at % 2 ? like(fork()) : fork().transactional(like)));
      expect(await values('likes', 'cases')).toEqual([40]);
      await expectExact();
    });

    test('all upsert new rows that have a parent', async () => {
      const { Case, fork, values, expectExact } = await startDesk(stack, { queue: queue() });
      const upsert = (at) => (em) => em.upsert(Case, { id: at + 2, slug: `s${at}`, title: 'B', agent: at + 1 });
      await times(16, (at) => fork().transactional(upsert(at)));
      expect(await values('title', 'cases')).toHaveLength(17);
      await expectExact();
    });
  });

  test('all insert a parent through follow(), whose reads lock no gap', async () => {
    const { Agent, fork, expectExact } = await startDesk(stack);
    const insert = (id) => (em) => Scout.of(em).follow(Agent, id, () => em.qb(Agent).insert({ id }).execute());
    await times(8, (at) => fork().transactional(insert(100 + at)));
    await expectExact();
  });
});

describeStacks(['postgresql'], 'a comment and a new agent for one case, many at once', (stack) => {
  test.each([
    ['by a flush', (em, Case, agent) => em.assign(em.getReference(Case, 1), { agent })],
    ['by an update that restates its keys', (em, Case, agent) => em.nativeUpdate(Case, 1, { id: 1, slug: 'a', agent })],
    [
      'by a query in follow()',
      (em, Case, agent) => Scout.of(em).follow(Case, 1, () => em.qb(Case).update({ agent }).where({ id: 1 }).execute()),
    ],
  ])('%s', async (_name, assign) => {
    const { Case, Comment, fork, expectExact } = await startDesk(stack);
    await times(16, (at) =>
      fork().transactional(async (em) => {
        await em.insert(Comment, { case: 1 });
        await assign(em, Case, at + 1);
      }),
    );
    await expectExact();
  });
});

describeStacks(['postgresql', 'mariadb', 'mysql'], 'a write that waited for another', (stack) => {
  /** Only the second write's own jobs can mend what is synced between the two commits. */
  const moves = {
    'an update': (em, Case) => em.nativeUpdate(Case, { slug: 'b' }, { agent: 3 }),
    'an upsert': (em, Case) => em.upsert(Case, { slug: 'b', title: 'B', agent: 3 }),
    'raw SQL in follow()': (em, Case) =>
      Scout.of(em).follow(Case, { slug: 'b' }, () => em.execute("update cases set agent_id = 3 where slug = 'b'")),
    'a delete': (em, Case) => em.nativeDelete(Case, { slug: 'b' }),
  };

  test.each(Object.keys(moves))('%s takes the row from the parent that the other gave it', async (name) => {
    const { Case, em, scout, race, expectExact } = await startDesk(stack);
    await em.insert(Case, { id: 2, slug: 'b', title: 'B', agent: 1 });
    await race(
      (first) => first.nativeUpdate(Case, 2, { agent: 2 }),
      (second) => second.transactional((tx) => moves[name](tx, Case).then(() => scout.drain())),
    );
    await expectExact();
  });

  test('an upsert takes the row from the parent that the other inserted it for', async () => {
    const { Case, scout, race, expectExact } = await startDesk(stack);
    await race(
      (first) => first.insert(Case, { id: 2, slug: 'b', title: 'B', agent: 2 }),
      (second) => second.transactional((tx) => moves['an upsert'](tx, Case).then(() => scout.drain())),
    );
    await expectExact();
  });
});

describeStacks(['postgresql', 'mariadb', 'mysql'], 'rows that come to match during a write', (stack) => {
  test.each([
    ['an update', (em, Case) => em.nativeUpdate(Case, { title: 'pending' }, { title: 'done' })],
    ['a relink', (em, Case) => em.nativeUpdate(Case, { title: 'pending' }, { title: 'done', agent: 2 })],
    ['a delete', (em, Case) => em.nativeDelete(Case, { title: 'pending' })],
  ])('cost %s no pass over the index', async (_name, write) => {
    const { Case, fork, expectExact } = await startDesk(stack);
    const inserting = times(3, async (client) => {
      for (let at = 0; at < 25; at++)
        await fork().insert(Case, { id: 2 + client * 25 + at, slug: `${client} ${at}`, title: 'pending', agent: 1 });
    });
    let going = true;
    void inserting.finally(() => (going = false));
    while (going)
      await fork().transactional((em) => write(em, Case), { isolationLevel: IsolationLevel.READ_COMMITTED });
    await expectExact();
  });
});

describeStacks(['sqlite', 'postgresql', 'mariadb', 'mysql'], "the application's condition", (stack) => {
  test('may name the table in raw SQL, inside a transaction', async () => {
    const { em, Case, Agent, values, expectExact } = await startDesk(stack);
    await em.transactional(async (tx) => {
      expect(await tx.nativeUpdate(Case, { [raw('lower(cases.title)')]: 'a' }, { agent: 1 })).toBe(1);
      expect(await tx.nativeDelete(Agent, { [raw('agent.id + 0')]: 1 })).toBe(1);
      expect(await tx.nativeDelete(Case, { [raw('lower(cases.title)')]: 'a' })).toBe(1);
    });
    expect(await values('title', 'cases')).toEqual([]);
    await expectExact();
  });

  test('may hold the words and signs of SQL in its strings', async () => {
    const { em, Case, values, expectExact } = await startDesk(stack);
    const text = "it's, where (a = b) returning ? -- from";
    const title = raw("coalesce(null, ' where, returning ')");
    expect(await em.nativeUpdate(Case, { slug: { $ne: text } }, { title, slug: text, agent: 2 })).toBe(1);
    expect(await em.nativeUpdate(Case, { slug: text }, { slug: text, agent: null })).toBe(1);
    expect(await values('title', 'cases')).toEqual([' where, returning ']);
    await expectExact();
  });

  test('may give other rows each time that it is asked', async () => {
    const { em, Case, logs, expectExact } = await startDesk(stack);
    await em.insertMany(Case, await times(60, (at) => ({ id: at + 2, slug: `s${at}`, title: 'B', agent: 1 })));
    const coin = { sqlite: 'random() > 0', postgresql: 'random() > 0.5' }[stack.database.name] ?? 'rand() > 0.5';
    expect(await em.nativeUpdate(Case, { [raw(`(${coin})`)]: true }, { title: 'C' })).toBeGreaterThan(0);
    await expectExact();
    // Where a delete is read first, that takes a pass over the index.
    await em.nativeDelete(Case, { [raw(`(${coin})`)]: true });
    expect(logs.splice(0)).toEqual(stack.database.name === 'postgresql' ? [] : [expect.stringContaining('is random')]);
    await expectExact();
  });
});

describeStacks(['sqlite', 'postgresql', 'mariadb', 'mysql'], "the application's own transaction", (stack) => {
  test('runs writes that are sent at once in their order', async () => {
    const { em, Agent, Case, values, expectExact } = await startDesk(stack);
    await em.insertMany(Case, await times(4, (at) => ({ id: at + 2, slug: `s${at}`, title: 'B', agent: 1 })));
    await em.transactional((tx) =>
      Promise.all([
        times(4, (at) => tx.nativeUpdate(Case, { slug: `s${at}` }, at % 2 ? { agent: at + 2 } : { title: `T${at}` })),
        tx.nativeDelete(Agent, { id: { $gte: 17 } }),
        tx.nativeDelete(Case, { slug: 'a' }),
        tx.nativeUpdate(Case, { slug: 's0' }, { slug: 'a' }),
      ]),
    );
    expect(await values('title', 'cases')).toEqual(['T0', 'B', 'T2', 'B']);
    await expectExact();
  });

  test('is not ended by the plugin when it was begun in raw SQL, on a pool of one', async () => {
    const { em, Agent, Case } = await startDesk(stack, { orm: { pool: { min: 1, max: 1 } } });
    await em.execute('begin');
    await em.nativeUpdate(Case, { slug: 'a' }, { agent: 1 });
    await em.nativeDelete(Agent, { id: { $gt: 1 } });
    await em.execute('rollback');
    expect([await em.count(Agent), await em.count(Case, { agent: 17 })]).toEqual([17, 1]);
  });
});

describeStacks(['mariadb', 'mysql'], 'on InnoDB', (stack) => {
  test('an update under READ COMMITTED passes over a locked row that does not match', async () => {
    const { em, Case, fork, expectExact } = await startDesk(stack);
    await em.insert(Case, { id: 2, slug: 'b', title: 'B' });
    await fork().transactional(async (holder) => {
      await holder.nativeUpdate(Case, 1, { likes: 1 });
      const write = (other) => other.nativeUpdate(Case, { title: 'B' }, { agent: 2 });
      expect(await em.fork().transactional(write, { isolationLevel: IsolationLevel.READ_COMMITTED })).toBe(1);
    });
    await expectExact();
  });

  test('a write does not start the snapshot of its transaction', async () => {
    const { em, Case, Agent, fork } = await startDesk(stack);
    await em.insert(Case, { id: 2, slug: 'b', title: 'B' });
    const [written, changed] = [gate(), gate()];
    const reading = fork().transactional(async (tx) => {
      await tx.nativeUpdate(Case, { slug: 'a' }, { agent: raw('agent_id - 1') });
      await tx.nativeDelete(Agent, 16);
      await Promise.all([written.open(), changed.opened]);
      return (await tx.findOneOrFail(Case, 2)).title;
    });
    await written.opened;
    await em.nativeUpdate(Case, 2, { title: 'newer' }).finally(changed.open);
    expect(await reading).toBe('newer');
  });
});

describeStacks(['postgresql'], 'on PostgreSQL', (stack) => {
  test('a table with a rule is written and followed', async () => {
    const { em, Case, expectExact } = await startDesk(stack);
    await em.execute('create table audit (id int)');
    for (const event of ['update', 'delete'])
      await em.execute(`create rule on_${event} as on ${event} to cases do also insert into audit values (old.id)`);
    expect(await em.nativeUpdate(Case, { slug: 'a' }, { agent: 2 })).toBe(1);
    await expectExact();
    expect(await em.nativeDelete(Case, { slug: 'a' })).toBe(1);
    await expectExact();
    expect(await em.execute('select * from audit')).toHaveLength(2);
  });

  test("a deferred constraint fails a write that the outbox gave a transaction with the ORM's own exception", async () => {
    const { em, Case } = await startDesk(stack, { queue: outbox() });
    await em.execute('alter table cases add unique (title) deferrable initially deferred');
    await expect(em.insert(Case, { id: 2, slug: 'b', title: 'A' })).rejects.toThrow(UniqueConstraintViolationException);
  });

  test('a commit after a swallowed error rolls back without complaint, with the outbox too', async () => {
    const { em, Case, expectExact } = await startDesk(stack, { queue: outbox() });
    await em.getConnection().transactional(async (ctx) => {
      await em.getDriver().nativeUpdate(em.getMetadata(Case).class, { slug: 'a' }, { title: 'B' }, { ctx });
      await em
        .getConnection()
        .execute('select 1 / 0', [], 'all', ctx)
        .catch(() => undefined);
    });
    await expectExact();
  });
});

describeStacks(['postgresql', 'mariadb', 'mysql'], 'a role with few privileges', (stack) => {
  const READ = [
    'product',
    'seller',
    'brand',
    'country',
    'label',
    'store',
    'stock',
    'review',
    'photo',
    'guide',
    'customer',
  ];

  async function startAs(privileges) {
    const app = await startShop({ ...stack, engine: 'embedded' });
    const all = { ...Object.fromEntries(READ.map((table) => [table, 'select'])), product_labels: 'select' };
    const { em } = await app.open({}, await createRole(stack.database, app.em, { ...all, ...privileges }));
    const write = async (work) => {
      await em.fork().transactional(work);
      await Scout.of(em).drain();
    };
    return { ...app, write };
  }

  test('edits a collection without the privilege to update its pivot table', async () => {
    const { write, values, logs } = await startAs({ product_labels: 'select, insert, delete' });
    await write(async (em) => {
      const product = await em.findOneOrFail(Product, 1, { populate: ['labels'] });
      product.labels.set([em.getReference(Label, 2)]);
    });
    expect([await values('labels.name'), logs]).toEqual([[['label2'], ['label1'], []], []]);
  });

  test('deletes a row that it may not update, and the database cascades to rows that it may not write', async () => {
    const { write, values, logs } = await startAs({ customer: 'select, delete' });
    await write((em) => em.nativeDelete(Customer, { name: 'customer1' }));
    expect([await values('reviews.body'), logs]).toEqual([[[], [], []], []]);
  });

  test('deletes a row that cascades to a table that it may not read, which costs a pass that is logged', async () => {
    const { em, open, logs } = await startShop({ ...stack, engine: 'embedded' });
    const jobs = [];
    const queue = {
      open: () => ({ push: async (some) => jobs.push(...some), drain: async () => {}, close: async () => {} }),
    };
    const limited = await open({ queue }, await createRole(stack.database, em, { customer: 'select, update, delete' }));
    await limited.em.fork().transactional((tx) => tx.nativeDelete(Customer, 1));
    expect([await em.count(Review), jobs]).toMatchObject([0, [{ index: 'product', action: 'resync' }]]);
    expect(logs).toEqual([expect.stringMatching(/All of 'product' is synced again after a write to \w+: \w+/)]);
  });
});
