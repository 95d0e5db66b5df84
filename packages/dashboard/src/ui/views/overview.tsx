import type { VNode } from 'preact';
import { cluster, underWay } from '../data/monitor';
import { href } from '../data/route';
import { useStore } from '../data/store';
import { hostOf, plural } from '../model/format';
import { stateOf } from '../model/nodes';
import type { TrackedOverview } from '../model/sync';
import { IndexTable } from '../parts/index-table';
import { Section } from '../parts/layout';
import { NoIndexes, NoNodes } from '../parts/messages';
import { Health, NodeTiles } from '../parts/node-tiles';
import { queueNote, QueueTiles } from '../parts/queue-tiles';
import { Stale } from '../parts/status';
import { Verdict } from '../parts/verdict';

function Nodes(): VNode {
  const polled = useStore(cluster);
  const nodes = polled.value?.nodes ?? [];
  const offline = polled.error !== undefined;
  return (
    <Section title="Cluster">
      {nodes.length === 0 && <NoNodes loading={underWay(polled)} />}
      {nodes.map((node) => (
        <div key={node.url} class="node">
          <p class="caption">
            <a href={href('cluster', node.url)}>{hostOf(node.url)}</a>
            <Health {...{ node, offline }} />
            <span class="note">
              {[stateOf(node), `${node.engine} ${node.view.version ?? ''}`].filter(Boolean).join(' · ')}
            </span>
            {(node.stale || offline) && <Stale at={node.values.at} />}
          </p>
          <NodeTiles {...{ node, offline }} compact />
        </div>
      ))}
    </Section>
  );
}

export function OverviewView({ overview, offline }: { overview: TrackedOverview; offline: boolean }): VNode {
  const { indexes, queue } = overview;
  const nodes = useStore(cluster).value?.nodes;
  const documents = indexes.reduce((sum, { state }) => sum + (state.value?.documents ?? 0), 0);
  const scope = [
    plural(indexes.length, 'index', 'indexes'),
    indexes.every(({ state }) => state.value) && plural(documents, 'document'),
    nodes && plural(nodes.length, 'node'),
  ];
  return (
    <>
      <Verdict scope={scope.filter(Boolean).join(' · ')} />
      <Section title="Indexes">{indexes.length > 0 ? <IndexTable {...{ indexes, offline }} /> : <NoIndexes />}</Section>
      <Section title="Queue" note={queueNote(queue.name)}>
        <QueueTiles {...{ overview, offline }} compact />
      </Section>
      {overview.cluster && <Nodes />}
    </>
  );
}
