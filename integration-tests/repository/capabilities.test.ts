import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { embedded } from 'mikro-orm-scout/embedded';
import { typesense } from 'mikro-orm-scout/typesense';
import { capabilityTable } from './capability-table';

const PAGE = join(__dirname, '../../docs/capabilities.md');

const TABLE = /(?:^\|.*\n)+/m;

test('docs/capabilities.md has what the engines declare (UPDATE_DOCS=1 rewrites it)', () => {
  // An engine connects on its first call, and this one gets none.
  const server = typesense({ url: 'http://127.0.0.1:8108', apiKey: 'unused' });
  const table = capabilityTable([
    { title: 'Embedded', engine: embedded({ path: ':memory:' }) },
    { title: 'Typesense 29', engine: server, major: 29 },
    { title: 'Typesense 30', engine: server, major: 30 },
  ]);
  if (process.env.UPDATE_DOCS === '1')
    writeFileSync(
      PAGE,
      readFileSync(PAGE, 'utf8').replace(TABLE, () => table),
    );
  expect(TABLE.exec(readFileSync(PAGE, 'utf8'))?.[0]).toBe(table);
});

test('a capability shows from the version that has it', () => {
  const engine = { capabilities: new Set(['union'] as const), since: { union: '30.0' } };
  const table = capabilityTable([29, 30].map((major) => ({ title: `v${major}`, engine, major })));
  expect(table).toMatch(/`union` +\| no +\| yes \|/);
  expect(table).toMatch(/`text` +\| no +\| no +\|/);
});
