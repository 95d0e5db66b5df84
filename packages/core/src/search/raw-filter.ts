import type { Filter } from '../contracts/filter';
import type { Scalar } from '../contracts/schema';
import type { IndexMapping } from '../mapping/index-mapping';
import { toNumber } from '../mapping/values';
import { show } from '../support/options';
import { fieldError } from './fields';
import { MAX_LIST_SIZE } from './operators';

/** Cuts a filter in the engine's own syntax at its `?` placeholders. A `?` between backticks is text. */
export function rawFilter(mapping: IndexMapping, text: string, values: readonly unknown[]): Filter {
  const parts = [''];
  for (const [piece] of text.matchAll(/`[^`]*`|[^]/g)) parts.push(piece === '?' ? '' : `${parts.pop()}${piece}`);
  if (text.trim() === '') throw fieldError(mapping, '', 'the raw filter is empty. Leave it out.');
  if (parts.length - 1 !== values.length) {
    throw fieldError(
      mapping,
      '',
      `the raw filter has ${parts.length - 1} placeholders, and ${values.length} values were given.`,
    );
  }
  const scalar = (value: unknown): Scalar => {
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'bigint' || ((typeof value === 'number' || value instanceof Date) && Number.isFinite(+value)))
      return toNumber(value);
    throw fieldError(
      mapping,
      '',
      `a placeholder takes a string, number, boolean or date, or a list of 1 to ${MAX_LIST_SIZE} of them, not ${show(value)}.`,
    );
  };
  const isList = (value: unknown): value is unknown[] =>
    Array.isArray(value) && value.length > 0 && value.length <= MAX_LIST_SIZE;
  return {
    op: 'raw',
    parts,
    values: Array.from(values, (value) => (isList(value) ? Array.from(value, scalar) : scalar(value))),
  };
}
