import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type uPlot from 'uplot';
import { levelOf } from '../model/alerts';
import { clock, known, type Format } from '../model/format';
import type { Sample } from '../model/samples';
import type { Threshold } from '../model/settings';
import { Chart } from './chart';
import { LEVEL_NAMES, Stale, Status } from './status';

export interface TileSpec<Name extends string> {
  readonly label: string;
  /** The first is the tile's own value. The others have titles, and are left out of a compact tile. */
  readonly lines: readonly [Name, ...{ readonly name: Name; readonly title: string }[]];
  readonly format: Format;
  /** The least top of the scale, so that a quiet line looks quiet. */
  readonly top: number;
  readonly threshold?: Threshold;
  readonly note?: string;
}

interface Props<Name extends string> extends TileSpec<Name> {
  values: Sample<Name>;
  samples: readonly Sample<Name>[];
  stale: boolean;
  compact: boolean;
}

/** A value with its chart. Under the pointer it shows the value of that time. */
export function Tile<Name extends string>(props: Props<Name>): VNode {
  const { label, format, top, threshold, note, values, samples, stale, compact } = props;
  const [own, ...rest] = props.lines;
  const others = compact ? [] : rest;
  const [pointer, setPointer] = useState<number | undefined>(undefined);
  const pointed = pointer === undefined ? undefined : samples[pointer];
  const shown = pointed ?? values;
  const value: number | undefined = shown[own];
  const level = threshold && value !== undefined && !stale ? levelOf(value, threshold) : undefined;

  const data = useMemo((): uPlot.AlignedData => {
    const names = [own, ...others.map(({ name }) => name)];
    return [samples.map(({ at }) => at / 1000), ...names.map((name) => samples.map((sample) => sample[name] ?? null))];
  }, [samples]);
  const seen = samples.flatMap((sample): number | [] => sample[own] ?? []);
  const range = seen.length > 0 ? `from ${format(Math.min(...seen))} to ${format(Math.max(...seen))}` : 'no values';

  return (
    <div class={`card tile ${compact ? 'compact' : ''} ${stale ? 'stale' : ''}`} role="group" aria-label={label}>
      <div class="top">
        <h3>{label}</h3>
        {stale && <Stale />}
        {level && (
          <Status tone={level}>
            <span class={level === 'green' || compact ? 'unseen' : undefined}>{LEVEL_NAMES[level]}</span>
          </Status>
        )}
      </div>
      <p class="reading">
        <span class="value">{known(value, format)}</span>
        <span class="note">{pointed ? `at ${clock(pointed.at)}` : note}</span>
        {others.map(({ name, title }, position) => (
          <span class={`note key key-${position + 1}`}>
            {title} {known(shown[name], format)}
          </span>
        ))}
      </p>
      <Chart
        label={`${label} over time: ${range}`}
        {...{ data, format, top, threshold, compact }}
        lines={others.length + 1}
        onPoint={setPointer}
      />
    </div>
  );
}
