import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { testTypesense, typesenseServer } from '../../support/typesense';
import { launchChromium } from './browser';
import { count, films, readJson } from './films';

const rated = films.filter(({ rating }) => rating !== null).toSorted((a, b) => b.rating - a.rating);

/** The tests of the demo's page, on an index that holds the films. */
export function testPage(shell: () => SpawnOptions): void {
  let server: ChildProcess;
  let origin: string;
  let browser: Browser;
  let page: Page;
  let traffic: Promise<{ url: string; text: string }>[];
  let errors: string[];

  async function serve(): Promise<void> {
    const [command, ...args] = readJson('package.json').scripts.page.split(' ');
    server = spawn(command, args, { ...shell(), stdio: ['ignore', 'pipe', 'inherit'] });
    const [said] = await Promise.race([once(server.stdout!, 'data'), once(server, 'exit')]);
    expect(String(said)).toMatch(/^Search the films at http:\/\/127\.0\.0\.1:\d+ /);
    origin = /http\S+/.exec(said)![0];
  }

  /** Waits for the elements of a selector to hold these texts. */
  async function expectTexts(selector: string, expected: unknown[]): Promise<void> {
    const read = () => page.locator(selector).allTextContents();
    const deadline = Date.now() + 20_000;
    while (JSON.stringify(await read()) !== JSON.stringify(expected.map(String)) && Date.now() < deadline)
      await sleep(50);
    expect(await read()).toEqual(expected.map(String));
  }

  const expectTotal = (list: unknown[]) => expectTexts('#stats', [`${count(list)} films`]);
  const type = (text: string) => page.locator('#query input').fill(text);
  const choose = (list: string, label: string) => page.locator(list).getByText(label, { exact: true }).click();

  beforeAll(async () => {
    await serve();
    browser = await launchChromium();
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('requestfinished', (request) => {
      const read = async () => ({ url: request.url(), text: await (await request.response())!.text() });
      traffic.push(read());
    });
  });

  afterAll(async () => {
    server?.kill();
    await browser?.close();
  });

  beforeEach(() => void ([traffic, errors] = [[], []]));

  /** Runs `body` on a fresh page, and then looks at all that the page received. */
  function testSearch(name: string, body: () => Promise<void>): void {
    testTypesense(29, name, async () => {
      await page.goto(origin);
      await expectTotal(rated);
      await body();

      const { url: typesense, apiKey } = typesenseServer();
      const all = await Promise.all(traffic);
      expect(errors).toEqual([]);
      expect(new Set(all.map(({ url }) => new URL(url).origin))).toEqual(new Set([origin, new URL(typesense).origin]));
      expect(all.filter(({ url, text }) => (url + text).includes(apiKey))).toEqual([]);
      expect(all.filter(({ url, text }) => url.startsWith(`${typesense}/`) && text.includes('"__'))).toEqual([]);
    });
  }

  test('says so when a search fails, and holds no admin key', async () => {
    const { url, apiKey } = typesenseServer();
    await page.route(`${url}/**`, (route) => route.fulfill({ json: { results: [{ code: 503, error: 'Not ready' }] } }));
    await page.goto(origin);
    await expectTexts('#problem', ['The search failed: 503 - Not ready']).finally(() => page.unrouteAll());
    const all = await Promise.all(traffic);
    expect(all.map(({ url }) => url)).toContain(`${origin}/search-key`);
    expect(all.filter(({ url, text }) => (url + text).includes(apiKey))).toEqual([]);
  });

  testSearch('typing finds films and marks the match, and facets narrow them', async () => {
    await page.locator('#query input').pressSequentially('kubr');
    const kubrick = rated.filter(({ director }) => director === 'Stanley Kubrick');
    await expectTotal(kubrick);
    await expectTexts('.director mark', Array(kubrick.length).fill('Kubr'));

    await type('');
    await choose('#genres', 'Drama');
    const dramas = rated.filter(({ genre }) => genre === 'Drama');
    await expectTotal(dramas);
    await page.locator('#directors input[type=search]').fill('spielb');
    await expectTexts('#directors .ais-RefinementList-labelText', ['Steven Spielberg']);
    await page.locator('#directors input[type=checkbox]').click();
    const his = dramas.filter(({ director }) => director === 'Steven Spielberg');
    await expectTotal(his);
    await choose('#ratings', '8 and up');
    await expectTotal(his.filter(({ rating }) => rating >= 8));
  });

  testSearch('sorts and pages', async () => {
    await page.locator('#sort select').selectOption({ label: 'Oldest' });
    await choose('#pages', '2');
    const oldest = rated.toSorted((a, b) => a.year - b.year).slice(12, 24);
    await expectTexts(
      '.rating',
      oldest.map(({ rating }) => rating.toFixed(1)),
    );
  });

  testSearch("the key's filter holds against its holder's own", async () => {
    const { url, key, index } = (await (await fetch(`${origin}/search-key`)).json()) as any;
    const address = `${url}/collections/${index}/documents/search?q=*&filter_by=year:>0&include_fields=id,__exact`;
    const result = await page.evaluate(
      ([address, key]) => fetch(address, { headers: { 'x-typesense-api-key': key } }).then((reply) => reply.json()),
      [address, key],
    );
    expect(rated.length).toBeLessThan(films.length);
    expect(result).toMatchObject({ found: rated.length });
  });

  testSearch('shows markup in a title as text', async () => {
    const title = 'Zzyzx <img src=x> <mark>&amp;</mark>';
    const { url, apiKey } = typesenseServer();
    const id = films.indexOf(rated.at(-1)!) + 1;
    const change = { method: 'PATCH', headers: { 'x-typesense-api-key': apiKey }, body: JSON.stringify({ title }) };
    expect((await fetch(`${url}/collections/scout_demo_film/documents/${id}`, change)).ok).toBe(true);

    await type('zzyzx');
    await expectTexts('h3', [title]);
    await expectTexts('h3 mark', ['Zzyzx']);
  });

  testSearch('renews the key before it expires, and not sooner', async () => {
    const expiryOfSearch = async (text: string) => {
      const [response] = await Promise.all([page.waitForResponse(/multi_search/), type(text)]);
      const key = new URL(response.url()).searchParams.get('x-typesense-api-key')!;
      return Number(/"expires_at":(\d+)/.exec(atob(key))![1]) * 1000;
    };
    const first = await expiryOfSearch('alien');
    // A key's expiry is in whole seconds.
    await sleep(1000);
    expect(await expiryOfSearch('jaws')).toBe(first);
    await page.clock.setSystemTime(first - 30_000);
    expect(await expiryOfSearch('godfather')).toBeGreaterThan(first);
    await expectTotal(rated.filter(({ title }) => /godfather/i.test(title)));
  });
}
