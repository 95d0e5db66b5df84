import type { SearchDocument } from '@scout/core';
import type { Connection } from './connection';
import { decode } from './documents';
import { allow, malformed, NodeFailure, unavailable } from './errors';
import { holdsWideNumber, parseAnswer, parseExact } from './json';
import type { Layout } from './layout';

const BATCH_SIZE = 1000;

/**
 * Streams an export, which reads a snapshot. Hidden fields are taken out here: with `exclude_fields` the server fails
 * at the first document that was deleted since the export began.
 */
export async function* scan(connection: Connection, layout: Layout): AsyncGenerator<SearchDocument[]> {
  const action = `export '${layout.name}'`;
  const path = `/collections/${layout.name}/documents/export`;
  let batch: SearchDocument[] = [];
  try {
    for await (const line of linesOf(connection.stream({ action, method: 'get', path }))) {
      if (batch.push(parseLine(layout, line)) < BATCH_SIZE) continue;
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
function parseLine(layout: Layout, line: string): SearchDocument {
  const document = decode(layout, parseAnswer<SearchDocument>(line));
  if (typeof document.id !== 'string') throw malformed();
  return holdsWideNumber(document) ? decode(layout, parseExact(line)) : document;
}
