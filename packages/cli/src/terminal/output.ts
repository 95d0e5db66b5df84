import { inspect, stripVTControlCharacters } from 'node:util';
import type { IndexInfo } from '@scout/core';
import { printable, toError } from '@scout/core/internal';
import { withFix } from './advice';

/** Writes a result to standard output. */
export function print(line: string): void {
  console.log(printable(line));
}

const writeOutput = process.stdout.write.bind(process.stdout);

/** Keeps standard output for `printJson`: what the config, the ORM or a library logs goes to standard error. */
export function reserveOutput(): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);
}

/** Bigints become strings. Errors are left out, since a failure has its `reason`. */
export function toJson(value: unknown, indent?: number): string {
  const plain = (item: unknown): unknown =>
    typeof item === 'bigint' ? String(item) : item instanceof Error ? undefined : item;
  return JSON.stringify(value, (_key, item: unknown) => plain(item), indent);
}

/** The escapes of `printable` are valid in JSON, so a reader gets the text as it was. */
export function printJson(value: unknown): void {
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  writeOutput(`${toJson(value, 2).split('\n').map(printable).join('\n')}\n`);
}

/** Writes trouble to standard error. */
export function warn(line: string): void {
  console.error(printable(line));
}

/** One line, with the stack only under the ORM's own switch for verbose output. */
export function printError(thrown: unknown): void {
  const error = toError(thrown);
  warn(
    stripVTControlCharacters(withFix(error, messageOf(error)))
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

/** Names the row of a failure. */
export function rowLabel({ entity, key }: { entity: string; key?: unknown }): string {
  return key === undefined ? `rows of ${entity}` : `${entity} ${inspect(key, { breakLength: Infinity })}`;
}

export function number(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}

export function rows(count: number): string {
  return `${number(count)} ${count === 1 ? 'row' : 'rows'}`;
}
