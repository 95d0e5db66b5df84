import { randomUUID } from 'node:crypto';
import { EngineError, type Notes } from '@scout/core';
import { show } from '@scout/core/internal';
import type { Connection } from '../connection/connection';
import type { Request } from '../connection/node';
import { allow, malformed, newerFormat, unavailable } from '../errors';
import { parseAnswer } from '../json';
import { Transport } from '../search/transport';
import { pathOf } from '../storage/collections';
import { FORMAT, noteId, notesName } from '../storage/format';
import { idFilters } from '../storage/id-filters';
import { importLines } from '../storage/import';
import { checkIndexName } from '../storage/layout';
import { PLAIN_SEARCH } from './stored';

interface Note {
  id: string;
  format: number;
  kind: string;
  key: string;
  value: string;
  /** Tells which call of `add` stored it. */
  token?: string;
}

/** Notes are the documents of `<index>@notes`. Only their kind is indexed, so the rest stays on disk. */
export class TypesenseNotes implements Notes {
  readonly #connection: () => Connection;

  constructor(connection: () => Connection) {
    this.#connection = connection;
  }

  get(index: string, kind: string, id: string): Promise<string | undefined> {
    return this.#onLeader(async (connection) => (await find(connection, index, noteId(kind, id)))?.value);
  }

  list(index: string, kind: string, limit: number): Promise<Map<string, string>> {
    return this.#onLeader(async (connection) => {
      const collection = notesName(checkIndexName(index));
      const search = { ...PLAIN_SEARCH, collection, filter_by: `kind:=${checkKind(kind)}`, per_page: limit };
      const hits = (await new Transport(connection).send([search])).flatMap(({ result }) => result.hits ?? []);
      return new Map(hits.map((hit) => checked(index, hit.document)).map(({ key, value }) => [key, value]));
    });
  }

  add(index: string, kind: string, id: string, value: string): Promise<boolean> {
    return this.#onLeader(async (connection) => {
      const body = { ...noteOf(kind, id, value), token: randomUUID() };
      const send = (): Promise<object | undefined> =>
        connection.json({ ...requestTo(index, 'post', ''), body }).catch(allow(409));
      if (await creating(connection, index, send)) return true;
      // A node may have stored it and failed to say so, after which the next one sees a conflict.
      return (await find(connection, index, body.id))?.token === body.token;
    });
  }

  put(index: string, kind: string, notes: ReadonlyMap<string, string>): Promise<void> {
    return this.#onLeader(async (connection) => {
      const lines = [...notes].map(([id, value]) => JSON.stringify(noteOf(kind, id, value)));
      const collection = notesName(checkIndexName(index));
      const request = { collection, action: `write the notes of '${index}'`, query: { action: 'upsert' } };
      await creating(connection, index, async () => {
        const refusal = (await importLines(connection, request, lines)).find(Boolean);
        if (refusal) throw refusal;
      });
    });
  }

  delete(index: string, kind: string, ids: readonly string[]): Promise<void> {
    return this.#onLeader(async (connection) => {
      for (const query of idFilters(ids.map((id) => noteId(kind, id)))) {
        await connection.json({ ...requestTo(index, 'delete', ''), query }).catch(allow(404));
      }
    });
  }

  #onLeader<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    const connection = this.#connection();
    return connection.viaLeader(() => work(connection));
  }
}

async function find(connection: Connection, index: string, id: string): Promise<Note | undefined> {
  const read = (body: string): object => {
    const note = parseAnswer(body);
    if (!('id' in note)) throw malformed();
    return note;
  };
  const note = await connection.send(requestTo(index, 'get', `/${id}`), read).catch(allow(404));
  return note && checked(index, note);
}

/** Runs a write, and once more after making the collection if that is missing. */
function creating<T>(connection: Connection, index: string, write: () => Promise<T>): Promise<T> {
  return write().catch(async (error: unknown) => {
    allow(404)(error);
    const action = `create the notes of '${index}'`;
    const body = { name: notesName(index), fields: [{ name: 'kind', type: 'string' }] };
    await connection.json({ action, method: 'post', path: '/collections', body }).catch(allow(409));
    return write().catch((again: unknown) => {
      allow(404)(again);
      throw unavailable(action, 'they were deleted as soon as they were created');
    });
  });
}

function requestTo(index: string, method: Request['method'], rest: string): Request {
  const action = `${method === 'get' ? 'read' : 'write'} the notes of '${index}'`;
  return { action, method, path: `${pathOf(notesName(checkIndexName(index)))}/documents${rest}` };
}

function noteOf(kind: string, key: string, value: string): Note {
  return { id: noteId(kind, key), format: FORMAT, kind: checkKind(kind), key, value };
}

function checked(index: string, document: object): Note {
  const note = document as Note;
  if (note.format > FORMAT) throw newerFormat(index, note.format, FORMAT);
  return note;
}

function checkKind(kind: string): string {
  if (/^[a-z]+$/.test(kind)) return kind;
  throw new EngineError(`${show(kind)} cannot be a kind of note. Use lower-case letters.`);
}
