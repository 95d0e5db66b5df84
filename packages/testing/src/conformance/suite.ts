import { ConfigurationError, type Engine, type StateStore } from '@scout/core';
import { checkOptions, is } from '@scout/core/internal';
import { curationCases } from './cases/curations';
import { distinctCases } from './cases/distinct';
import { documentCases } from './cases/documents';
import { encodingCases } from './cases/encoding';
import { facetNumberCases } from './cases/facet-numbers';
import { facetCases } from './cases/facets';
import { filterCases } from './cases/filters';
import { geoCases } from './cases/geo';
import { groupCases } from './cases/groups';
import { highlightCases } from './cases/highlights';
import { indexCases } from './cases/indexes';
import { lifecycleCases } from './cases/lifecycle';
import { limitCases } from './cases/limits';
import { manyCases } from './cases/many';
import { migrationCases } from './cases/migrations';
import { noteCases } from './cases/notes';
import { orderCases } from './cases/order';
import { randomFilterCases } from './cases/random-filters';
import { readingCases } from './cases/reading';
import { receiptCases } from './cases/receipts';
import { referenceCases } from './cases/references';
import { relevanceCases } from './cases/relevance';
import { removalCases } from './cases/removal';
import { textCases } from './cases/text';
import { validationCases } from './cases/validation';
import { valueCases } from './cases/values';
import { vectorCases } from './cases/vectors';
import { wordFilterCases } from './cases/word-filters';
import { Sandbox, type Case, type Need } from './sandbox';

export interface ConformanceOptions {
  /** Names the engine in the test report. */
  name: string;
  /** Called once for each case, and the engine is closed after it. Indexes that it already holds are left alone. */
  engine: () => Engine | Promise<Engine>;
  /** Gives a state store to hold to its contract, in place of the engine's own. */
  state?: () => StateStore | Promise<StateStore>;
  /** The test runner's `describe`. By default the global one. */
  describe?: (name: string, body: () => void) => unknown;
  /** The test runner's `test`. By default the global one. */
  test?: Declare & { skip?: Declare };
  /**
   * For a server that is too old for some cases. Where it gives what a case needs, such as `'version 2'`, the case is
   * declared with `test.skip`, and its name ends in `[needs: version 2]`.
   */
  skip?: (item: { name: string; needs: readonly Need[] }) => string | undefined;
}

type Declare = (name: string, body: () => Promise<void>) => unknown;

const TOPICS: Readonly<Record<string, readonly Case[]>> = {
  indexes: indexCases,
  validation: validationCases,
  encoding: encodingCases,
  documents: documentCases,
  receipts: receiptCases,
  'deleting and scanning': removalCases,
  text: textCases,
  filters: [...filterCases, ...randomFilterCases, ...wordFilterCases],
  'exact values': valueCases,
  'order and pages': orderCases,
  limits: limitCases,
  'one hit for each value': distinctCases,
  facets: [...facetCases, ...facetNumberCases],
  highlights: highlightCases,
  groups: groupCases,
  geo: geoCases,
  vectors: vectorCases,
  references: referenceCases,
  relevance: [...relevanceCases, ...curationCases],
  'several searches': manyCases,
  notes: noteCases,
  collections: lifecycleCases,
  'schema changes': migrationCases,
  'reading by key': readingCases,
};

/**
 * Declares the tests that hold an engine to the `Engine` contract, in any runner that has `describe` and `test`.
 * A case that needs a capability, generations, a state store or `read` is not run on an engine without it. It shows as skipped in
 * `node:test`. Jest cannot skip a test once it has begun, so there it shows as passed unless `skip` names it. Some
 * cases write 12,000 documents or send hundreds of searches, so allow a test about a minute.
 *
 * @example
 * engineConformance({ name: 'my engine', engine: () => myEngine({ url }) });
 */
export function engineConformance(options: ConformanceOptions): void {
  checkOptions('engineConformance()', options, {
    name: is.text,
    engine: is.function,
    state: is.function,
    describe: is.function,
    test: is.function,
    skip: is.function,
  });
  const globals = globalThis as Pick<ConformanceOptions, 'describe' | 'test'>;
  const { name, engine, state, skip, describe = globals.describe, test = globals.test } = options;
  if (!name || !engine) throw new ConfigurationError("engineConformance(): give the options 'name' and 'engine'.");
  if (!describe || !test) {
    throw new ConfigurationError(
      "engineConformance(): there is no global 'describe' and 'test'. Pass your test runner's as options.",
    );
  }
  if (skip && !test.skip)
    throw new ConfigurationError("engineConformance(): the option 'skip' needs a 'test' that has 'test.skip'.");

  describe(`${name} keeps the engine contract`, () => {
    for (const [topic, cases] of Object.entries(TOPICS)) {
      describe(topic, () => {
        for (const item of cases) {
          const title = item.needs ? `${item.name} (needs ${item.needs.join(', ')})` : item.name;
          // With a declared parameter Jest would wait for a `done` callback.
          const body = async (...context: unknown[]): Promise<void> =>
            runCase(item, new Sandbox(await engine(), await state?.()), context[0] as RunnerContext);
          const needed = skip?.({ name: item.name, needs: item.needs ?? [] });
          if (needed) test.skip?.(`${title} [needs: ${needed}]`, body);
          else test(title, body);
        }
      });
    }
  });
}

type RunnerContext = { skip?: (reason: string) => void } | undefined;

async function runCase({ needs = [], run }: Case, sandbox: Sandbox, context: RunnerContext): Promise<void> {
  try {
    const lacking = needs.filter((need) => !sandbox.has(need));
    if (lacking.length > 0) context?.skip?.(`${sandbox.engine.name} does not declare ${lacking.join(', ')}`);
    else await run(sandbox);
  } catch (error) {
    // The failure of the case says more than one of cleaning up after it.
    await sandbox.dispose().catch(() => undefined);
    throw error;
  }
  await sandbox.dispose();
}
