import { randomUUID } from 'node:crypto';
import { malformed } from './errors';

/** Parses an object or a list. The parser's own message would quote the text, which may be a document. */
export function parseAnswer<T extends object>(text: string): T {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw malformed();
  }
  if (typeof value !== 'object' || value === null) throw malformed();
  return value as T;
}

/** Whether a value holds a whole number that plain JSON does not carry exactly. */
export function holdsWideNumber(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER;
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint';
  return (Array.isArray(value) ? value : Object.values(value)).some(holdsWideNumber);
}

export function holdsNull(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value === null;
  return (Array.isArray(value) ? value : Object.values(value)).some(holdsNull);
}

/** Writes a bigint as an integer, and a wide number with an exponent so that it is read back as a number. */
export function stringifyExact(value: unknown): string {
  if (!holdsWideNumber(value)) return JSON.stringify(value) ?? 'null';
  if (typeof value === 'number') return Number.isFinite(value) ? value.toExponential() : 'null';
  if (typeof value === 'bigint') {
    if (BigInt.asIntN(64, value) !== value) throw new RangeError('It holds an integer that does not fit in 64 bits.');
    return String(value);
  }
  if (Array.isArray(value)) return `[${value.map(stringifyExact).join()}]`;
  const entries = Object.entries(value as object).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${JSON.stringify(key)}:${stringifyExact(item)}`).join()}}`;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Reads integers beyond 2^53 as bigints. A reviver sees no source text on Node 20, so they pass as marked strings. */
export function parseExact<T>(text: string): T {
  const mark = randomUUID();
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${mark}${token}"` : token,
  );
  return JSON.parse(marked, (_key, value: unknown) =>
    typeof value === 'string' && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  ) as T;
}
