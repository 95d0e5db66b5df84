import {
  ConfigurationError,
  EngineError,
  type Codec,
  type Engine,
  type Filter,
  type IndexSchema,
} from 'mikro-orm-scout';
import { embedded } from 'mikro-orm-scout/embedded';

const LIMITS = { pageSize: 100, sortKeys: 2, depth: 2000 };

const escaping = (unwanted: RegExp): Codec => ({
  encode: (text) => text.replace(unwanted, (char) => `_${char.charCodeAt(0).toString(16)}`),
  decode: (text) => text.replace(/_(..)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16))),
});

function demand(holds: boolean, what: string): void {
  if (!holds) throw new EngineError(`The restricted engine does not take ${what}.`);
}

/**
 * The embedded engine under every restriction that the contract lets an engine declare, each of them enforced. It keeps
 * no state, has handles of its own, and hides a document from searches until the receipt of its write is awaited.
 */
export function restrictedEngine(): Engine & { waits: number } {
  const real = embedded({ path: ':memory:' });
  const lifecycle = real.lifecycle!;
  const unsearchable = new Set<{ index: IndexSchema; ids: string[] }>();

  const handle = (_index: string, serial: number) => `gen/${serial.toString(2)}`;
  function collectionOf(index: string, given: string) {
    demand(!given.includes('@'), `the handle ${given}`);
    return given.startsWith('gen/') ? `${index}@${parseInt(given.slice(4), 2)}` : given;
  }
  function inner(index: IndexSchema): IndexSchema {
    demand(/^[a-z\d_-]+$/.test(index.name), `the name ${index.name}`);
    return index.collection ? { ...index, collection: collectionOf(index.name, index.collection) } : index;
  }
  function checked(ids: readonly string[]) {
    for (const id of ids) demand(/^[\w-]+$/.test(id), `the id ${id}`);
    return [...ids];
  }

  const engine: Engine & { waits: number } = {
    name: 'restricted',
    waits: 0,
    capabilities: real.capabilities,
    limits: LIMITS,
    encoding: { names: escaping(/[A-Z_.~]/g), ids: escaping(/[_.~]/g) },
    validate({ entity, fields }) {
      const { name } = fields.find(({ locale }) => locale) ?? {};
      if (name) throw new ConfigurationError(`${entity}.${name}: the restricted engine knows no locales.`);
    },
    generations: {
      handle,
      collections: async (index) =>
        (await lifecycle.collections(index)).map((one) => ({ ...one, name: handle(index, +one.name.split('@')[1]!) })),
      compare: (index, options) => lifecycle.compare(inner(index), options),
      alter: (index, options) => lifecycle.alter(inner(index), options),
      promote: async (index, next) => lifecycle.promote(inner(index), collectionOf(index.name, next)),
      discard: async (index, old) => lifecycle.discard(index, collectionOf(index, old)),
    },
    async upsert(index, documents, meter, observer) {
      const write = { index, ids: checked(documents.map(({ id }) => id)) };
      const rejections = await real.upsert(inner(index), documents, meter, observer);
      if (observer?.receipt) unsearchable.add(write);
      observer?.receipt?.({
        async searchable() {
          engine.waits++;
          unsearchable.delete(write);
        },
      });
      return rejections;
    },
    async search(index, request) {
      demand(request.limit <= LIMITS.pageSize, `a page of ${request.limit}`);
      demand(request.offset + request.limit <= LIMITS.depth, `an offset of ${request.offset}`);
      demand(request.sort.length <= LIMITS.sortKeys, `${request.sort.length} sort keys`);
      const hidden = [...unsearchable]
        .filter((write) => write.index.name === index.name && write.index.collection === index.collection)
        .map(({ ids }): Filter => ({ op: 'notIn', field: 'id', values: ids }));
      const filter: Filter = { op: 'and', filters: hidden.concat(request.filter ?? []) };
      const result = await real.search(inner(index), hidden.length > 0 ? { ...request, filter } : request);
      return result.total > LIMITS.depth ? { ...result, total: LIMITS.depth, totalIsLowerBound: true } : result;
    },
    create: async (index) => real.create(inner(index)),
    clear: async (index) => real.clear(inner(index)),
    delete: async (index, ids) => real.delete(inner(index), checked(ids)),
    deleteWhere: async (index, filter) => real.deleteWhere(inner(index), filter),
    read: async (index, field, values) => real.read!(inner(index), field, field === 'id' ? checked(values) : values),
    scan: (index) => real.scan(inner(index)),
    drop: (name) => real.drop(name),
    list: () => real.list(),
    close: () => real.close(),
  };
  return engine;
}
