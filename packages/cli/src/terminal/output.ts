import { stripVTControlCharacters } from 'node:util';
import type { IndexInfo } from '@scout/core';
import { printable, toError } from '@scout/core/internal';

/** Writes a result to standard output. */
export function print(line: string): void {
  console.log(printable(line));
}

/** Writes trouble to standard error. */
export function warn(line: string): void {
  console.error(printable(line));
}

/** One line, with the stack only under the ORM's own switch for verbose output. */
export function printError(thrown: unknown): void {
  const error = toError(thrown);
  warn(
    stripVTControlCharacters(messageOf(error))
      .trim()
      .replace(/\s*\n\s*/g, ' '),
  );
  if (/^(1|t|true)$/i.test(process.env.MIKRO_ORM_CLI_VERBOSE ?? '')) error.stack?.split('\n').forEach(warn);
}

/** A refused connection to a host with several addresses has no message of its own. */
function messageOf(error: Error & { errors?: unknown; code?: unknown }): string {
  if (error.message) return error.message;
  if (Array.isArray(error.errors)) return error.errors.map((inner) => toError(inner).message).join('; ');
  return typeof error.code === 'string' ? `${error.name}: ${error.code}` : error.name;
}

export function label({ entity, index }: IndexInfo): string {
  return `'${index}' (${entity})`;
}

export function number(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}

export function rows(count: number): string {
  return `${number(count)} ${count === 1 ? 'row' : 'rows'}`;
}
