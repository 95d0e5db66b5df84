import { collectionSchema, type DeclaredField } from './collection-schema';
import type { Connection } from './connection';
import { allow, foreignCollection, malformed, missingField, newerFormat } from './errors';
import { EXACT, firstCollection, FORMAT, GENERATION_MARK, METADATA_KEY } from './format';
import { parseAnswer } from './json';
import type { Layout } from './layout';

/** A collection as the server describes it. */
export interface Collection {
  name: string;
  num_documents: number;
  fields: DeclaredField[];
  metadata?: { [METADATA_KEY]?: { format: number; filterable?: string[] }; [key: string]: unknown };
  [option: string]: unknown;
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
  async resolve(name: string): Promise<string | undefined> {
    const known = this.#recent(name)?.collection?.name;
    // Unlike a collection's schema, an alias can be read while an import holds the collection's lock.
    if (known === name || (known && known === (await this.#aliasOf(name)))) return known;
    return this.check(name);
  }

  /** Does what `resolve` does, and trusts nothing that was seen before. */
  async check(name: string): Promise<string | undefined> {
    const collection = await this.describe(name);
    this.#seen.delete(name);
    if (!collection) return undefined;
    checkFormat(name, collection);
    this.#seen.set(name, { collection, until: Date.now() + TRUST_MS });
    return collection.name;
  }

  /** A filter on digests names no field to the server, which would answer as if no document had the value. */
  async checkFilterable(name: string, fields: readonly string[]): Promise<void> {
    const lacking = (): string | undefined => {
      const collection = this.#recent(name)?.collection;
      return collection && fields.find((field) => !canFilter(collection, field));
    };
    if (fields.length === 0 || (this.#recent(name) && !lacking())) return;
    await this.check(name).catch((error: unknown) => {
      allow(401)(error);
      this.#seen.set(name, { until: Date.now() + TRUST_MS });
    });
    const field = lacking();
    if (field) throw missingField(name, field);
  }

  create(layout: Layout): Promise<{ collection: string; created: boolean }> {
    return this.#connection.viaLeader(() => this.#create(layout));
  }

  drop(name: string): Promise<boolean> {
    return this.#connection.viaLeader(() => this.#drop(name));
  }

  async list(): Promise<string[]> {
    const request = { action: 'list the indexes', method: 'get' } as const;
    const { aliases } = await this.#connection.json<{ aliases: Alias[] }>({ ...request, path: '/aliases' });
    const all = await this.#connection.json<Collection[]>({ ...request, path: '/collections' });
    const own = new Set(all.filter(isOurs).map((collection) => collection.name));
    const names = [...own, ...aliases.filter((alias) => own.has(alias.collection_name)).map((alias) => alias.name)];
    return [...new Set(names)].filter((name) => !name.includes(GENERATION_MARK)).sort();
  }

  /** Every process picks the same collection, so the server lets one create it and all set the same alias. */
  async #create(layout: Layout): Promise<{ collection: string; created: boolean }> {
    const { name } = layout;
    const existing = await this.check(name);
    if (existing) return { collection: existing, created: false };
    const action = `create the index '${name}'`;
    const dangling = await this.#aliasOf(name);
    const target = dangling && isGeneration(dangling, name) ? dangling : firstCollection(name);

    const made = await this.#connection
      .json({ action, method: 'post', path: '/collections', body: collectionSchema(layout, target) })
      .catch(allow(409));
    const found = made ? undefined : await this.describe(target);
    if (found) checkFormat(name, found);

    // Another process may have set the alias meanwhile, and a live alias is never moved.
    const live = await this.check(name);
    if (!live) {
      await this.#connection.json({
        action,
        method: 'put',
        path: `/aliases/${name}`,
        body: { collection_name: target },
      });
      await this.check(name);
    }
    return { collection: live ?? target, created: made !== undefined };
  }

  /** The alias goes last: after a crash halfway, no old collection is left for the next `create` to adopt. */
  async #drop(name: string): Promise<boolean> {
    const action = `drop the index '${name}'`;
    const live = await this.describe(name);
    if (live && !isOurs(live)) throw foreignCollection(name, live.name);
    const all = await this.#connection.json<Collection[]>({ action, method: 'get', path: '/collections' });
    const own = all.filter((one) => isOurs(one) && (one.name === name || isGeneration(one.name, name)));
    own.sort((a, b) => Number(a.name === live?.name) - Number(b.name === live?.name));

    this.#seen.delete(name);
    for (const path of [...own.map((one) => pathOf(one.name)), `/aliases/${name}`]) {
      await this.#connection.json({ action, method: 'delete', path }).catch(allow(404));
    }
    return live !== undefined || own.length > 0;
  }

  async #aliasOf(name: string): Promise<string | undefined> {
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

function isGeneration(collection: string, index: string): boolean {
  return collection.startsWith(index + GENERATION_MARK);
}

/** Anyone can overwrite the metadata, so the hidden field counts as well. */
function isOurs({ metadata, fields }: Collection): boolean {
  return metadata?.[METADATA_KEY] !== undefined || fields.some((field) => field.name === EXACT);
}

function checkFormat(index: string, collection: Collection): void {
  if (!isOurs(collection)) throw foreignCollection(index, collection.name);
  const format = collection.metadata?.[METADATA_KEY]?.format ?? FORMAT;
  if (format > FORMAT) throw newerFormat(index, format, FORMAT);
}

function canFilter({ metadata, fields }: Collection, name: string): boolean {
  return metadata?.[METADATA_KEY]?.filterable?.includes(name) ?? fields.some((field) => field.name === name);
}
