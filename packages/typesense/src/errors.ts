import { EngineError, EngineUnavailableError, QueryError } from '@scout/core';
import { GENERATION_MARK } from './storage/format';

/** A refusal that a caller may know what to do with, such as a 404. */
export class Refusal extends EngineError {
  readonly status: number;
  readonly reason: string;

  constructor(action: string, status: number, reason: string) {
    const hint = status === 401 ? ' Check the API key, and the actions and collections that it allows.' : '';
    super(`Typesense refused to ${action} (${status}): ${reason}${hint}`);
    this.status = status;
    this.reason = reason;
  }
}

/** Why one node gave no usable answer. It never leaves the connection, which goes on to the next node. */
export class NodeFailure extends Error {}

export function malformed(): NodeFailure {
  return new NodeFailure('the answer is incomplete or malformed');
}

/** For `catch`: turns a refusal with one of these statuses into `undefined`. */
export function allow(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof Refusal && statuses.includes(error.status)) return undefined;
    throw error;
  };
}

/** A server that is out of disk or memory, or was told to skip writes, answers 422. */
export function mayPass(status: number, reason: string): boolean {
  if (status === 422) return /running out of resource|skipping writes/i.test(reason);
  return status >= 500 || status === 408 || status === 429;
}

/** Makes a server's words fit for a message: one short line, without the input that a JSON error quotes. */
export function tidy(reason: unknown): string {
  if (typeof reason !== 'string' || reason === '') return 'It gave no reason.';
  return reason
    .replace(/; last read: .*/s, '.')
    .replace(/\p{Cc}+/gu, ' ')
    .slice(0, 400);
}

export function unavailable(action: string, why: string): EngineUnavailableError {
  return new EngineUnavailableError(`Typesense could not ${action}: ${why}`);
}

export function foreignCollection(index: string, collection: string): EngineError {
  const what = collection === index ? 'is a collection' : `leads to the collection '${collection}'`;
  return new EngineError(
    `In Typesense, '${index}' ${what} that mikro-orm-scout did not create, so it is left as it is. ` +
      wayOut(index, collection),
  );
}

export function notAnAlias(index: string): EngineError {
  return new EngineError(
    `In Typesense, '${index}' is a collection and not an alias, so no other can be swapped in for it. ` +
      wayOut(index, index),
  );
}

/** Without the snapshot, a server that replays its log can refuse the alias, because the collection is back. */
function wayOut(index: string, collection: string): string {
  if (index.includes(GENERATION_MARK)) return `Copy it to another name, and then send DELETE /collections/${index}.`;
  const free =
    collection === index
      ? `save what your database does not hold (GET /collections/${index}, GET /collections/${index}/documents/export, ` +
        `its synonyms and curations), send DELETE /collections/${index} and then POST /operations/snapshot`
      : `send DELETE /aliases/${index}, which leaves '${collection}' whole`;
  return (
    "Give the index another 'name' or a 'prefix', run `scout:import`, and then point other clients at the new name. " +
    `Or keep the name, with searches short until the import ends: ${free}, and run \`scout:import\`.`
  );
}

export function missingCollection(index: string, collection: string): EngineError {
  return new EngineError(
    `Typesense has no collection '${collection}' for the index '${index}'. scout:status shows the live one.`,
  );
}

export function newerFormat(index: string, found: number, known: number): EngineError {
  return new EngineError(
    `The Typesense index '${index}' is in stored format ${found}, and this version of mikro-orm-scout knows ` +
      `format ${known}. Upgrade the package. To stay on this version, run \`scout:delete-index\` and then \`scout:import\`.`,
  );
}

export function missingField(index: string, field: string): EngineError {
  return new EngineError(
    `The Typesense index '${index}' lacks the field '${field}', or does not have it as the mapping declares it. ` +
      'Run `scout:migrate` to bring the index up to date.',
  );
}

/** The field that a refused search or filter named and the collection lacks. */
export function fieldMissedBy(error: unknown): string | undefined {
  if (!(error instanceof Refusal)) return undefined;
  return /(?:field named|^Could not find|^Field) `(.+?)` (?:in the schema|field in the schema|is marked as a non-indexed)/.exec(
    error.reason,
  )?.[1];
}

/** The limit is the server's to judge, since an operator can raise it. */
export function tooManyClauses(index: string, error: unknown): QueryError | undefined {
  if (!(error instanceof Refusal) || !/too many operations|^Filter expression is not valid/.test(error.reason))
    return undefined;
  return new QueryError(
    `The filter on '${index}' has more conditions than Typesense takes: 50, unless the server runs with a higher ` +
      '--filter-by-max-ops. A list in $in or $nin counts as one, whatever its length.',
  );
}
