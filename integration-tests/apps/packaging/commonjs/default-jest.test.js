const { Scout, Searchable } = require('mikro-orm-scout');
const { embedded } = require('mikro-orm-scout/embedded');
const { saveAndSearch } = require('./notes');

test.each(['typesense', 'testing'])('loads the entry point %s', (entry) => {
  expect(Object.keys(require(`mikro-orm-scout/${entry}`))).not.toEqual([]);
});

test('syncs and searches', async () => {
  class Note {}
  Searchable()(Note);
  const extension = Scout.with({ engine: embedded({ path: ':memory:' }) });
  expect(await saveAndSearch({ Note, extension, Scout })).toEqual(['buy milk']);
}, 60_000);
