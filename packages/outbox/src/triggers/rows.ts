import type { Effect } from './effects';

export const ROW_EVENTS = ['insert', 'update', 'delete'] as const;

/** How a database whose triggers run for each row writes its parts. */
export interface RowSyntax {
  /** A condition: the column is not exactly what it was. */
  differs(column: string): string;
  /** A statement that queues `effect` with the key in `row`, if all the conditions hold. */
  queue(effect: Effect, row: 'old' | 'new', conditions: readonly string[]): string;
}

export function anyDiffers(syntax: RowSyntax, columns: readonly string[]): string {
  return `(${columns.map((column) => syntax.differs(column)).join(' or ')})`;
}

/** The statements of a trigger that runs for each row. */
export function rowStatements(
  syntax: RowSyntax,
  effects: readonly Effect[],
  event: (typeof ROW_EVENTS)[number],
): string[] {
  return effects.flatMap((effect) => {
    if (event !== 'update') return effect.existence ? syntax.queue(effect, event === 'insert' ? 'new' : 'old', []) : [];
    const key = effect.key.map(({ name }) => name);
    const after = syntax.queue(effect, 'new', effect.watched ? [anyDiffers(syntax, effect.watched)] : []);
    return key.length > 0 ? [syntax.queue(effect, 'old', [anyDiffers(syntax, key)]), after] : after;
  });
}
