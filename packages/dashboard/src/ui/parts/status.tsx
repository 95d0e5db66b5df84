import type { ComponentChildren, VNode } from 'preact';
import type { Level } from '../model/alerts';
import { clock } from '../model/format';

export type Tone = Level | 'neutral';

export const LEVEL_NAMES: Record<Level, string> = { green: 'OK', amber: 'Warning', red: 'Critical' };

/** Each has a shape of its own, so that none depends on its colour. */
const SHAPES: Record<Tone, [outline: string, sign: string]> = {
  green: ['M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1Z', 'm5 8.2 2.1 2.1L11 6'],
  amber: ['M7 1.6a1.15 1.15 0 0 1 2 0l6.5 11.3a1.1 1.1 0 0 1-1 1.6h-13a1.1 1.1 0 0 1-1-1.6Z', 'M8 5.8v3.4m0 2.7v.1'],
  red: ['M5.1 1h5.8L15 5.1v5.8L10.9 15H5.1L1 10.9V5.1Z', 'm5.7 5.7 4.6 4.6m0-4.6-4.6 4.6'],
  neutral: ['M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1Z', 'M8 4.6V8l2.2 1.5'],
};

export function Icon({ tone }: { tone: Tone }): VNode {
  const [outline, sign] = SHAPES[tone];
  return (
    <svg class={`icon ${tone}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={outline} />
      <path class="sign" d={sign} />
    </svg>
  );
}

export function Status({ tone, children }: { tone: Tone; children: ComponentChildren }): VNode {
  return (
    <span class={`status ${tone}`}>
      <Icon tone={tone} />
      <span>{children}</span>
    </span>
  );
}

/** Marks values that could not be read again. `at` is when they were read. */
export function Stale({ at }: { at?: number }): VNode {
  return <span class="tag stale-mark">Stale{at !== undefined && `, from ${clock(at)}`}</span>;
}
