import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import { scheme } from '../data/preferences';
import { useStore } from '../data/store';
import { plotOptions, type Look } from './plot';

interface Props extends Look {
  /** Says in words what the chart shows. */
  label: string;
  data: uPlot.AlignedData;
  /** Tells which sample the pointer is over. */
  onPoint: (index?: number) => void;
}

export function Chart({ label, data, onPoint, ...look }: Props): VNode {
  const box = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);
  const theme = useStore(scheme);

  useLayoutEffect(() => {
    const element = box.current!;
    const made = new uPlot(plotOptions(element, look, onPoint), data, element);
    const observer = new ResizeObserver(() => made.setSize({ width: element.clientWidth, height: made.height }));
    observer.observe(element);
    plot.current = made;
    return () => {
      observer.disconnect();
      made.destroy();
    };
  }, [theme, look.threshold]);

  useLayoutEffect(() => plot.current?.setData(data), [data]);

  return <div ref={box} class="chart" role="img" aria-label={label} />;
}
