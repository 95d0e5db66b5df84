import type { VNode } from 'preact';
import type { TrackedOverview } from '../model/sync';
import { FailedRows } from '../parts/failed-rows';
import { Section } from '../parts/layout';
import { Notice } from '../parts/messages';
import { QueueTiles } from '../parts/queue-tiles';

export function QueueView({ overview, offline }: { overview: TrackedOverview; offline: boolean }): VNode {
  const { name, error, value } = overview.queue;
  const local = name === 'memory' || name === 'immediate';
  return (
    <>
      <Section title="Queue" note={local ? `${name}, which knows only the process that serves this page` : name}>
        {error && <Notice level="red">The queue cannot be read: {error}</Notice>}
        <QueueTiles {...{ overview, offline }} />
      </Section>
      <FailedRows total={value?.failures ?? 0} offline={offline} />
    </>
  );
}
