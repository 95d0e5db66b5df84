import type { Connection } from '../connection/connection';
import { allow, foreignCollection, malformed, missingField, newerFormat } from '../errors';
import { parseAnswer } from '../json';
import { collectionSchema, fieldsBeside, type DeclaredField } from './collection-schema';
import { EXACT, firstCollection, FORMAT, GENERATION_MARK, generationOf, METADATA_KEY, notesName } from './format';
import { isUsersOwn, type Layout } from './layout';
import { bindReferences } from './references';
import { snapshotReferences } from './snapshot';

/** A collection as the server describes it. */
export interface Collection {
  name: string;
  num_documents: number;
  fields: DeclaredField[];
  metadata?: { [METADATA_KEY]?: OwnMetadata; [key: string]: unknown };
  [option: string]: unknown;
}

/** What this package records in a collection's metadata, as docs/formats.md describes it. */
interface OwnMetadata {
  format: number;
  filterable?: string[];
  fields?: string[];
  settled?: boolean;
  marker?: string;
}

interface Alias {
  name: string;
  collection_name: string;
}

/** How long a look at a collection is trusted, since another process may replace it. */
const TRUST_MS = 60_000;

/** The collections behind the indexes, and their aliases. */
export class Collections {
  readonly #connection: Connection;
  /** Without a collection where the key may search it but not read its schema. */
  readonly #seen = new Map<string, { collection?: Collection; until: number }>();

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Gives the collection that the index is in now, if any. Throws if that is not this version's to write to. */
  async resolve(name: string, mayBeForeign = false): Promise<string | undefined> {
    const seen = this.#recent(name)?.collection;
    const known = seen && (mayBeForeign || isOurs(seen)) ? seen.name : undefined;
    // Unlike a collection's schema, an alias can be read while an import holds the collection's lock.
    if (known === name || (known && known === (await this.aliasOf(name)))) return known;
    return this.check(name, mayBeForeign);
  }

  /** Does what `resolve` does, and trusts nothing that was seen before. */
  async check(name: string, mayBeForeign = false): Promise<string | undefined> {
    const collection = await this.describe(name);
    this.#seen.delete(name);
    if (!collection) return undefined;
    checkFormat(name, collection, mayBeForeign);
    this.#seen.set(name, { collection, until: Date.now() + TRUST_MS });
    return collection.name;
  }

  /** The collection that `resolve` has just given for the name. */
  lastSeen(name: string): Collection | undefined {
    return this.#seen.get(name)?.collection;
  }

