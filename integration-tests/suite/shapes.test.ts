import { defineSearchIndex, EngineUnavailableError, memory, type IndexOptions } from 'mikro-orm-scout';
import { describeStacks, makeEngine, sqliteStack, startApp, type Stack } from '../support/app';
import { intercepted, until } from '../support/gate';
import { Book, library } from '../support/library';
import { entity } from '../support/mapping';

interface Page {
  id: any;
  slug: string;
  title: string;
  sections: { id?: string; text: unknown; level?: number }[];
  gone: boolean;
}

const times = <T>(count: number, make: (n: number) => T) => Array.from({ length: count }, (_, n) => make(n));

async function startPages(stack: Stack, options: IndexOptions<Page> = {}, keyType = 'integer') {
  const Page = entity('Page', {
    id: { type: keyType, primary: true },
    slug: { type: 'string', unique: true },
    title: { type: 'string' },
    sections: { type: 'json' },
    gone: { type: 'boolean', default: false },
  });
  const index = defineSearchIndex<Page>(Page, {
    fields: { title: { query: true }, text: { type: 'string', query: true }, level: { type: 'int32' } },
    split: (page) => page.sections,
    uses: ['sections'],
    ...options,
  });
  const app = await startApp(stack, { entities: [Page], indexes: [index] });
  const row = (id: unknown, sections: (string | object)[]) => ({
    id,
    slug: `p-${id}`,
    title: 'manual',
    sections: sections.map((text) => (typeof text === 'string' ? { text } : text)),
  });
  return {
    ...app,
    Page,
    search: (text?: string) => app.scout.search(index, text),
    ids: () => app.values('id'),
    async add(...pages: Parameters<typeof row>[]) {
      for (const page of pages) app.em.create(Page, row(...page));
      await app.em.flush();
      await app.scout.drain();
    },
    async edit(id: unknown, change: Partial<Page>) {
      Object.assign(await app.em.findOneOrFail(Page, id as number), change);
      await app.em.flush();
    },
  };
}

