import { isDeepStrictEqual } from 'node:util';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterTest } from '../../support/app';
import { until } from '../../support/gate';

/** Waits for the elements to hold these texts. */
export async function expectTexts(locator: Locator, expected: string[]): Promise<void> {
  const read = async () => (await locator.allTextContents()).map((text) => text.trim());
  const deadline = Date.now() + 20_000;
  await until(async () => Date.now() > deadline || isDeepStrictEqual(await read(), expected));
  expect(await read()).toEqual(expected);
}

/** Opens the dashboard. The test fails on a script error, a breach of the page's policy, or a request to elsewhere. */
export async function openPage(browser: Browser, url: string, options = {}) {
  const page: Page = await browser.newPage(options);
  page.setDefaultTimeout(20_000);
  const faults: string[] = [];
  const bodies: Promise<string>[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (line) => /Content.Security.Policy/i.test(line.text()) && faults.push(line.text()));
  page.on('request', (request) => request.url().startsWith(new URL(url).origin) || faults.push(request.url()));
  page.on('response', (response) => bodies.push(response.text().catch(() => '')));
  afterTest(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);

  const views = page.getByRole('navigation', { name: 'Views' });
  const view = (name: string) => views.getByRole('link', { name }).click();
  return {
    page,
    views: views.getByRole('link'),
    view,
    cells: (table: string) => page.getByRole('table', { name: table, exact: true }).getByRole('cell'),
    /** All that the browser has been sent. */
    received: async () => (await Promise.all(bodies)).join('\n'),
    /** Fills fields of the settings by their labels, and saves. */
    async save(values: Record<string, number>) {
      await view('Settings');
      for (const [name, value] of Object.entries(values))
        await page.getByRole('spinbutton', { name }).fill(String(value));
      await page.getByRole('button', { name: 'Save' }).click();
    },
  };
}
