import type { VNode } from 'preact';
import { settings } from '../data/preferences';
import { useStore } from '../data/store';
import { bytes, milliseconds, rate } from '../model/format';
import type { NodeValue, TrackedNode } from '../model/nodes';
import { MEASURES, type Measure } from '../model/settings';
import { Status } from './status';
import { Tile, type TileSpec } from './tile';

const HEALTH = { ok: 'Healthy', unhealthy: 'Unhealthy', unreachable: 'Unreachable' };

const byteRate = (value: number): string => `${bytes(value)}/s`;
const outOf = (usage?: { total: number }): string | undefined => usage && `of ${bytes(usage.total)}`;

export function Health({ node: { health, stale }, offline }: { node: TrackedNode; offline: boolean }): VNode {
  if (health !== 'ok') return <Status tone="red">{HEALTH[health]}</Status>;
  return stale || offline ? <Status tone="neutral">Was healthy</Status> : <Status tone="green">{HEALTH.ok}</Status>;
}

interface Props {
  node: TrackedNode;
  offline: boolean;
  compact?: boolean;
}

export function NodeTiles({ node, offline, compact = false }: Props): VNode {
  const { thresholds } = useStore(settings);
  const { view, values, samples } = node;
  const measure = (name: Measure & NodeValue, top: number, note?: string): TileSpec<NodeValue> => {
    const { label, format } = MEASURES[name];
    return { label, lines: [name], format, top, threshold: thresholds[name], note };
  };
  const machine = [
    measure('cpu', 100),
    measure('memory', 100, outOf(view.memory)),
    measure('disk', 100, outOf(view.disk)),
  ];
  const network: TileSpec<NodeValue> = {
    label: 'Network',
    lines: ['received', { name: 'sent', title: 'out' }],
    format: byteRate,
    top: 2000,
    note: 'in',
  };
  const requests: TileSpec<NodeValue> = {
    label: 'Requests',
    lines: ['requests', { name: 'searches', title: 'search' }, { name: 'writes', title: 'write' }],
    format: rate,
    top: 2,
  };
  const writes: TileSpec<NodeValue> = {
    label: 'Import latency',
    lines: ['importLatency', { name: 'writeLatency', title: 'other writes' }],
    format: milliseconds,
    top: 10,
  };
  const all = [...machine, network, requests, measure('searchLatency', 10), writes, measure('pendingWrites', 20)];
  const tiles = compact ? all.filter((tile) => tile !== network && tile !== writes) : all;
  return (
    <div class={compact ? 'tiles six' : 'tiles four'}>
      {tiles.map((tile) => (
        <Tile<NodeValue> key={tile.label} {...tile} {...{ values, samples, compact }} stale={node.stale || offline} />
      ))}
    </div>
  );
}