describeStacks(['sqlite', 'postgresql'], 'split', (stack) => {
  test('a page is a document for each section, and vanished sections are removed', async () => {
    const { em, Page, add, edit, documents, ids, search } = await startPages(stack);
    await add([1, ['one', { id: 'a.b c', text: 'two', level: 2 }, 'three']], [2, []], [11, ['other']]);
    expect(await documents()).toEqual([
      { id: '1.0', title: 'manual', text: 'one' },
      { id: '1.2', title: 'manual', text: 'three' },
      { id: '1.a~2Eb~20c', title: 'manual', text: 'two', level: 2 },
      { id: '11.0', title: 'manual', text: 'other' },
    ]);
    await edit(1, { sections: [{ text: 'three' }] });
    await edit(2, { sections: [{ text: 'new' }] });
    expect([await ids(), await search('one').count()]).toEqual([['1.0', '2.0', '11.0'], 0]);
    await edit(1, { sections: [] });
    await em.nativeDelete(Page, 2);
    expect(await ids()).toEqual(['11.0']);
  });

  test('totals, limits and pages count pages, and the best section is the hit', async () => {
    const fields = {
      text: { type: 'string', query: 1 },
      heading: { type: 'string', query: 9 },
      level: { type: 'int32' },
    } as const;
    const { add, search } = await startPages(stack, { fields });
    const sections = (id: number) => [{ text: 'rain', level: id }, { heading: 'rain', level: 10 - id }, 'rain', 'sun'];
    await add(...times(7, (n): [number, any] => [n + 1, sections(n + 1)]));
    const rain = search('rain').orderBy('id');
    expect([await rain.count(), await search().count(), await rain.keys()]).toEqual([7, 7, [1, 2, 3, 4, 5, 6, 7]]);
    expect((await rain.offset(2).limit(3).get()).map(({ id }) => id)).toEqual([3, 4, 5]);
    const page = await rain.paginate({ page: 3, perPage: 3 });
    expect(page).toMatchObject({ total: 7, lastPage: 3, items: [{ id: 7 }], hits: [{ document: { id: '7.1' } }] });
    const { hits } = await search('rain').paginate();
    expect(hits.map(({ document }) => document.heading)).toEqual(times(7, () => 'rain'));

    const deep = search().where({ level: { $gte: 7 } });
    expect([await deep.count(), await deep.orderBy({ level: 'desc', id: 'asc' }).keys()]).toEqual([4, [1, 2, 3, 7]]);
    expect(await search('rain sun').count()).toBe(0);
    await expect(rain.orderBy('_score', 'asc').get()).rejects.toThrow(/Page\._score: .*best part/);
  });

  test('keys that differ only in case or punctuation are never merged', async () => {
    const { em, Page, add, search, scout } = await startPages(stack, {}, 'string');
    const keys = ['a.b', 'ab', 'A', 'a', 'a-b', 'a_b', '-', '_', 'a.0'];
    await add(...keys.map((key): [string, string[]] => [key, ['rain', 'rain']]));
    const { total, items } = await search('rain').paginate();
    expect([total, items.map(({ id }) => id).sort()]).toEqual([9, keys.toSorted()]);
    await em.nativeDelete(Page, { id: ['a', 'ab', '-'] });
    await scout.drain();
    expect((await search().keys()).sort()).toEqual(['A', '_', 'a-b', 'a.0', 'a.b', 'a_b']);
  });

  test('with a custom key, the sections move when it changes or passes to another page', async () => {
    const { em, Page, add, edit, ids, search } = await startPages(stack, { key: 'slug' });
    await add([1, ['one', 'two', 'three']], [2, ['four']]);
    expect(await ids()).toEqual(['p-1.0', 'p-1.1', 'p-1.2', 'p-2.0']);
    await em.transactional(async (inner) => {
      await inner.nativeUpdate(Page, 1, { slug: 'x/y' });
      await inner.nativeUpdate(Page, 2, { slug: 'p-1' });
    });
    expect(await ids()).toEqual(['p-1.0', 'x~2Fy.0', 'x~2Fy.1', 'x~2Fy.2']);
    expect([await search('four').keys(), await search().count()]).toEqual([[2], 2]);
    await edit(1, { sections: [] });
    expect(await ids()).toEqual(['p-1.0']);
  });

  test('hundreds of sections, and hundreds of pages', async () => {
    const { add, edit, ids, search } = await startPages(stack);
    await add([1, times(700, () => 'rain')], ...times(260, (n): [number, string[]] => [n + 2, ['rain', 'rain']]));
    expect((await search('rain').keys()).sort((a, b) => a - b)).toEqual(times(261, (n) => n + 1));
    await edit(1, { sections: times(300, () => ({ text: 'sun' })) });
    expect([(await ids()).length, await search('rain').count()]).toEqual([300 + 520, 260]);
  });

  test('import counts pages and removes vanished sections, and unsearchable removes them all', async () => {
    const { Page, scout, add, edit, ids } = await startPages(stack);
    await add([1, ['one', 'two']], [2, ['three', 'four']], [3, []]);
    await scout.withoutSyncing(() => edit(1, { sections: [{ id: 'x', text: 'one' }] }));
    for (const fresh of [false, true]) {
      expect(await scout.import(Page, { fresh })).toMatchObject({ imported: 2, skipped: 1, failed: 0 });
      expect(await ids()).toEqual(['1.x', '2.0', '2.1']);
    }
    await scout.unsearchable(Page, { id: 2 });
    expect(await ids()).toEqual(['1.x']);
  });

  test.each([false, true])('a soft delete takes every section (keep: %s)', async (keep) => {
    const { add, edit, ids, search } = await startPages(stack, { softDelete: { property: 'gone', keep } });
    await add([1, ['one', 'two']], [2, ['three']]);
    await edit(1, { gone: true });
    expect([await ids(), await search().keys()]).toEqual([keep ? ['1.0', '1.1', '2.0'] : ['2.0'], [2]]);
    if (keep) expect([await search().withTrashed().count(), await search().onlyTrashed().keys()]).toEqual([2, [1]]);
    await edit(1, { gone: false });
    expect([await ids(), await search().count()]).toEqual([['1.0', '1.1', '2.0'], 2]);
  });
});

