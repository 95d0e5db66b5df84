import { collectionSchema } from './collection-schema';
import type { Connection } from './connection';
import { allow, foreignCollection, malformed, missingField, newerFormat } from './errors';
import { EXACT, firstCollection, FORMAT, GENERATION_MARK, METADATA_KEY } from './format';
import { parseAnswer } from './json';
import type { Layout } from './layout';

interface Collection {
  name: string;
  fields: { name: string }[];
  metadata?: { [METADATA_KEY]?: { format: number; filterable?: string[] } };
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

  /** Says whether the index exists, and throws if it is not this version's to write to. */
  async check(name: string): Promise<boolean> {
    this.#seen.delete(name);
    const collection = await this.#describe(name);
    if (!collection) return false;
    checkFormat(name, collection);
    this.#seen.set(name, { collection, until: Date.now() + TRUST_MS });
    return true;
  }

  wasChecked(name: string): boolean {
    return this.#recent(name)?.collection !== undefined;
  }

  /** A filter on digests names no field to the server, which would answer as if no document had the value. */
  async checkFilterable(name: string, fields: readonly string[]): Promise<void> {
    const lacking = (): string | undefined => {
      const collection = this.#recent(name)?.collection;
      return collection && fields.find((field) => !canFilter(collection, field));
    };
    if (fields.length === 0 || (this.#recent(name) && !lacking())) return;
    const exists = await this.check(name).catch(allow(401));
    if (exists === undefined) this.#seen.set(name, { until: Date.now() + TRUST_MS });
    const field = lacking();
    if (field) throw missingField(name, field);
  }

  /** Every process picks the same collection, so the server lets one create it and all set the same alias. */
  async create(layout: Layout): Promise<boolean> {
    const { name } = layout;
    if (await this.check(name)) return false;
    const action = `create the index '${name}'`;
    const path = `/aliases/${name}`;
    const alias = await this.#connection.json<Alias>({ action, method: 'get', path }).catch(allow(404));
    const target = alias && isGeneration(alias.collection_name, name) ? alias.collection_name : firstCollection(name);

    const created = await this.#connection
      .json({ action, method: 'post', path: '/collections', body: collectionSchema(layout, target) })
      .catch(allow(409));
    const found = created ? undefined : await this.#describe(target);
    if (found) checkFormat(name, found);

    // Another process may have set the alias meanwhile, and a live alias is never moved.
    if (!(await this.check(name))) {
      await this.#connection.json({ action, method: 'put', path, body: { collection_name: target } });
      await this.check(name);
    }
    return created !== undefined;
  }

  /** The alias goes last: after a crash halfway, no old collection is left for the next `create` to adopt. */
  async drop(name: string): Promise<boolean> {
    const action = `drop the index '${name}'`;
    const live = await this.#describe(name);
    if (live && !isOurs(live)) throw foreignCollection(name, live.name);
    const all = await this.#connection.json<Collection[]>({ action, method: 'get', path: '/collections' });
    const own = all.filter((one) => isOurs(one) && (one.name === name || isGeneration(one.name, name)));
    own.sort((a, b) => Number(a.name === live?.name) - Number(b.name === live?.name));

    this.#seen.delete(name);
    for (const path of [...own.map((one) => `/collections/${encodeURIComponent(one.name)}`), `/aliases/${name}`]) {
      await this.#connection.json({ action, method: 'delete', path }).catch(allow(404));
    }
    return live !== undefined || own.length > 0;
  }

  async list(): Promise<string[]> {
    const request = { action: 'list the indexes', method: 'get' } as const;
    const { aliases } = await this.#connection.json<{ aliases: Alias[] }>({ ...request, path: '/aliases' });
    const all = await this.#connection.json<Collection[]>({ ...request, path: '/collections' });
    const own = new Set(all.filter(isOurs).map((collection) => collection.name));
    const names = [...own, ...aliases.filter((alias) => own.has(alias.collection_name)).map((alias) => alias.name)];
    return [...new Set(names)].filter((name) => !name.includes(GENERATION_MARK)).sort();
  }

  /** The server follows an alias, and answers 404 for one that dangles. */
  #describe(name: string): Promise<Collection | undefined> {
    const path = `/collections/${encodeURIComponent(name)}`;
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
