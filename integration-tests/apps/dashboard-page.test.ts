import { defineSearchIndex } from 'mikro-orm-scout';
import { dashboard } from 'mikro-orm-scout/dashboard';
import { outbox } from 'mikro-orm-scout/outbox';
import type { Browser } from 'playwright-core';
import { serve } from '../../packages/dashboard/src/serve';
import { afterTest, makeEngine, sqliteStack, startApp } from '../support/app';
import { listen } from '../support/dashboard';
import { Author, Book, Tag } from '../support/library';
import { startProxy } from '../support/proxy';
import { describeTypesense, testTypesense, typesenseServer } from '../support/typesense';
import { expectTexts, openPage } from './dashboard/page';
import { describeChromium, launchChromium } from './demo/browser';

// Only a build has the page's script. The server runs from source here, so that a test can reach into the application.
jest.mock(
  '../../packages/dashboard/src/page-bundle',
  () => {
    const dist = `${process.env.SCOUT_TEST_BUILD}/dist`;
    const files = require('node:fs').readdirSync(dist);
    return require(`${dist}/${files.find((name) => /dashboard-page.*\.cjs$/.test(name))}`);
  },
  { virtual: true },
);

jest.setTimeout(120_000);

const MARKUP = '<img src=x onerror="document.title=1"> Dune';

let browser: Browser;

/** Thirteen books. A title that is in `refused` fails to sync. */
async function start(engine?) {
  const refused = new Set<string>();
  const transform = (title) => {
    if (refused.has(title)) throw new Error(`cannot use ${title}`);
    return title;
  };
  const fields = { title: { query: true, transform }, year: true, 'author.name': { facet: true } };
  const app = await startApp(
    { ...sqliteStack, engine: engine ? 'typesense' : 'embedded' },
    {
      entities: [Book, Author, Tag],
      indexes: [defineSearchIndex(Book, { fields })],
      queue: outbox({ attempts: 1 }),
      engine,
    },
  );
  await app.em.insertMany(Author, [
    { id: 1, name: 'Frank Herbert' },
    { id: 2, name: '<b>Anonymous</b>' },
  ]);
  const sagas = Array.from({ length: 11 }, (_, at) => `Saga ${at + 3}`);
  const rows = ['Dune Messiah', MARKUP, ...sagas].map((title, at) => ({ id: at + 1, title, year: 1901 + at }));
  await app.em.insertMany(
    Book,
    rows.map((row) => ({ ...row, author: row.id === 1 ? 1 : 2 })),
  );
  await app.settle();
  const server = await listen(dashboard({ orm: app.orm, authorize: () => true }));

  async function fail(id: number, title: string) {
    refused.add(title);
    await app.em.nativeUpdate(Book, id, { title });
    await app.settle();
    app.failures.splice(0);
  }
  return { app, server, refused, fail, url: `${server.url}/admin/search` };
}

async function usePlayground({ page, view }) {
  const titles = page.getByRole('region', { name: 'Results' }).getByRole('heading');
  await view('Playground');
  await page.getByLabel('Sort by').selectOption('year, descending');
  await expectTexts(
    titles,
    [13, 12, 11, 10, 9, 8, 7, 6, 5, 4].map((id) => `Saga ${id}`),
  );
  await page.getByRole('button', { name: 'Next' }).click();
  await expectTexts(titles, ['Saga 3', MARKUP, 'Dune Messiah']);

  await page.getByRole('searchbox').pressSequentially('dune');
  await expectTexts(titles, [MARKUP, 'Dune Messiah']);
  await expectTexts(page.locator('mark'), ['Dune', 'Dune']);
  await page.getByRole('checkbox', { name: '<b>Anonymous</b>' }).check();
  await expectTexts(titles, [MARKUP]);
  await expectTexts(page.locator('.facets label .note'), ['1', '1']);
  expect(await page.getByRole('group', { name: 'The request as JSON' }).textContent()).toContain('dune');
  expect(await page.locator('main img, main b').count()).toBe(0);
}

