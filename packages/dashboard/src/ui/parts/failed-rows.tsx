import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { FailureView, RetryRequest } from '../../api';
import { call, messageOf } from '../data/client';
import { failures, overview } from '../data/monitor';
import { useStore } from '../data/store';
import { count, moment, plural } from '../model/format';
import { Section, Table, type Column } from './layout';
import { Empty, Notice } from './messages';
import { Stale, Status } from './status';

/** The most that the server lists. */
const LISTED = 100;

const rowOf = ({ entity, key }: FailureView): string => (key === undefined ? `Many of ${entity}` : `${entity} ${key}`);

function Retried({ retried }: { retried: number }): VNode {
  if (retried === 0) return <Status tone="neutral">Nothing was left to retry.</Status>;
  return <Status tone="green">Queued {plural(retried, 'row')} again. A row that still fails comes back here.</Status>;
}

export function FailedRows({ total, offline }: { total: number; offline: boolean }): VNode {
  const { value, at, error } = useStore(failures);
  const [busy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<VNode | null>(null);
  const report = useRef<HTMLParagraphElement>(null);
  const rows = value?.failures ?? [];

  useEffect(() => {
    failures.start();
    return () => failures.stop();
  }, []);

  async function retry(request: RetryRequest): Promise<void> {
    if (busy) return;
    setBusy(true);
    try {
      setOutcome(<Retried {...await call('POST api/retry', request)} />);
      // The button is about to go with its row.
      report.current?.focus({ preventScroll: true });
      await Promise.all([failures.refresh(), overview.refresh()]);
    } catch (failure) {
      setOutcome(<Status tone="red">The retry failed: {messageOf(failure)}</Status>);
    }
    setBusy(false);
  }

  const button = (request: RetryRequest, text: string, label?: string): VNode => (
    <button key={request.name} aria-label={label} aria-disabled={busy} onClick={() => void retry(request)}>
      {text}
    </button>
  );
  const columns: Column<FailureView>[] = [
    { title: 'Row', cell: rowOf },
    { title: 'Index', cell: ({ name, schema }) => (schema ? `${name}, tenant ${schema}` : name) },
    { title: 'Failed at', cell: ({ failedAt }) => moment(Date.parse(failedAt)) },
    { title: 'Reason', kind: 'text', cell: ({ reason }) => reason },
    {
      title: 'Action',
      kind: 'action',
      cell: (row) => button({ name: row.name, id: row.id }, 'Retry', `Retry ${rowOf(row)}`),
    },
  ];
  const partial = rows.length === LISTED && total > LISTED && `The oldest ${LISTED} of ${count(total)}`;

  return (
    <Section
      title="Failed rows"
      note={value && error ? <Stale at={at} /> : partial}
      actions={[...new Set(rows.map(({ name }) => name))].map((name) => button({ name }, `Retry all of ${name}`))}
    >
      {error && !offline && <Notice level="red">The failed rows cannot be read: {error}</Notice>}
      <p ref={report} class="outcome" role="status" tabIndex={-1}>
        {outcome}
      </p>
      {rows.length > 0 && <Table label="Failed rows" columns={columns} rows={rows} keyOf={({ id }) => id} />}
      {!value && !error && <Empty title="Loading…">The page is reading the failed rows.</Empty>}
      {value && rows.length === 0 && (
        <Empty title="No failed rows">
          A row that cannot be indexed is listed here, with the reason and a way to retry.
        </Empty>
      )}
    </Section>
  );
}