  /** A filter on digests names no field to the server, which would answer as if no document had the value. */
  async checkFilterable(name: string, fields: readonly string[], mayBeForeign = false): Promise<void> {
    const lacking = (): string | undefined => {
      const collection = this.#recent(name)?.collection;
      return collection && fields.find((field) => !canFilter(collection, field));
    };
    const look = (): Promise<unknown> =>
      this.check(name, mayBeForeign).catch((error: unknown) => {
        allow(401)(error);
        this.#seen.set(name, { until: Date.now() + TRUST_MS });
      });
    if (fields.length > 0 && !this.#recent(name)) await look();
    // What was seen, or what a follower shows, may be from before a swap or an alter.
    if (lacking()) await this.#connection.viaLeader(look);
    const field = lacking();
    if (field) throw missingField(name, field);
  }

  create(layout: Layout): Promise<{ collection: string; created: boolean }> {
    return this.#connection.viaLeader(() => this.#create(layout));
  }

  /** Creates the schema's `collection` unless it exists, and moves no alias. */
  async createBeside(layout: Layout): Promise<boolean> {
    const { name, target } = layout;
    // The server would put a collection over an alias of that name.
    if (await this.check(target, isUsersOwn(layout))) return false;
    const bound = await bindReferences(layout, (referenced) => this.#create(referenced));
    const live = await this.describe(name);
    const body = collectionSchema(bound, target, live && fieldsBeside(bound, live.fields));
    const request = { action: `create the collection '${target}'`, method: 'post', path: '/collections' } as const;
    const made = await this.#connection.json({ ...request, body }).catch(allow(409));
    if (made) await snapshotReferences(this.#connection, layout);
    return made !== undefined;
  }

  drop(name: string): Promise<boolean> {
    return this.#connection.viaLeader(() => this.#drop(name));
  }

  list(): Promise<string[]> {
    return this.#connection.viaLeader(async () => {
      const action = 'list the indexes';
      const { aliases } = await this.#connection.json<{ aliases: Alias[] }>({
        action,
        method: 'get',
        path: '/aliases',
      });
      const own = new Set((await this.all(action)).filter(isOurs).map((collection) => collection.name));
      const names = [...own, ...aliases.filter((alias) => own.has(alias.collection_name)).map((alias) => alias.name)];
      return [...new Set(names)].filter((name) => !name.includes(GENERATION_MARK)).sort();
    });
  }

  /** Every collection of the server. */
  all(action: string): Promise<Collection[]> {
    return this.#connection.json<Collection[]>({ action, method: 'get', path: '/collections' });
  }

  async point(name: string, collection: string, action: string): Promise<void> {
    const body = { collection_name: collection };
    await this.#connection.json({ action, method: 'put', path: `/aliases/${name}`, body });
  }

  /** Every process picks the same collection, so the server lets one create it and all set the same alias. */
  async #create(layout: Layout): Promise<{ collection: string; created: boolean }> {
    const { name } = layout;
    const existing = await this.check(name);
    if (existing) return { collection: existing, created: false };
    const action = `create the index '${name}'`;
    const dangling = await this.aliasOf(name);
    const target = dangling && isGeneration(dangling, name) ? dangling : firstCollection(name);

    const bound = await bindReferences(layout, (referenced) => this.#create(referenced));
    const made = await this.#connection
      .json({ action, method: 'post', path: '/collections', body: collectionSchema(bound, target) })
      .catch(allow(409));
    const found = made ? undefined : await this.describe(target);
    if (found) checkFormat(name, found);

    // Another process may have set the alias meanwhile, and a live alias is never moved.
    const live = await this.check(name);
    if (!live) {
      await this.point(name, target, action);
      await this.check(name);
    }
    if (made) await snapshotReferences(this.#connection, layout);
    return { collection: live ?? target, created: made !== undefined };
  }

  /** The alias goes last: after a crash halfway, no old collection is left for the next `create` to adopt. */
  async #drop(name: string): Promise<boolean> {
    const action = `drop the index '${name}'`;
    const live = await this.describe(name);
    if (live && !isOurs(live)) throw foreignCollection(name, live.name);
    const all = await this.all(action);
    const own = all.filter((one) => isOurs(one) && (one.name === name || isGeneration(one.name, name)));
    own.sort((a, b) => Number(a.name === live?.name) - Number(b.name === live?.name));

    const notes = all.filter((one) => one.name === notesName(name));

    this.#seen.delete(name);
    for (const path of [...[...notes, ...own].map((one) => pathOf(one.name)), `/aliases/${name}`]) {
      await this.#connection.json({ action, method: 'delete', path }).catch(allow(404));
    }
    return live !== undefined || own.length > 0;
  }

  async aliasOf(name: string): Promise<string | undefined> {
    const request = { action: `read the index '${name}'`, method: 'get', path: `/aliases/${name}` } as const;
    return (await this.#connection.json<Alias>(request).catch(allow(404)))?.collection_name;
  }

  /** The server follows an alias, and answers 404 for one that dangles. */
  describe(name: string): Promise<Collection | undefined> {
    const path = pathOf(name);
    const read = (body: string): Collection => {
      const collection = parseAnswer<Collection>(body);
      if (!Array.isArray(collection.fields)) throw malformed();
      return collection;
    };
    return this.#connection.send({ action: `read the index '${name}'`, method: 'get', path }, read).catch(allow(404));
  }

  #recent(name: string): { collection?: Collection } | undefined {
    const seen = this.#seen.get(name);
    return seen && seen.until > Date.now() ? seen : undefined;
  }
}

export function pathOf(collection: string): string {
  return `/collections/${encodeURIComponent(collection).replaceAll('%40', '@')}`;
}

export function isGeneration(collection: string, index: string): boolean {
  return generationOf(collection, index) !== undefined;
}

/** Anyone can overwrite the metadata, so the hidden field counts as well. */
export function isOurs({ metadata, fields }: Collection): boolean {
  return metadata?.[METADATA_KEY] !== undefined || fields.some((field) => field.name === EXACT);
}

export function checkFormat(index: string, collection: Collection, mayBeForeign = false): void {
  if (!mayBeForeign && !isOurs(collection)) throw foreignCollection(index, collection.name);
  const format = collection.metadata?.[METADATA_KEY]?.format ?? FORMAT;
  if (format > FORMAT) throw newerFormat(index, format, FORMAT);
}

function canFilter({ metadata, fields }: Collection, name: string): boolean {
  return metadata?.[METADATA_KEY]?.filterable?.includes(name) ?? fields.some((field) => field.name === name);
}
