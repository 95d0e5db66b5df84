import type { QueueCounts } from '@scout/core';
import { groupBy, isHidden, tenantOf, type IndexMapping } from '@scout/core/internal';
import type { Cluster, IndexView, Overview } from './api';
import { Readings } from './readings';
import { whyUnsearchable, type Visit } from './visit';

const EMPTY: QueueCounts = { depth: 0, oldestAge: 0, failures: 0 };

export async function overview(visit: Visit): Promise<Overview> {
  const { em, plugin } = visit;
  const { mappings } = plugin.catalog;
  const [{ value: counts, ...queue }, indexes] = await Promise.all([
    Readings.of(plugin).queue.get(),
    Promise.all(mappings.map((mapping) => indexView(visit, mapping))),
  ]);
  return {
    schema: mappings.map(({ meta }) => tenantOf(em, meta, em.schema)).find(Boolean),
    cluster: mappings.some(({ engine }) => engine.monitor !== undefined),
    queue: { name: plugin.dispatcher.name, ...queue, value: counts && [...counts.values()].reduce(add, EMPTY) },
    indexes: indexes.map((index) => ({ ...index, queue: counts && (counts.get(index.name) ?? EMPTY) })),
  };
}

export async function cluster({ plugin }: Visit): Promise<Cluster> {
  const monitored = plugin.catalog.mappings.filter(({ engine }) => engine.monitor !== undefined);
  const engines = [...groupBy(monitored, ({ engine }) => engine)].map(async ([engine, mappings]) => {
    const { value = [], age, error } = await Readings.of(plugin).nodes(engine).get();
    return { name: engine.name, indexes: mappings.map(({ id }) => id), nodes: error ? [] : value, age, error };
  });
  return { engines: await Promise.all(engines) };
}

async function indexView(visit: Visit, mapping: IndexMapping): Promise<IndexView> {
  const { em, plugin } = visit;
  const { id, meta, engine, options } = mapping;
  const schema = tenantOf(em, meta, em.schema);
  const readers = Readings.of(plugin).index(mapping, schema);
  const [rows, state] = await Promise.all([readers.rows.get(), readers.state.get()]);
  return {
    name: id,
    entity: meta.className,
    index: mapping.schema(schema).name,
    engine: engine.name,
    fields: [...mapping.fields.values()].map((field) => {
      // Its native options may hold the key of an embedding model.
      const { type, weight, optional, filter, facet, sort } = field.schema;
      return { name: field.name, type, weight, optional, filter, facet, sort, hidden: isHidden(field) };
    }),
    comparable: !options.split && typeof options.when !== 'function',
    unsearchable: whyUnsearchable(visit, mapping),
    rows,
    state,
  };
}

function add(a: QueueCounts, b: QueueCounts): QueueCounts {
  return { depth: a.depth + b.depth, oldestAge: Math.max(a.oldestAge, b.oldestAge), failures: a.failures + b.failures };
}
