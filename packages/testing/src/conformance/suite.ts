import type { Engine, StateStore } from '@scout/core';
import { is } from '@scout/core/internal';
import { declareCases, type RunnerOptions } from '../declare-cases';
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

export interface ConformanceOptions extends RunnerOptions<Need> {
  /** Called once for each case, and the engine is closed after it. Indexes that it already holds are left alone. */
  engine: () => Engine | Promise<Engine>;
  /** Gives a state store to hold to its contract, in place of the engine's own. */
  state?: () => StateStore | Promise<StateStore>;
}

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
  declareCases('engine', options, { engine: is.function, state: is.function }, TOPICS, async (item: Case) =>
    runCase(item, new Sandbox(await options.engine(), await options.state?.())),
  );
}

async function runCase({ needs = [], run }: Case, sandbox: Sandbox): Promise<string | undefined> {
  const lacking = needs.filter((need) => !sandbox.has(need));
  try {
    if (lacking.length === 0) await run(sandbox);
  } catch (error) {
    // The failure of the case says more than one of cleaning up after it.
    await sandbox.dispose().catch(() => undefined);
    throw error;
  }
  await sandbox.dispose();
  return lacking.length > 0 ? `${sandbox.engine.name} does not declare ${lacking.join(', ')}` : undefined;
}
