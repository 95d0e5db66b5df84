// The figures, targets and rows that the parts report.

export const count = (value) => Math.round(value).toLocaleString('en-US');

/** A figure is nothing if its contender did not run. */
const figure = (format) => (value, label) =>
  Number.isFinite(value) ? { value, text: format(value) + (label ? ` (${label})` : '') } : undefined;

export const rate = figure((value) => `${count(value)} rows/s`);
export const milliseconds = figure((value) => `${value.toFixed(2)} ms`);
export const share = figure((value) => value.toFixed(2));
export const bytes = figure((value) => `${count(value)} bytes`);

export const atLeast = (bound) => ({ text: `≥ ${bound.toFixed(2)}`, isMet: (ratio) => ratio >= bound });
export const atMost = (bound) => ({ text: `≤ ${bound.toFixed(2)}`, isMet: (ratio) => ratio <= bound });
export const under = (bound) => ({ text: `< ${bound.toFixed(2)}`, isMet: (ratio) => ratio < bound });

/** The cells of a row by column, or nothing without a figure. */
export function row(work, measured, baseline, target, more) {
  if (!measured) return undefined;
  const ratio = baseline && measured.value / baseline.value;
  return {
    Work: work,
    Figure: measured.text,
    Baseline: baseline?.text,
    Ratio: ratio?.toFixed(3),
    Target: target?.text,
    Result: target && baseline && (target.isMet(ratio) ? 'met' : '**missed**'),
    ...more,
  };
}
