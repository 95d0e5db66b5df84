import { CAPABILITIES } from '@scout/core/internal';
import type { Capability, Engine } from 'mikro-orm-scout';

export interface Column {
  title: string;
  engine: Pick<Engine, 'capabilities' | 'since'>;
  /** The server's major version, for an engine that has a server. */
  major?: number;
}

/** The table of docs/capabilities.md, laid out as prettier leaves it. */
export function capabilityTable(columns: readonly Column[]): string {
  const head = ['Feature', 'Capability', ...columns.map(({ title }) => title)];
  const body = Object.entries(CAPABILITIES).map(([name, feature]) => [
    feature,
    `\`${name}\``,
    ...columns.map((column) => (supports(column, name as Capability) ? 'yes' : 'no')),
  ]);
  const widths = head.map((title, at) => Math.max(title.length, ...body.map((row) => row[at]!.length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at]!)).join(' | ')} |\n`)
    .join('');
}

function supports({ engine, major = Infinity }: Column, capability: Capability): boolean {
  return engine.capabilities.has(capability) && parseFloat(engine.since?.[capability] ?? '0') <= major;
}
