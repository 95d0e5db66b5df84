import assert from 'node:assert';
import { inspect, isDeepStrictEqual } from 'node:util';
import { EngineError, EngineUnavailableError } from '@scout/core';

const SHOWN = 20;

/** Asserts deep equality. `what` and `subject` head the message. */
export function assertSame(actual: unknown, expected: unknown, what: string, subject?: unknown): void {
  if (isSame(actual, expected)) return;
  const heading = `Not as the contract says: ${what}${subject === undefined ? '' : ` ${print(subject)}`}`;
  assert.fail(`${heading}\n${difference(actual, expected)}`);
}

export function assertSameIds(
  actual: readonly string[],
  expected: readonly string[],
  what: string,
  subject?: unknown,
): void {
  assertSame(actual.toSorted(), expected.toSorted(), what, subject);
}

/** Asserts that a call fails with an `EngineError` that is not one to retry. */
export async function assertRefused(call: Promise<unknown>, what: string, message = /./): Promise<void> {
  const outcome = await call.catch((error: unknown) => error);
  if (outcome instanceof EngineError && !(outcome instanceof EngineUnavailableError) && message.test(outcome.message))
    return;
  assert.fail(
    `Not as the contract says: ${what}\nExpected: an EngineError like ${message}\nReceived: ${print(outcome)}`,
  );
}

/** Of two long lists it shows where they first part: a full diff of thousands of documents takes many seconds. */
function difference(actual: unknown, expected: unknown): string {
  if (!Array.isArray(actual) || !Array.isArray(expected) || Math.max(actual.length, expected.length) <= SHOWN) {
    return `Expected: ${print(expected)}\nReceived: ${print(actual)}`;
  }
  let at = 0;
  while (at < actual.length && isSame(actual[at], expected[at])) at++;
  const lengths = `Expected ${expected.length} items and received ${actual.length}. From position ${at}:`;
  return `${lengths}\n${difference(actual.slice(at, at + 3), expected.slice(at, at + 3))}`;
}

function print(value: unknown): string {
  return inspect(value, { depth: 16, maxArrayLength: SHOWN, maxStringLength: 200 });
}

function isSame(actual: unknown, expected: unknown): boolean {
  return isDeepStrictEqual(copy(actual), copy(expected));
}

/** Evens out prototypes. Under Jest, what Node itself makes has other ones than what the test makes. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, copy);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}
