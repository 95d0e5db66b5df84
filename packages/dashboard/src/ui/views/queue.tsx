import type { VNode } from 'preact';
import type { TrackedOverview } from '../model/sync';
import { FailedRows } from '../parts/failed-rows';
import { Section } from '../parts/layout';
import { Notice } from '../parts/messages';
import { queueNote, QueueTiles } from '../parts/queue-tiles';

export function QueueView({ overview, offline }: { overview: TrackedOverview; offline: boolean }): VNode {
  const { name, error, value } = overview.queue;
  return (
    <>
      <Section title="Queue" note={queueNote(name)}>
        {error && <Notice level="red">The queue cannot be read: {error}</Notice>}
        <QueueTiles {...{ overview, offline }} />
      </Section>
      <FailedRows total={value?.failures ?? 0} offline={offline} />
    </>
  );
}