describe('bad parts on sqlite', () => {
  test.each([
    [[{ id: '1', text: 'a' }, { text: 'b' }], 'Page.split: two parts have the same id'],
    [[{ id: { slug: 'a' }, text: 'a' }], "Page.split: a part's id is a string or a number"],
    [[{ text: 'a', level: 'high' }], 'Page.level: '],
    [{ text: 'a' }, 'Page.split: it must return a list'],
  ])('%j fails its page, which keeps its documents', async (sections, reason) => {
    const { add, edit, values, failures } = await startPages(sqliteStack);
    await add([1, ['one', 'two']]);
    await edit(1, { sections: sections as never });
    expect(await values('text')).toEqual(['one', 'two']);
    expect(failures.splice(0)).toMatchObject([{ key: 1, reason: expect.stringContaining(reason) }]);
  });

  test('an engine that cannot group is refused by name', async () => {
    const engine = await makeEngine('embedded');
    (engine.capabilities as Set<string>).delete('distinct');
    const { search } = await startPages(sqliteStack, { engine });
    await expect(search().count()).rejects.toThrow("lacks the capability 'distinct'");
  });
});

describeStacks(['sqlite', 'postgresql'], 'several indexes of one entity', (stack) => {
  test('each channel and language holds its own rows, and syncs only for what it reads', async () => {
    const text = () => ({ type: 'string' });
    const Product = entity('Product', { nameEn: text(), nameDe: text(), channel: text(), notes: text() });
    const named = (name: string, from: string, locale: string, channel: string) =>
      defineSearchIndex(Product, { name, when: { channel }, fields: { name: { from, locale, query: true } } });
    const [web, shop] = [named('web', 'nameEn', 'en', 'web'), named('shop', 'nameDe', 'de', 'shop')];
    const { em, scout, values } = await startApp(stack, { entities: [Product], indexes: [web, shop] });
    const synced: string[] = [];
    scout.on('synced', ({ index }) => synced.push(index.split('_')[1]!));
    const state = async () => [await values('name', 'web'), await values('name', 'shop'), synced.splice(0).sort()];

    const chair = em.create(Product, { nameEn: 'chair', nameDe: 'Stuhl', channel: 'web', notes: '' });
    const table = em.create(Product, { nameEn: 'table', nameDe: 'Tisch', channel: 'shop', notes: '' });
    await em.flush();
    expect((await state()).slice(0, 2)).toEqual([['chair'], ['Tisch']]);
    [chair.nameEn, table.notes] = ['stool', 'oak'];
    await em.flush();
    expect(await state()).toEqual([['stool'], ['Tisch'], ['web']]);
    chair.channel = 'shop';
    await em.flush();
    expect((await state()).slice(0, 2)).toEqual([[], ['Stuhl', 'Tisch']]);

    expect(await scout.search(shop, 'stuhl').get()).toEqual([chair]);
    expect(await scout.search(Product, 'stuhl').within('web').count()).toBe(0);
    await expect(scout.search(Product).get()).rejects.toThrow('Product has several indexes: web, shop.');
    await scout.flush(shop);
    expect(await scout.import(Product)).toMatchObject({ imported: 2, skipped: 2 });
  });

  test('each may have its own engine, and one goes on while the other is down', async () => {
    let down = true;
    const second = await makeEngine('embedded');
    const engine = intercepted(second, (_, call) =>
      down ? Promise.reject(new EngineUnavailableError('down')) : call(),
    );
    const { entities, indexes } = library();
    const backup = defineSearchIndex(Book, { name: 'backup', engine, fields: { title: { query: true } } });
    const queue = memory({ retryDelay: 1, maxRetryDelay: 10 });
    const app = await startApp(stack, { entities, indexes: [backup, ...indexes], queue });
    for (const title of ['Dune', 'Emma', 'Kim']) {
      await app.em.insert(Book, { title });
      await until(() => app.scout.search(Book, title).count());
    }
    await until(() => app.failures.length);
    expect(await app.scout.search(backup).count()).toBe(0);
    down = false;
    await app.scout.drain();
    expect(new Set(app.failures.splice(0).map(({ index }) => index))).toEqual(new Set([`${app.prefix}backup`]));
    expect([await app.scout.search(backup).count(), await second.list()]).toEqual([3, [`${app.prefix}backup`]]);
    expect(await app.engine.list()).not.toContain(`${app.prefix}backup`);
  });
});
