import { FAULTS } from './faults';
import type { Result } from './run';

export type Row = Result & { name: string; seconds: number };

/** The counts of some runs, as two Markdown tables. */
export function report(seed: string, rows: Row[]): string {
  const columns: Record<string, (row: Row) => number> = {
    Changes: (row) => row.changes,
    Undone: (row) => row.undone,
    Faults: (row) => row.struck.length,
    Documents: (row) => row.documents,
    Differences: (row) => row.differences.length,
    Parked: (row) => row.left.failures,
    Seconds: (row) => row.seconds,
  };
  const sums = (some: Row[]) =>
    Object.values(columns).map((read) => some.reduce((sum, row) => sum + read(row), 0).toLocaleString('en-US'));
  const struck = rows.flatMap((row) => row.struck);
  const runs = [...rows.map((row) => [row.name, ...sums([row])]), ['All', ...sums(rows)]];
  const faults = Object.keys(FAULTS).map((kind) => [kind, String(struck.filter((one) => one === kind).length)]);
  return [`Seed ${seed}`, table(['Run', ...Object.keys(columns)], runs), table(['Fault', 'Times'], faults)].join(
    '\n\n',
  );
}

function table(head: string[], body: string[][]): string {
  const widths = head.map((title, at) => Math.max(title.length, ...body.map((row) => row[at]!.length)));
  const line = (cells: string[]) => `| ${cells.map((cell, at) => cell.padEnd(widths[at]!)).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}
