import { printable } from '@scout/core/internal';
import truncate from 'cli-truncate';
import stringWidth from 'string-width';

const GAP = '  ';
/** A column is left out sooner than cut to less. */
const NARROWEST = 10;

export interface Column {
  readonly heading: string;
  readonly cells: readonly string[];
  readonly alignRight?: boolean;
}

/** Lays columns out in `room` cells of a terminal, and names the last ones where they did not fit. */
export function table(columns: readonly Column[], room: number): { lines: string[]; leftOut: string[] } {
  const texts = columns.map(({ heading, cells }) => [heading, ...cells].map(printable));
  const widths = fit(
    texts.map((column) => Math.max(...column.map((text) => stringWidth(text)))),
    room,
  );
  const drawn = widths.map((width, at) => {
    const [heading = '', ...cells] = (texts[at] ?? []).map((text) => cell(text, width, columns[at]?.alignRight));
    return [heading, '─'.repeat(width), ...cells];
  });
  const line = (row: number): string => drawn.map((column) => column[row]).join(GAP);
  return {
    lines: (drawn[0] ?? []).map((_, row) => line(row).trimEnd()),
    leftOut: columns.slice(widths.length).map(({ heading }) => heading),
  };
}

/** Cuts the widest columns first. The first one stays whole if it fits at all. */
function fit([first = 0, ...others]: readonly number[], room: number): number[] {
  const capped = (cap: number): number[] => others.map((width) => Math.min(width, cap));
  const fits = (cap: number): boolean => capped(cap).reduce((sum, width) => sum + GAP.length + width, first) <= room;
  if (fits(Infinity)) return [first, ...others];
  while (others.length > 0 && !fits(NARROWEST)) others.pop();
  let cap = room;
  while (cap > NARROWEST && !fits(cap)) cap--;
  return [Math.min(first, room), ...capped(cap)];
}

function cell(text: string, width: number, alignRight = false): string {
  const cut = stringWidth(text) > width ? truncate(text, width) : text;
  const padding = ' '.repeat(Math.max(0, width - stringWidth(cut)));
  return alignRight ? padding + cut : cut + padding;
}
