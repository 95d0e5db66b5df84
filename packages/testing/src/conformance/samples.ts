/** Strings that a search engine is tempted to take for one another, or for syntax. */
export const AWKWARD_STRINGS: readonly string[] = [
  ...['acme-1', 'acme1', 'ACME-1', 'acme 1', 'acme-10', 'acme', 'ac*', 'abc', 'abc*', 'abcd'],
  ...['C', 'C++', 'C#', 'c', '-5', '5', '05', '5.0', 'a.b@x.com', 'ab@xcom'],
  ...['', ' ', ' a', 'a ', 'a', '---', '*', '%', '_', 'null', 'true'],
  ...['Smith (Jr)', 'Smith Jr', 'A && B', 'A || B', 'a, b', 'b', '[x]', 'x', '!=x', '>1', '1..9', 'a:b'],
  ...['`', '``', 'a`b', '`a`', 'a` || id:*', 'a`) || (id:!=`', 'a\\', '\\', '\\`', '"', '""', '"a"', "'", "a' OR '1"],
  ...['a\nb', 'a\tb', 'a b', 'a\0b', 'a\0c', '\0', '~', '~5', '~~5'],
  ...['café', 'cafe\u0301', 'cafe', 'ß', 'ss', '東京', '東京都', '😀', '😁'],
  ...['x'.repeat(100), `${'x'.repeat(100)}a`, `${'x'.repeat(100)}b`, `${'y'.repeat(5000)}a`, `${'y'.repeat(5000)}b`],
];

/** Safe ids that a URL, a route or a filter may misread. */
export const AWKWARD_IDS: readonly string[] = [
  ...['A', 'a', 'a.b', 'ab', 'a-b', 'a_b', '~2A', '~2a', '~', '.', '..', '-', '_'],
  ...['export', 'import', 'search', '-5', '5', '05', '5.0', '1..9', '0', 'null', '__proto__'],
  ...[`${'x'.repeat(150)}a`, `${'x'.repeat(150)}b`],
];

/** In ascending order. Neighbours are one number to a 32-bit float, or to a careless printer. */
export const AWKWARD_FLOATS: readonly number[] = [
  ...[-1e30, -16777217, -16777216, -0.5, -1e-7, 0, 1e-7, 0.1, 0.3, 0.30000000000000004, 1, 19.99, 19.990000000000002],
  ...[16777216, 16777217, 1e21, 1.2345678901234567e30],
];

/** In ascending order. Those beyond 2^53 are bigints, as the contract has it. */
export const AWKWARD_INTEGERS: readonly (number | bigint)[] = [
  ...[-(2n ** 63n), -(2n ** 53n) - 2n, -(2n ** 53n) - 1n, -(2 ** 31) - 1, -5, 0, 5, 2 ** 31, 2 ** 32 + 5],
  ...[2 ** 53 - 1, 2n ** 53n + 1n, 2n ** 53n + 2n, 2n ** 53n + 3n, 2n ** 63n - 2n, 2n ** 63n - 1n],
];
