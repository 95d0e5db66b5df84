import assert from 'node:assert';
import { inspect } from 'node:util';

/** Asserts deep equality. `what` and `subject` head the message, above the difference. */
export function assertSame(actual: unknown, expected: unknown, what: string, subject?: unknown): void {
  try {
    assert.deepStrictEqual(copy(actual), copy(expected));
  } catch (error) {
    const shown = subject === undefined ? '' : ` ${inspect(subject, { depth: 12, maxArrayLength: 20 })}`;
    assert.fail(`Not as the contract says: ${what}${shown}\n${(error as Error).message}`);
  }
}

export function assertSameIds(
  actual: readonly string[],
  expected: readonly string[],
  what: string,
  subject?: unknown,
): void {
  assertSame(actual.toSorted(), expected.toSorted(), what, subject);
}

/** Evens out prototypes. Under Jest, what Node itself makes has other ones than what the test makes. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, copy);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}
