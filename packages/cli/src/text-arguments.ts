import type { Options } from 'yargs';

const ORM_FLAGS = ['--quiet', '-q', '--help', '-h', '--version', '-v'];
const ORM_OPTIONS = ['--config', '--contextName', '--context-name', '--context'];

/**
 * Moves all that follows a command and its first name behind `--`, except for known options. Anywhere else, yargs
 * reads `--x` and `-horror` as options and `help` as a command.
 */
export function withTextLast(argv: readonly string[], options: Record<string, Options>): string[] {
  const takesValue = new Map([
    ...ORM_FLAGS.map((name) => [name, false] as const),
    ...ORM_OPTIONS.map((name) => [name, true] as const),
    ...Object.entries(options).map(([name, { type }]) => [`--${name}`, type !== 'boolean'] as const),
  ]);
  const rest = [...argv];
  const known: string[] = [];
  const words: string[] = [];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') words.push(...rest.splice(0));
    else if (!takesValue.has(arg.replace(/=.*/s, ''))) words.push(arg);
    else known.push(arg, ...rest.splice(0, takesValue.get(arg) ? 1 : 0));
  }
  return [...words.slice(0, 2), ...known, '--', ...words.slice(2)];
}
