import type { VNode } from 'preact';
import { settings } from '../data/preferences';
import { useStore } from '../data/store';
import { count, seconds } from '../model/format';
import type { QueueValue, TrackedOverview } from '../model/sync';
import { Tile, type TileSpec } from './tile';

const ANY = { amber: 0, red: Infinity };

export const queueNote = (name: string): string =>
  name === 'memory' || name === 'immediate' ? `${name}, which knows only the process that serves this page` : name;

interface Props {
  overview: TrackedOverview;
  offline: boolean;
  compact?: boolean;
}

export function QueueTiles({ overview: { queue, samples, at }, offline, compact = false }: Props): VNode {
  const { thresholds } = useStore(settings);
  const counts = queue.value;
  const values = { at, depth: counts?.depth, lag: counts && counts.oldestAge / 1000, failures: counts?.failures };
  const stale = counts !== undefined && (offline || queue.error !== undefined);
  const tiles: TileSpec<QueueValue>[] = [
    { label: 'Depth', lines: ['depth'], format: count, top: 10, note: 'waiting or running' },
    { label: 'Lag', lines: ['lag'], format: seconds, top: 2, threshold: thresholds.lag, note: 'of the oldest job' },
    { label: 'Failed', lines: ['failures'], format: count, top: 4, threshold: ANY, note: 'parked until retried' },
  ];
  return (
    <div class="tiles three">
      {tiles.map((tile) => (
        <Tile<QueueValue> key={tile.label} {...tile} {...{ values, samples, stale, compact }} />
      ))}
    </div>
  );
}
