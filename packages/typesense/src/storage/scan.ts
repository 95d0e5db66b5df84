import type { SearchDocument } from '@scout/core';
import type { Connection } from '../connection/connection';
import { allow, malformed, NodeFailure, unavailable } from '../errors';
import { holdsWideNumber, parseAnswer, parseExact } from '../json';
import { pathOf } from './collections';
import { decode } from './documents';
import type { Layout } from './layout';

const BATCH_SIZE = 1000;

/** Hidden fields are taken out here: with `exclude_fields` the server fails at a document deleted since it began. */
export function scan(connection: Connection, layout: Layout): AsyncGenerator<SearchDocument[]> {
  return exported(connection, layout.target, (line) => {
    const document = decode(layout, parseDocument(line));
    return holdsWideNumber(document) ? decode(layout, parseExact(line)) : document;
  });
}

/** Streams an export, which reads a snapshot. A missing collection is an empty one. */
export async function* exported(
  connection: Connection,
  collection: string,
  parse = parseDocument,
): AsyncGenerator<SearchDocument[]> {
  const action = `export '${collection}'`;
  const path = `${pathOf(collection)}/documents/export`;
  let batch: SearchDocument[] = [];
  try {
    for await (const line of linesOf(connection.stream({ action, method: 'get', path }))) {
      if (batch.push(parse(line)) < BATCH_SIZE) continue;
      yield batch;
      batch = [];
    }
  } catch (error) {
    if (error instanceof NodeFailure) throw unavailable(action, error.message);
    allow(404)(error);
  }
  if (batch.length > 0) yield batch;
}

async function* linesOf(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let rest = '';
  for await (const chunk of chunks) {
    const lines = chunk.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield* lines.filter(Boolean);
  }
  if (rest) yield rest;
}

/** A server that cannot read a document puts an error in its place. */
function parseDocument(line: string): SearchDocument {
  const document = parseAnswer<SearchDocument>(line);
  if (typeof document.id !== 'string') throw malformed();
  return document;
}
