import type uPlot from 'uplot';
import { clock, type Format } from '../model/format';
import type { Threshold } from '../model/settings';

/** The least time that a chart spans, in seconds. */
const MIN_SPAN = 60;

/** The second and third line differ from the first by more than colour. */
const DASHES = [undefined, [5, 3], [1.5, 2.5]];

export interface Look {
  readonly lines: number;
  readonly format: Format;
  /** The top of the scale is at least this. */
  readonly top: number;
  /** Without axes. */
  readonly compact: boolean;
  readonly threshold?: Threshold;
}

/** The least of 2, 4, 6, 8 and 10 times a power of ten that holds `value`, so that its half is round too. */
function roundUp(value: number): number {
  const step = 2 * 10 ** (Math.ceil(Math.log10(value)) - 1);
  return Math.ceil(value / step) * step;
}

function drawThreshold(plot: uPlot, value: number, colour: string): void {
  if (value <= 0 || value >= (plot.scales.y?.max ?? 0)) return;
  const { ctx, bbox } = plot;
  const y = Math.round(plot.valToPos(value, 'y', true));
  ctx.save();
  ctx.strokeStyle = colour;
  ctx.globalAlpha = 0.6;
  ctx.lineWidth = devicePixelRatio;
  ctx.setLineDash([2 * devicePixelRatio, 4 * devicePixelRatio]);
  ctx.beginPath();
  ctx.moveTo(bbox.left, y);
  ctx.lineTo(bbox.left + bbox.width, y);
  ctx.stroke();
  ctx.restore();
}

/** A canvas knows no CSS, so its colours and font are read from `element`. */
export function plotOptions(element: HTMLElement, look: Look, onPoint: (index?: number) => void): uPlot.Options {
  const { lines, format, top, compact, threshold } = look;
  const style = getComputedStyle(element);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`);
  const axis = { show: !compact, stroke: colour('muted'), font: `11px ${style.fontFamily}`, ticks: { show: false } };
  return {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: compact ? [3, 0, 1, 0] : [8, 4, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, points: { size: 6 } },
    scales: {
      x: { range: ({ data: [times] }) => span(times) },
      y: { range: (_plot, _min, max) => [0, roundUp(Math.max(max || 0, top))] },
    },
    axes: [
      { ...axis, size: 22, gap: 4, space: 90, grid: { show: false }, values: timeLabels },
      {
        ...axis,
        size: 60,
        gap: 6,
        grid: { stroke: colour('line'), width: 1 },
        splits: (_plot, _axis, _min, max) => [0, max / 2, max],
        values: (_plot, values) => values.map(format),
      },
    ],
    series: [
      {},
      ...DASHES.slice(0, lines).map((dash, line) => ({
        stroke: colour(`series-${line}`),
        fill: line === 0 ? colour('series-fill') : undefined,
        width: 1.5,
        dash: dash?.map((length) => length * devicePixelRatio),
        points: { show: false },
      })),
    ],
    hooks: {
      setCursor: [({ cursor }) => onPoint(cursor.idx ?? undefined)],
      drawAxes: (['amber', 'red'] as const).map((level) => (plot: uPlot) => {
        if (threshold && !compact) drawThreshold(plot, threshold[level], colour(`${level}-mark`));
      }),
    },
  };
}

function span(times: ArrayLike<number>): [number, number] {
  const last = times[times.length - 1] ?? Date.now() / 1000;
  return [Math.min(times[0] ?? last, last - MIN_SPAN), last];
}

/** One that the right edge would cut is left out. */
function timeLabels(plot: uPlot, times: number[]): (string | null)[] {
  const fits = (time: number): boolean => plot.valToPos(time, 'x') < plot.bbox.width / devicePixelRatio - 22;
  const length = times.every((time) => time % 60 === 0) ? 'hh:mm'.length : undefined;
  return times.map((time) => (fits(time) ? clock(time * 1000).slice(0, length) : null));
}
