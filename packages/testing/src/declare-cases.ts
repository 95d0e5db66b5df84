import { ConfigurationError } from '@scout/core';
import { checkOptions, is, type Rule } from '@scout/core/internal';

type Declare = (name: string, body: () => Promise<void>) => unknown;

/** How a conformance suite reaches the test runner. */
export interface RunnerOptions<Need> {
  /** Names what is tested in the report. */
  name: string;
  /** The test runner's `describe`. By default the global one. */
  describe?: (name: string, body: () => void) => unknown;
  /** The test runner's `test`. By default the global one. */
  test?: Declare & { skip?: Declare };
  /**
   * Where it gives what a case lacks, such as `'version 2'` of a server, the case is declared with `test.skip`, and
   * its name ends in `[needs: version 2]`.
   */
  skip?: (item: { name: string; needs: readonly Need[] }) => string | undefined;
}

const RULES = { name: is.text, describe: is.function, test: is.function, skip: is.function };

/** Declares a test for each case. If `run` cannot run a case, it gives the reason. */
export function declareCases<Need extends string, Case extends { name: string; needs?: readonly Need[] }>(
  subject: 'engine' | 'queue',
  options: RunnerOptions<Need>,
  rules: Readonly<Record<string, Rule>>,
  topics: Readonly<Record<string, readonly Case[]>>,
  run: (item: Case) => Promise<string | undefined>,
): void {
  const call = `${subject}Conformance()`;
  checkOptions(call, options, { ...RULES, ...rules });
  const globals = globalThis as Pick<RunnerOptions<Need>, 'describe' | 'test'>;
  const { name, skip, describe = globals.describe, test = globals.test } = options;
  if (!name || !Reflect.get(options, subject))
    throw new ConfigurationError(`${call}: give the options 'name' and '${subject}'.`);
  if (!describe || !test)
    throw new ConfigurationError(
      `${call}: there is no global 'describe' and 'test'. Pass your test runner's as options.`,
    );
  if (skip && !test.skip)
    throw new ConfigurationError(`${call}: the option 'skip' needs a 'test' that has 'test.skip'.`);

  const declare = (item: Case): void => {
    const title = item.needs ? `${item.name} (needs ${item.needs.join(', ')})` : item.name;
    // With a declared parameter Jest would wait for a `done` callback.
    const body = async (...context: unknown[]): Promise<void> => {
      const reason = await run(item);
      const runner = context[0] as { skip?: (reason: string) => void } | undefined;
      if (reason) runner?.skip?.(reason);
    };
    const needed = skip?.({ name: item.name, needs: item.needs ?? [] });
    if (needed) test.skip?.(`${title} [needs: ${needed}]`, body);
    else test(title, body);
  };
  describe(`${name} keeps the ${subject} contract`, () => {
    for (const [topic, cases] of Object.entries(topics)) describe(topic, () => cases.forEach(declare));
  });
}
