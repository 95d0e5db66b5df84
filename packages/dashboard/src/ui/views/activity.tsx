import type { VNode } from 'preact';
import { requestLog, type LoggedRequest } from '../data/client';
import { history } from '../data/monitor';
import { href } from '../data/route';
import { useStore } from '../data/store';
import { clock, milliseconds, seconds } from '../model/format';
import type { Episode } from '../model/history';
import { Section, Table, type Column } from '../parts/layout';
import { Empty, Prose } from '../parts/messages';
import { LEVEL_NAMES, Status } from '../parts/status';

const EPISODES: Column<Episode>[] = [
  { title: 'Raised', cell: ({ since }) => clock(since) },
  { title: 'Level', cell: ({ level }) => <Status tone={level}>{LEVEL_NAMES[level]}</Status> },
  {
    title: 'Alert',
    kind: 'text',
    cell: ({ title, detail }) => (
      <>
        <strong>{title}.</strong>{' '}
        <span class="note">
          <Prose text={detail} />
        </span>
      </>
    ),
  },
  {
    title: 'State',
    cell: ({ since, until }) =>
      until === undefined ? 'Active' : <Status tone="green">Ended after {seconds((until - since) / 1000)}</Status>,
  },
];

const REQUESTS: Column<LoggedRequest>[] = [
  { title: 'Sent', cell: ({ at }) => clock(at) },
  { title: 'Request', cell: ({ route }) => <code>{route}</code> },
  {
    title: 'Answer',
    cell: ({ status, error }) => (
      <Status tone={error ? 'red' : 'green'}>{[status, error].filter(Boolean).join(': ')}</Status>
    ),
  },
  { title: 'Took', kind: 'number', cell: ({ took }) => milliseconds(Math.round(took)) },
];

export function ActivityView(): VNode {
  const episodes = useStore(history);
  const requests = useStore(requestLog);
  return (
    <>
      <Section title="Alert history" note="Since this page was opened">
        {episodes.length > 0 ? (
          <Table
            label="Alert history"
            columns={EPISODES}
            rows={episodes}
            keyOf={({ key, level, since }) => key + level + since}
          />
        ) : (
          <Empty title="No alerts so far">
            The <a href={href('settings')}>settings</a> say when one is raised.
          </Empty>
        )}
      </Section>
      <Section title="Requests of this page" note="The newest first">
        <div class="log" role="group" aria-label="Request log" tabIndex={0}>
          <Table label="Requests" columns={REQUESTS} rows={requests} keyOf={({ id }) => id} />
        </div>
      </Section>
    </>
  );
}
