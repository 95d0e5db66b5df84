import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { books } from './cli/application';
import { expectOneLine, success } from './cli/checks';
import { runningApplications } from './cli/running';

const apps = runningApplications(['compiled']);

describe('the lifecycle commands', () => {
  const app = () => apps.compiled;
  const json = async (args: string) => {
    const { code, stdout } = await app().cli(`${args} --json`);
    return { code, ...JSON.parse(stdout) };
  };

  test('migrate, verify, status and doctor give exit codes for a deploy script', async () => {
    await app().call('reset', books(4));
    expect(await json('scout:migrate --check')).toMatchObject({ code: 1, changed: true });
    expect(await app().cli('scout:migrate Book')).toEqual(
      success("'book' (Book) does not exist: create it and import its rows.", "Migrated 'book' (Book): wrote 4 rows."),
    );
    expect(await app().cli('scout:migrate Book --check')).toEqual(success("'book' (Book) is up to date."));
    await app().call('sql', 'delete from book where id = 3');
    expect(await app().cli('scout:verify Book --grace 0')).toMatchObject({
      code: 1,
      stdout: "'book' (Book): checked 3 rows, 1 different.\n  1 orphaned: 3\n",
    });
    expect(await json('scout:verify Book --grace 0 --tolerance 50%')).toMatchObject({
      code: 0,
      indexes: [{ orphaned: 1 }],
    });
    expect(await app().cli('scout:status Book')).toMatchObject({
      stderr: '',
      stdout: expect.stringMatching(/^book +Book +3 +4 +book@0 +current +0 +0$/m),
    });
    expect(await json('scout:verify Book --grace 0 --repair')).toMatchObject({ code: 0, indexes: [{ repaired: 1 }] });
    expect(await app().cli('scout:doctor')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^warning index +'people' does not exist.\n +Fix: Run scout:migrate/m),
    });
  }, 180_000);

  test('an index that is created for a table with rows is incomplete until it is migrated', async () => {
    await app().call('reset', books(4));
    expect(await app().cli('scout:index Book')).toMatchObject({ code: 0 });
    expect((await app().cli('scout:status Book')).stdout).toMatch(/ incomplete .*has not been filled/s);
    expect(await app().cli('scout:doctor')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('is incomplete'),
    });
    expect(await app().cli('scout:migrate Book --force')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^'book' \(Book\) is incomplete.*wrote 4 rows/s),
    });
    expect(await json('scout:rebuild Book --force')).toMatchObject({ code: 0, indexes: [{ imported: 4 }] });
  }, 180_000);

  test('a rebuild with an invalid row fails and does not swap; rollback, preview and delete-all-indexes', async () => {
    await app().call('reset', books(4));
    expect(await app().cli('scout:rebuild Book --keep')).toEqual(
      success("Rebuilt 'book' (Book): wrote 4 rows. It is now book@1. book@0 is kept."),
    );
    expect(await json('scout:rollback Book')).toMatchObject({
      code: 0,
      indexes: [{ collection: 'book@0', imported: 4 }],
    });
    await app().call('sql', "update book set title = 'Bad' where id = 2");
    expect(await json('scout:rebuild Book')).toMatchObject({ code: 1, indexes: [{ failures: [{ key: 2 }] }] });
    expect(await app().call('keys', 'Book')).toEqual([1, 2, 3, 4]);
    expect(await json('scout:preview Book 1')).toMatchObject({
      code: 0,
      indexes: [{ documents: [{ title: 'Book 1' }] }],
    });
    expect(await json('scout:delete-all-indexes --force')).toMatchObject({ code: 0 });
    expect(await app().call('keys', 'Book')).toEqual([]);
  }, 180_000);
});

describe('a step that was left out', () => {
  const app = () => apps.compiled;

  test('the import is named by scout:search and scout:status, and only until it is done', async () => {
    await app().call('reset', books(2));
    expect(await app().cli('scout:search Book dune')).toEqual(
      success('0 of 0 matches.', 'The index is empty. To fill it, run scout:import book.'),
    );
    expect((await app().cli('scout:status Book')).stdout).toMatch(/cannot see its queued.*\nRun scout:migrate/);
    await app().call('import', 'Book');
    expect(await app().cli('scout:search Book dune')).toEqual(success('0 of 0 matches.'));
  });

  test('scout:failed does not vouch for a queue that it cannot see', async () => {
    expect((await app().cli('scout:failed')).stdout).toMatch(/^The memory queue lives in the application's process/);
  });

  test('a missing table gets its fix', async () => {
    await app().call('sql', 'alter table book rename to novel');
    // SQLite would fall back on the table of that name in the attached database.
    const outcome = await app().cli('scout:import Book', { TENANT: '' });
    await app().call('sql', 'alter table novel rename to book');
    expectOneLine(outcome, /no such table: book\. Run the ORM's migration:up, or schema:update --run/);
  });

  test.each([
    ['cjs', "require('mikro-orm-scout/bullmq');"],
    ['mjs', "import 'mikro-orm-scout/bullmq';"],
  ])('a missing peer of a .%s config gets its command', async (extension, source) => {
    writeFileSync(path.join(app().folder, `redis.${extension}`), source);
    expectOneLine(await app().cli(`scout:doctor --config redis.${extension}`), 'Run `npm install bullmq ioredis`');
  });
});

describe('with an outbox', () => {
  test('imports through the queue, lists and retries what failed, and follows raw SQL', async () => {
    const app = apps.compiled;
    const cli = (args: string) => app.cli(`${args} --contextName outbox`);
    await app.call('reset', books(5, { 2: { title: 'Bad\x1b[2J' } }));
    expectOneLine(await cli('scout:work'), /'scout_outbox' does not exist.*schema:update --run/);
    expectOneLine(await app.cli('scout:work'), /needs a queue that processes share/);
    const { stdout: schema } = await cli('schema:create --dump');
    await app.call('sql', /create table `scout_outbox`[^;]+/.exec(schema)![0]);

    expect(await cli('scout:import Book --queue')).toEqual(
      success("Queued 5 rows for 'book' (Book). scout:work imports them."),
    );
    expect(await app.call('keys', 'Book')).toEqual([]);
    expect(await cli('scout:work --drain')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('The queue is drained.'),
    });
    expect(await app.call('keys', 'Book')).toEqual([1, 3, 4, 5]);
    expect((await cli('scout:failed')).stdout).toMatch(
      /^\d+ {2}\S+Z {2}Book 2 in 'book': .*Bad\\u001b\[2J\n1 of 1 row that failed/,
    );
    expectOneLine(await cli('scout:failed --clear'), /add --force/);

    await app.call('sql', "update book set title = 'Good' where id = 2");
    expect(await cli('scout:triggers --check')).toMatchObject({ code: 1 });
    expect(await cli('scout:triggers --apply')).toMatchObject({ code: 0 });
    await app.call('sql', 'delete from book where id = 5');
    expect(await cli('scout:failed Book --retry')).toEqual(success('Queued 1 row again.'));
    await cli('scout:work --drain');
    expect(await app.call('keys', 'Book')).toEqual([1, 2, 3, 4]);
    expect(JSON.parse((await cli('scout:failed --json')).stdout)).toEqual({ total: 0, failures: [] });
  }, 180_000);
});
