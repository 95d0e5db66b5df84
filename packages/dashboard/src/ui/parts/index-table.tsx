import type { VNode } from 'preact';
import type { IndexState, Reading } from '../../api';
import { href } from '../data/route';
import { count, known, plural, UNKNOWN } from '../model/format';
import type { TrackedIndex } from '../model/sync';
import { Table, type Column } from './layout';
import { Stale, Status } from './status';

export function Counted({ reading, offline }: { reading: Reading<number>; offline: boolean }): VNode {
  const { value, error } = reading;
  if (value === undefined) return <span class="note">{error ? 'Unknown' : 'Counting…'}</span>;
  return (
    <>
      {(error || offline) && <Stale />} {count(value)}
    </>
  );
}

export const documentsOf = ({ state }: TrackedIndex): Reading<number> => ({ ...state, value: state.value?.documents });

export function difference({ rows, state, comparable }: TrackedIndex): string {
  if (rows.value === undefined || !state.value) return UNKNOWN;
  if (!comparable) return 'n/a';
  const by = state.value.documents - rows.value;
  return by === 0 ? '0' : `${by < 0 ? '−' : '+'}${count(Math.abs(by))}`;
}

export const progressOf = ({ done, total }: NonNullable<IndexState['rebuild']>): number =>
  total > 0 ? Math.min(100, Math.floor((100 * done) / total)) : 0;

/** The one thing that matters most about an index. */
export function IndexStatus({ index, offline }: { index: TrackedIndex; offline: boolean }): VNode {
  const { state, queue, surplus, comparable, rows } = index;
  if (state.error) return <Status tone="red">Unreadable</Status>;
  if (offline) return <Status tone="neutral">Unknown</Status>;
  if (!state.value) return <Status tone="neutral">Reading…</Status>;
  const { rebuild, schemaState, documents } = state.value;
  if (rebuild?.running) return <Status tone="neutral">Rebuilding, {progressOf(rebuild)}%</Status>;
  if (schemaState === 'missing') return <Status tone="red">Missing</Status>;
  if (schemaState === 'incomplete') return <Status tone="red">Incomplete</Status>;
  if (rebuild) return <Status tone="amber">Rebuild interrupted</Status>;
  if (schemaState === 'outdated') return <Status tone="amber">Schema drift</Status>;
  if (queue?.failures) return <Status tone="amber">{plural(queue.failures, 'failed row')}</Status>;
  if (surplus !== 0) return <Status tone="amber">Counts differ</Status>;
  if (queue?.depth) return <Status tone="neutral">Syncing</Status>;
  if (comparable && rows.value !== documents) return <Status tone="neutral">Awaiting a count</Status>;
  return <Status tone="green">Up to date</Status>;
}

export function IndexTable({ indexes, offline }: { indexes: readonly TrackedIndex[]; offline: boolean }): VNode {
  const columns: Column<TrackedIndex>[] = [
    { title: 'Index', cell: ({ name }) => <a href={href('indexes', name)}>{name}</a> },
    { title: 'State', cell: (index) => <IndexStatus {...{ index, offline }} /> },
    { title: 'Collection', kind: 'text', cell: ({ state }) => <code>{state.value?.collection ?? UNKNOWN}</code> },
    { title: 'Rows', kind: 'number', cell: ({ rows }) => <Counted reading={rows} offline={offline} /> },
    { title: 'Documents', kind: 'number', cell: (index) => <Counted reading={documentsOf(index)} offline={offline} /> },
    { title: 'Difference', kind: 'number', cell: difference },
    { title: 'Queued', kind: 'number', cell: ({ queue }) => known(queue?.depth, count) },
    { title: 'Failed', kind: 'number', cell: ({ queue }) => known(queue?.failures, count) },
  ];
  return <Table label="Indexes" columns={columns} rows={indexes} keyOf={({ name }) => name} />;
}
