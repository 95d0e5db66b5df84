import type { NodeReport } from '@scout/core';
import type { Cluster } from '../../api';
import { append, type Sample } from './samples';

export type NodeValue =
  | 'cpu'
  | 'memory'
  | 'disk'
  | 'received'
  | 'sent'
  | 'requests'
  | 'searches'
  | 'writes'
  | 'searchLatency'
  | 'importLatency'
  | 'writeLatency'
  | 'pendingWrites';

/** A node over time. */
export interface TrackedNode {
  readonly url: string;
  readonly engine: string;
  readonly health: NodeReport['health'];
  readonly problems: readonly string[];
  /** The last answer that held values, and those values. */
  readonly view: NodeReport;
  readonly values: Sample<NodeValue>;
  /** Whether a later poll has brought none. */
  readonly stale: boolean;
  readonly samples: readonly Sample<NodeValue>[];
}

export interface TrackedCluster {
  readonly nodes: readonly TrackedNode[];
  /** The engines whose nodes could not be listed. */
  readonly errors: readonly { readonly engine: string; readonly error: string }[];
}

export const stateOf = ({ view: { state }, stale }: TrackedNode): string | undefined =>
  state && stale ? `was ${state}` : state;

const share = (usage: NodeReport['disk']): number | undefined =>
  usage?.total ? (100 * usage.used) / usage.total : undefined;

const hasValues = (view: NodeReport): boolean => view.memory !== undefined || view.rates !== undefined;

function valuesOf(view: NodeReport, at: number, before?: TrackedNode): Sample<NodeValue> {
  const perSecond = (total: 'received' | 'sent'): number | undefined => {
    if (!view.network || !before?.view.network || at <= before.values.at) return undefined;
    const growth = view.network[total] - before.view.network[total];
    // The totals start anew with the machine.
    return growth < 0 ? undefined : (1000 * growth) / (at - before.values.at);
  };
  const { rates, searchLatency, importLatency, writeLatency, pendingWrites } = view;
  return {
    at,
    cpu: view.cpuPercent,
    memory: share(view.memory),
    disk: share(view.disk),
    received: perSecond('received'),
    sent: perSecond('sent'),
    requests: rates?.total,
    searches: rates?.search,
    writes: rates && rates.import + rates.write + rates.delete,
    searchLatency,
    importLatency,
    writeLatency,
    pendingWrites,
  };
}

/** Takes in a poll. A node that tells nothing keeps its last values. */
export function trackCluster(
  previous: TrackedCluster | undefined,
  { engines }: Cluster,
  at: number,
  maxGap: number,
): TrackedCluster {
  // By URL, since two engines may share their nodes.
  const nodes = new Map<string, TrackedNode>();
  for (const { name: engine, nodes: views, age = 0, error } of engines) {
    const silent = previous?.nodes.filter((node) => error && node.engine === engine && !nodes.has(node.url)) ?? [];
    for (const node of silent) nodes.set(node.url, { ...node, stale: true });
    for (const view of views) {
      const { url, health, problems } = view;
      const before = previous?.nodes.find((node) => node.url === url);
      const values = valuesOf(view, at - age, before);
      const stale = before !== undefined && hasValues(before.view) && !hasValues(view);
      const last = stale ? { view: before.view, values: before.values } : { view, values };
      const samples = append(before?.samples ?? [], values, maxGap);
      nodes.set(url, { url, engine, health, problems, ...last, stale, samples });
    }
  }
  const errors = engines.flatMap(({ name, error }) => (error ? [{ engine: name, error }] : []));
  return { nodes: [...nodes.values()], errors };
}
