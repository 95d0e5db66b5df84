// Uses the two builds in every mix, and prints what came of each.
import { createRequire } from 'node:module';
import { saveAndSearch } from './notes.js';

const require = createRequire(import.meta.url);
const builds = {
  import: { ...(await import('mikro-orm-scout')), ...(await import('mikro-orm-scout/embedded')) },
  require: { ...require('mikro-orm-scout'), ...require('mikro-orm-scout/embedded') },
};
const both = Object.values(builds);

const found = [];
for (const marker of both) {
  for (const installer of both) {
    for (const { Scout } of both) {
      class Note {}
      marker.Searchable()(Note);
      const extension = installer.Scout.with({ engine: marker.embedded({ path: ':memory:' }) });
      found.push(await saveAndSearch({ Note, extension, Scout }));
    }
  }
}

const errors = both.flatMap((thrower) => {
  const error = new thrower.EngineUnavailableError('down');
  return both.map((build) =>
    ['ScoutError', 'EngineError', 'QueryError'].filter((name) => error instanceof build[name]),
  );
});

console.log(JSON.stringify({ separate: builds.import.ScoutError !== builds.require.ScoutError, found, errors }));
