import { assertSame, assertSameIds } from '../assertions';
import { field, times, type Case } from '../sandbox';

const FIELDS = [field('owner', 'string', { filter: true }), field('sold', 'int64', { filter: true })];

export const readingCases: readonly Case[] = [
  {
    name: 'read gives whole documents by id or by a string, as last written',
    needs: ['read'],
    async run(sandbox) {
      const index = sandbox.index(FIELDS);
      assertSame(await index.read('id', ['a']), [], 'the documents of a missing index');
      assertSame(await sandbox.listed(), [], 'the list after reading');
      const a = { id: 'a', owner: 'x, `y`', sold: 2n ** 60n, extra: [1] };
      const [b, c] = [
        { id: 'b', owner: 'X, `y`' },
        { id: 'c', owner: a.owner },
      ];
      await index.put([a, { id: 'b', sold: 1 }, c, { id: 'A' }, { id: 'gone', owner: a.owner }]);
      await index.put([b]);
      await sandbox.engine.delete(index.schema, ['gone']);
      assertSame(await index.read('id', ['a', 'b', 'gone', 'unknown']), [a, b], 'the documents by id');
      assertSame(await index.read('owner', [a.owner, 'nobody']), [a, c], 'the documents by a string');
      assertSame(await index.read('id', []), [], 'the documents of no ids');
    },
  },
  {
    name: 'read takes many values, and gives many documents for one',
    needs: ['read'],
    async run(sandbox) {
      const ids = times(600, String);
      const index = await sandbox.filled(
        FIELDS,
        ids.map((id) => ({ id, owner: 'one' })),
      );
      for (const [name, values] of Object.entries({ id: ids, owner: ['one'] })) {
        const found = (await index.read(name, values)).map(({ id }) => id);
        assertSameIds(found, ids, 'the documents by', name);
      }
    },
  },
  {
    name: 'read goes to the collection that it is given',
    needs: ['read', 'lifecycle'],
    async run(sandbox) {
      const live = await sandbox.filled(FIELDS, [{ id: 'a', sold: 1 }]);
      await sandbox.engine.create(live.in(1).schema);
      await live.in(1).put([{ id: 'a', sold: 2 }]);
      assertSame(await live.in(1).read('id', ['a']), [{ id: 'a', sold: 2 }], 'the documents of the collection');
      assertSame(await live.read('id', ['a']), [{ id: 'a', sold: 1 }], 'the live documents');
    },
  },
];
