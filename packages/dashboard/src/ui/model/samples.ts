export const MAX_SAMPLES = 360;

/** The values of one poll. What is absent is a gap in its chart. */
export type Sample<Name extends string> = { readonly at: number } & { readonly [Key in Name]?: number };

/** Adds a sample, after a gap where the last one is more than `maxGap` milliseconds older. */
export function append<Name extends string>(
  samples: readonly Sample<Name>[],
  sample: Sample<Name>,
  maxGap: number,
): Sample<Name>[] {
  // A chart needs its times in order, also after the clock was set back.
  const earlier = samples.filter(({ at }) => at < sample.at);
  const last = earlier.at(-1);
  const gap = last && sample.at - last.at > maxGap ? [{ at: last.at + 1 } as Sample<Name>] : [];
  return [...earlier, ...gap, sample].slice(-MAX_SAMPLES);
}
