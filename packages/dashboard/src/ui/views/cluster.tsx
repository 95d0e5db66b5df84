import type { NodeReport } from '@scout/core';
import type { VNode } from 'preact';
import { cluster, underWay } from '../data/monitor';
import { href } from '../data/route';
import { useStore } from '../data/store';
import { bytes, hostOf, known, milliseconds, rate, sentence, UNKNOWN } from '../model/format';
import { stateOf, type TrackedNode } from '../model/nodes';
import { Picker, Section, Table, type Column } from '../parts/layout';
import { Empty, NoNodes, Notice } from '../parts/messages';
import { Health, NodeTiles } from '../parts/node-tiles';
import { Stale } from '../parts/status';

type Endpoint = NonNullable<NodeReport['endpoints']>[number];

function Endpoints({ endpoints }: { endpoints?: readonly Endpoint[] }): VNode {
  if (!endpoints)
    return <Empty title="The node does not tell">Check that it is up, and that the key may read its statistics.</Empty>;
  if (endpoints.length === 0)
    return <Empty title="No recent requests">Search in the playground to see one here.</Empty>;
  const rows = endpoints.toSorted((a, b) => b.latency - a.latency || a.name.localeCompare(b.name));
  const slowest = Math.max(rows[0]!.latency, 1);
  const columns: Column<Endpoint>[] = [
    { title: 'Endpoint', kind: 'text', cell: ({ name }) => <code>{name}</code> },
    { title: 'Requests', kind: 'number', cell: (endpoint) => rate(endpoint.rate) },
    {
      title: 'Latency',
      kind: 'number',
      cell: ({ latency }) => (
        <span class="measured">
          <progress max={slowest} value={latency} aria-hidden="true" />
          <span>{milliseconds(latency)}</span>
        </span>
      ),
    },
  ];
  return <Table label="Latency by endpoint" columns={columns} rows={rows} keyOf={({ name }) => name} />;
}

export function ClusterView({ url: wanted }: { url?: string }): VNode {
  const polled = useStore(cluster);
  const { nodes = [], errors = [] } = polled.value ?? {};
  const offline = polled.error !== undefined;
  const node = nodes.find(({ url }) => url === wanted) ?? nodes[0];
  const stale = node && (node.stale || offline) && <Stale at={node.values.at} />;
  const choices = nodes.map(({ url }) => ({
    name: hostOf(url),
    href: href('cluster', url),
    current: url === node?.url,
  }));
  const columns: Column<TrackedNode>[] = [
    { title: 'Node', cell: ({ url }) => hostOf(url) },
    { title: 'Health', cell: (node) => <Health {...{ node, offline }} /> },
    { title: 'State', cell: (node) => stateOf(node) ?? UNKNOWN },
    { title: 'Version', cell: ({ engine, view }) => (view.version ? `${engine} ${view.version}` : UNKNOWN) },
    { title: 'Process memory', kind: 'number', cell: ({ view }) => known(view.processMemory, bytes) },
    { title: 'Imports', kind: 'number', cell: ({ view }) => known(view.rates?.import, rate) },
    { title: 'Deletes', kind: 'number', cell: ({ view }) => known(view.rates?.delete, rate) },
  ];
  return (
    <>
      <Section title="Nodes">
        {errors.map(({ engine, error }) => (
          <Notice level="red">
            The nodes of {engine} cannot be listed: {error}
          </Notice>
        ))}
        {nodes
          .filter(({ problems }) => problems.length > 0)
          .map(({ url, health, problems }) => (
            <Notice key={url} level={health === 'ok' ? 'amber' : 'red'}>
              {hostOf(url)}: {problems.map(sentence).join(' ')}
            </Notice>
          ))}
        {node ? (
          <Table label="Nodes" columns={columns} rows={nodes} keyOf={({ url }) => url} />
        ) : (
          <NoNodes loading={underWay(polled)} />
        )}
      </Section>
      <Picker label="Nodes" choices={choices} />
      {node && (
        <>
          <Section title={`Load of ${hostOf(node.url)}`} note={stale}>
            <NodeTiles key={node.url} {...{ node, offline }} />
          </Section>
          <Section title="Latency by endpoint" note={stale || 'The slowest first'}>
            <Endpoints endpoints={node.view.endpoints} />
          </Section>
        </>
      )}
    </>
  );
}
