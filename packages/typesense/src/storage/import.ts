import type { Connection } from '../connection/connection';
import type { Request } from '../connection/node';
import { malformed, NodeFailure, type Refusal } from '../errors';
import { parseAnswer } from '../json';
import { pathOf } from './collections';

/** Imports lines of JSON, and gives for each its refusal, if it has one. A line whose trouble may pass fails them all. */
export async function importLines(
  connection: Connection,
  { collection, action, query }: Pick<Request, 'action' | 'query'> & { collection: string },
  lines: readonly string[],
): Promise<(Refusal | undefined)[]> {
  if (lines.length === 0) return [];
  const read = (body: string): (Refusal | undefined)[] => {
    const answers = body.trimEnd().split('\n');
    if (answers.length !== lines.length) throw malformed();
    return answers.map((text) => {
      if (text === '{"success":true}') return undefined;
      const { success, code, error } = parseAnswer<{ success?: unknown; code?: number; error?: unknown }>(text);
      if (success === true) return undefined;
      if (success !== false) throw malformed();
      const failure = connection.failure(action, code ?? 400, error);
      if (failure instanceof NodeFailure) throw failure;
      return failure;
    });
  };
  const path = `${pathOf(collection)}/documents/import`;
  return connection.send({ action, method: 'post', path, query, body: lines.join('\n') }, read);
}