describeChromium('the dashboard', () => {
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  test('shows the index and no cluster on the embedded engine, and searches it', async () => {
    const { app, url } = await start();
    const opened = await openPage(browser, url);
    const { page, views, view, cells } = opened;
    await expectTexts(cells('Indexes'), ['book', 'Up to date', `${app.prefix}book@0`, '13', '13', '0', '0', '0']);
    await expectTexts(page.getByRole('status', { name: 'Health' }), ['All is well']);
    await expectTexts(views, ['Overview', 'Indexes', 'Queue', 'Playground', 'Activity', 'Settings']);
    await view('Indexes');
    await expectTexts(cells('Fields').locator('code'), ['title', 'year', 'author.name', 'id']);
    await usePlayground(opened);
    await view('Activity');
    await cells('Requests').getByText('POST api/search').first().waitFor();
  });

  test('retries a failed row by keyboard alone, which another site cannot', async () => {
    const { app, url, refused, fail } = await start();
    await fail(3, '<b>Bad</b>');
    refused.clear();

    const other = await listen((_request, response) => response.end('Another site'));
    const visitor = await browser.newPage();
    await visitor.goto(other.url);
    const outcomes = await visitor.evaluate(async (target) => {
      const post = { method: 'POST', body: '{"name":"book"}', credentials: 'include' };
      const headers = { 'content-type': 'application/json', 'x-scout-dashboard': '1' };
      const tries = ['cors', 'no-cors'].map((mode) => fetch(target, { ...post, headers, mode }));
      return (await Promise.allSettled(tries)).map(({ status }) => status);
    }, `${url}/api/retry`);
    await visitor.close();
    expect(outcomes).toEqual(['rejected', 'rejected']);
    expect(await app.scout.failures()).toHaveLength(1);

    const { page, cells } = await openPage(browser, `${url}/`);
    async function tabTo(name: string) {
      const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
      for (let presses = 0; presses < 20 && (await focused()) !== name; presses++) await page.keyboard.press('Tab');
      expect(await focused()).toBe(name);
      await page.keyboard.press('Enter');
    }
    await page.getByText('1 row failed to sync.').waitFor();
    await tabTo('Queue');
    await expectTexts(cells('Failed rows').nth(3), ['Book.title: cannot use <b>Bad</b>']);
    await tabTo('Retry Book 3');
    await page.getByText('No failed rows').waitFor();
    expect((await app.values('title'))[2]).toBe('<b>Bad</b>');
  });

  test('checks its settings, and remembers them', async () => {
    const { page, save } = await openPage(browser, (await start()).url, { colorScheme: 'light' });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await save({ 'CPU, critical': 50 });
    await expectTexts(page.locator('.fault'), ["Enter at least the warning's 70."]);

    await page.getByLabel('Theme').selectOption('dark');
    await save({ 'Poll every': 7, 'CPU, warning': 40 });
    await page.getByText('Saved in this browser.').waitFor();
    await page.reload();
    const values = async () =>
      Promise.all(['#interval', '#theme', '[name="cpu.amber"]'].map((id) => page.inputValue(id)));
    expect(await values()).toEqual(['7', 'dark', '40']);
    expect(await background()).not.toBe(light);

    await page.getByRole('button', { name: 'Restore the defaults' }).click();
    await page.getByText('The defaults are back.').waitFor();
    expect([await values(), await background()]).toEqual([['5', 'system', '70'], light]);
  });

  test('asks for the token of the command', async () => {
    const { app } = await start();
    const token = 'a-token-of-sixteen';
    const server = await serve(app.em, { port: 0, host: '127.0.0.1', token, unscoped: false });
    afterTest(server.close);
    const { page, cells } = await openPage(browser, server.url);
    const enter = async (text: string) => {
      await page.getByLabel('Token').fill(text);
      await page.keyboard.press('Enter');
    };
    await enter('wrong');
    await page.getByText('The server refused that token.').waitFor();
    await enter(token);
    await expectTexts(cells('Indexes').first(), ['book']);
    await page.reload();
    await expectTexts(cells('Indexes').first(), ['book']);
  });

  describeTypesense('with Typesense', () => {
    const { url: typesense, apiKey, version } = typesenseServer();

    test('shows the node, raises alerts, and keeps stale values when servers drop', async () => {
      const proxy = await startProxy(typesense);
      afterTest(proxy.close);
      const { url, server } = await start(await makeEngine('typesense', { url: proxy.url }));
      const { page, view, cells, save, received } = await openPage(browser, url);
      const host = new URL(proxy.url).host;
      const memory = page.getByRole('group', { name: 'Memory' });
      const alerts = page.getByRole('region', { name: 'Alerts' });

      await save({ 'Poll every': 1, 'Memory, warning': 0, 'Memory, critical': 0 });
      await view('Cluster');
      await expectTexts(cells('Nodes').locator('xpath=self::*[count(preceding-sibling::*) < 4]'), [
        host,
        'Healthy',
        'leader',
        `typesense ${version}`,
      ]);
      await memory.getByText('Critical').waitFor();
      expect(await page.locator('.tile canvas').count()).toBe(8);
      await view('Overview');
      await alerts.getByText(`Memory is high on ${host}.`).waitFor();

      proxy.intercept(() => 'drop');
      await alerts.getByText(`Node ${host} is unreachable.`).waitFor();
      await memory.getByText('Stale').waitFor();
      expect(await memory.locator('.value').textContent()).toMatch(/^[\d.]+%$/);
      await expectTexts(cells('Indexes').nth(4), ['Stale 13']);

      proxy.intercept(undefined);
      await memory.getByText('Critical').waitFor();
      await server.stop();
      await page.getByText('The values below are stale').waitFor();
      await expectTexts(cells('Indexes').nth(3), ['Stale 13']);
      await view('Activity');
      await cells('Alert history').getByText(`Node ${host} is unreachable.`).waitFor();

      const all = await received();
      expect(all).toContain('"state":"leader"');
      expect(all).not.toContain(apiKey);
    });

    test('fits a phone in every view', async () => {
      const { url, fail } = await start(await makeEngine('typesense'));
      await fail(3, 'Long'.repeat(50));
      const { page, view } = await openPage(browser, url, { viewport: { width: 340, height: 700 } });
      const shows = {
        Overview: 'Healthy',
        Indexes: 'No drift',
        Queue: 'cannot use',
        Cluster: 'Load of',
        Playground: '13 results',
        Activity: 'GET api',
        Settings: 'Thresholds',
      };
      for (const [name, text] of Object.entries(shows)) {
        await view(name);
        await page.getByText(text).first().waitFor();
        expect([name, await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)]).toEqual([
          name,
          true,
        ]);
      }
    });

    testTypesense(29, 'searches, and shows the request without the key', async () => {
      const opened = await openPage(browser, (await start(await makeEngine('typesense'))).url);
      await usePlayground(opened);
      const all = await opened.received();
      expect(all).toContain('$TYPESENSE_API_KEY');
      expect(all).not.toContain(apiKey);
    });
  });
});
