import { field, get, newEngine, newIndex, newProxy, TITLE } from './typesense-support';

export const YEAR = field('year', 'int32', { optional: false, filter: true });
export const NOTE = field('note', 'string');
export const PRICE = field('price', 'float', { filter: true, facet: true });
export const DUNE = { id: '1', title: 'dune', year: 1965, note: 'sand' };
export const SCIFI = { synonyms: [{ synonyms: ['scifi', 'dune'] }] };
export const NOW = { keepFields: false };

/** An index with a document, and an engine behind a proxy. */
export async function start(fields = [TITLE, YEAR, NOTE], rest = {}, documents: any[] = [DUNE], options = {}) {
  const proxy = await newProxy();
  const engine = newEngine({ url: proxy.url, ...options });
  const index = { ...newIndex(fields), ...rest };
  expect(await engine.upsert(index, documents)).toEqual([]);
  const { compare, alter, promote } = engine.lifecycle;
  const diff = async (to, options = NOW) =>
    (await compare(to, options)).map(({ kind, subject, detail, needs }) => `${needs}: ${kind} ${subject} (${detail})`);
  const written = () =>
    proxy.requests.splice(0).filter(({ method, path }) => method !== 'GET' && !path.includes('search'));
  const rebuild = async (to, generation = 1, all = documents) => {
    const collection = `${index.name}@${generation}`;
    await engine.create({ ...to, collection });
    expect(await engine.upsert({ ...to, collection }, all)).toEqual([]);
    await promote(to, collection);
  };
  const names = async () => (await get(`/collections/${index.name}`)).fields.map(({ name }) => name);
  written();
  return { engine, proxy, index, alter, promote, diff, written, rebuild, names };
}
