import type { EntityManager } from '@mikro-orm/core';
import type { Job } from '@scout/core';
import { keysOf, logWarning, resyncJob, sqlFamily, targetOf, type Catalog, type KeyCodec } from '@scout/core/internal';

const HAS_ZONE = /:\d\d(\.\d+)?(Z|[+-][\d:]+)$/;

/** The value that the ORM reads from a column, given the column's text. */
function valueOf(em: EntityManager, { kind }: KeyCodec['columns'][number], text: string): unknown {
  const zone = em.getPlatform().getTimezone();
  switch (kind) {
    case 'binary':
      return Buffer.from(text, 'hex');
    case 'boolean':
      return text === 'true' || Boolean(Number(text));
    case 'integer':
    case 'float':
      return Number(text);
    case 'bigint':
      return BigInt(text);
    case 'decimal':
      return sqlFamily(em) === 'sqlite' ? Number(text) : text;
    case 'datetime':
      if (/^-?\d+$/.test(text)) return new Date(Number(text));
      return zone && zone !== 'local' && !HAS_ZONE.test(text) ? text + zone : text;
    default:
      return text;
  }
}

function readKey(em: EntityManager, catalog: Catalog, { index, action, path = '', key: raw }: Job): string | undefined {
  const mapping = catalog.byId(index);
  if (!mapping || action === 'resync') return undefined;
  const last = action === 'related' ? mapping.relatedPath(path).at(-1)?.prop : undefined;
  const codec = keysOf(last ? targetOf(last) : mapping.meta, em.getPlatform());
  const texts: unknown = JSON.parse(raw);
  if (!Array.isArray(texts) || texts.length !== codec.columns.length) return undefined;
  if (!texts.every((text) => typeof text === 'string')) return undefined;
  const values = codec.columns.map((column, at) => valueOf(em, column, texts[at] as string));
  const key = codec.keyOf(values, 'database');
  return key !== undefined && codec.accepts(key) ? key : undefined;
}

/** Many rows of the outbox make one pass. */
const QUIET_MS = 60_000;
const logged = new WeakMap<EntityManager, Map<string, number>>();

function logOnce(em: EntityManager, message: string): void {
  const times = logged.get(em) ?? new Map<string, number>();
  if (Date.now() - (times.get(message) ?? -Infinity) < QUIET_MS) return;
  logged.set(em, times.set(message, Date.now()));
  logWarning(em, message);
}

/** Turns a row that a trigger wrote into a job with a real key. One that cannot be read syncs the whole index. */
export function triggeredJob(em: EntityManager, catalog: Catalog, stored: Job): Job {
  try {
    const key = readKey(em, catalog, stored);
    if (key !== undefined) return { ...stored, key };
  } catch {
    // The trigger may be that of an earlier mapping, with another path or key.
  }
  const cause = stored.action === 'resync' ? 'could not name the rows' : 'wrote a key that the mapping cannot read';
  logOnce(em, `All of '${stored.index}' is synced again: a trigger ${cause}.`);
  return resyncJob(stored.index, stored.schema);
}
