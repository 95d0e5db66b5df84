import { isPlainObject } from '../support/options';

function withoutBigints(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return value.map(withoutBigints);
  if (!isPlainObject(value) || 'toJSON' in value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutBigints(item)]));
}

/** Lets a result pass `JSON.stringify`, which has no form for a bigint. The ORM writes one as a string, too. */
export function withJson<T extends object>(result: T, shown: (copy: T) => object = (copy) => copy): T {
  return Object.defineProperty(result, 'toJSON', { value: () => withoutBigints(shown({ ...result })) });
}
