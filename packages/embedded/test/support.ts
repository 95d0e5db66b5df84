import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DatabaseSync } from 'node:sqlite';
import type { Engine, FieldSchema, FieldType, IndexSchema, SearchRequest } from 'mikro-orm-scout';
import { embedded, type EmbeddedOptions } from 'mikro-orm-scout/embedded';

export const DRIVERS = ['node:sqlite', 'libsql'] as const;

export function field(name: string, type: FieldType, options: Partial<FieldSchema> = {}): FieldSchema {
  const flags = { filter: true, facet: false, sort: false, index: true, store: true, infix: false, stem: false };
  return { name, type, optional: true, weight: 0, ...flags, ...options };
}

export const books = (...fields: FieldSchema[]): IndexSchema => ({ name: 'books', fields });

export const BOOKS = books(field('title', 'string', { weight: 1 }));

export async function ids(engine: Engine, index: IndexSchema, request: Partial<SearchRequest> = {}): Promise<string[]> {
  const { hits } = await engine.search(index, { text: '', sort: [], offset: 0, limit: 10_000, ...request });
  return hits.map(({ document }) => document.id);
}

/** Gives each test a folder, and closes the engines and databases that it opened. */
export function useFolder() {
  let folder: string;
  const opened: { close(): unknown }[] = [];
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'scout-embedded-'));
  });
  afterEach(async () => {
    for (const item of opened.splice(0)) await item.close();
    rmSync(folder, { recursive: true });
  });
  const file = (name = 'search.db'): string => join(folder, name);
  const track = <T extends { close(): unknown }>(item: T): T => (opened.push(item), item);
  const open = (options: Partial<EmbeddedOptions> = {}): Engine => track(embedded({ path: file(), ...options }));
  return { file, open, track };
}

/** Runs tests once on each driver, and hands them its database class. */
export function describeDrivers(body: (Database: typeof DatabaseSync) => void): void {
  describe.each(DRIVERS)('on %s', (driver) => {
    const Database =
      driver === 'libsql' ? jest.requireActual('libsql') : process.getBuiltinModule('node:sqlite').DatabaseSync;
    beforeEach(() => {
      if (driver === 'libsql') jest.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    });
    afterEach(() => jest.restoreAllMocks());
    body(Database);
  });
}
