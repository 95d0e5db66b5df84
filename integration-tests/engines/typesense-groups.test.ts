import { createHash } from 'node:crypto';
import { describeTypesense } from '../support/typesense';
import { field, get, newEngine, newIndex, newProxy, search } from './typesense-support';

const OWNER = field('__key', 'string', { optional: false, filter: true, distinct: true });
const DOCUMENTS = ['a.0', 'a.1', 'b.0'].map((id) => ({ id, __key: id.charAt(0) }));

describeTypesense('one hit for each value', () => {
  test('a page and its total take one request, and the group is stored as a digest', async () => {
    const proxy = await newProxy();
    const [engine, index] = [newEngine({ url: proxy.url }), newIndex([OWNER])];
    await engine.upsert(index, DOCUMENTS);
    proxy.requests.length = 0;
    const { raw } = await search(engine, index, { distinct: '__key', limit: 1 });
    expect(proxy.requests).toHaveLength(1);
    expect(raw).toMatchObject({ found: 2, hits: [{ document: { id: 'b.0' } }] });
    const digest = createHash('sha256').update('["__key","b"]').digest('hex').slice(0, 24);
    expect(await get(`/collections/${index.name}/documents/b.0`)).toMatchObject({ __group___key: digest });
  });

  test.each([0, 10])('an index that was made without it asks for a migration (limit %i)', async (limit) => {
    const [engine, index] = [newEngine(), newIndex([{ ...OWNER, distinct: false }])];
    await engine.upsert(index, DOCUMENTS);
    await expect(search(engine, { ...index, fields: [OWNER] }, { distinct: '__key', limit })).rejects.toThrow(
      /lacks the field '__key'.*scout:migrate/,
    );
  });
});
