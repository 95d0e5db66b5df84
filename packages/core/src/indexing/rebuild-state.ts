import { EngineError } from '../contracts/errors';
import type { Job } from '../contracts/queue';
import type { StateStore } from '../contracts/state-store';
import type { IndexMapping } from '../mapping/index-mapping';
import { groupBy } from '../support/lists';

// The stored format, as docs/formats.md describes it. A change that older code would misread needs a new FORMAT.

const FORMAT = 1;

/** The most notes that a store lists at once. */
export const PAGE = 250;

/** How far the copy of a table has come. */
interface Checkpoint {
  /** The last key done. */
  readonly after?: string;
  /** Rows that may have been written and not yet checked. */
  readonly pending: readonly string[];
  /** The first rows that failed, and how many more did. */
  readonly failedKeys: readonly string[];
  readonly moreFailed: number;
  readonly imported: number;
  readonly skipped: number;
  readonly bytes: number;
  readonly total: number;
  /** The `at` of the index's contents, if it was incomplete. */
  readonly since?: number;
}

/** Whether the index has been filled, or else why it had to be created. `deleted` is also left by the deletion itself. */
export interface ContentsNote {
  readonly state: 'filled' | 'created' | 'deleted' | 'lost';
  /** Tells one creation from the next. */
  readonly at: number;
  /** The table's last key at that time. */
  readonly last?: string;
  readonly lostAt?: number;
}

/** An `upsert` or `delete` that went unanswered, or what was asked for its rows afterwards. */
export interface RecheckNote {
  readonly action: 'upsert' | 'delete' | 'sync' | 'add' | 'remove';
  readonly at: number;
  readonly keys: readonly string[];
  /** For `add` and `remove`, a digest of each row. */
  readonly states?: readonly string[];
}

export interface LockNote {
  readonly owner: string;
  /** Its last sign of life, by its own clock. */
  readonly at: number;
}

interface State {
  /** While it is there and not `swapped`, every write also goes to `collection` and into the journal. */
  rebuild: { readonly collection: string; readonly mapping: string; readonly swapped?: boolean };
  /** The collections that were live, the latest last, and the serial of the latest handle. */
  history: { readonly previous: readonly string[]; readonly last: number };
  /** The schema was altered, and not every document has been written since. */
  backfill: Record<string, never>;
  contents: ContentsNote;
  /** A lost index is being refilled. `at` is the last sign of life. */
  refill: { readonly at: number };
  [checkpoint: `checkpoint-${string}`]: Checkpoint;
}

/** The kinds of which an index has many notes. */
interface Lists {
  recheck: RecheckNote;
  lock: LockNote;
}

export const KINDS = ['state', 'index', 'journal', 'recheck', 'lock'] as const;

/** `state` is that of an operation, and `index` that of the index itself. */
const kindOf = (id: keyof State): string => (id === 'contents' || id === 'refill' ? 'index' : 'state');

/** What processes tell each other about one index, through its state store. */
export class RebuildState {
  constructor(
    private readonly store: StateStore,
    private readonly index: string,
  ) {}

  static of(mapping: IndexMapping, tenant: string | undefined): RebuildState | undefined {
    return mapping.stateStore && new RebuildState(mapping.stateStore, mapping.schema(tenant).name);
  }

  async read<Id extends keyof State>(id: Id): Promise<State[Id] | undefined> {
    const text = await this.store.get(this.index, kindOf(id), id);
    return text === undefined ? undefined : this.parse<State[Id]>(text);
  }

  write<Id extends keyof State>(id: Id, value: State[Id]): Promise<void> {
    return this.store.put(this.index, kindOf(id), new Map([[id, stringify(value)]]));
  }

  /** Stores the note unless there is one, and says whether it did. */
  add<Id extends keyof State>(id: Id, value: State[Id]): Promise<boolean> {
    return this.store.add(this.index, kindOf(id), id, stringify(value));
  }

  async remove(...ids: (keyof State)[]): Promise<void> {
    for (const [kind, own] of groupBy(ids, kindOf)) await this.store.delete(this.index, kind, own);
  }

  /** A row is in the journal once, so it never outgrows the table. */
  addToJournal(keys: readonly string[], action: Job['action']): Promise<void> {
    return this.store.put(this.index, 'journal', new Map(keys.map((key) => [key, action])));
  }

  /** Some rows of the journal, each with the action that was last run on it. */
  journal(): Promise<Map<string, string>> {
    return this.store.list(this.index, 'journal', PAGE);
  }

  async list<Kind extends keyof Lists>(kind: Kind): Promise<Map<string, Lists[Kind]>> {
    const notes = await this.store.list(this.index, kind, PAGE);
    return new Map([...notes].map(([id, text]) => [id, this.parse<Lists[Kind]>(text)]));
  }

  put<Kind extends keyof Lists>(kind: Kind, notes: Iterable<[string, Lists[Kind]]>): Promise<void> {
    return this.store.put(this.index, kind, new Map([...notes].map(([id, note]) => [id, stringify(note)])));
  }

  delete(kind: keyof Lists | 'journal', ids: readonly string[]): Promise<void> {
    return this.store.delete(this.index, kind, ids);
  }

  /** By rising number. The last one holds. */
  async locks(): Promise<(LockNote & { number: number })[]> {
    const locks = [...(await this.list('lock'))].map(([id, lock]) => ({ ...lock, number: Number(id) }));
    return locks.sort((a, b) => a.number - b.number);
  }

  addLock(number: number, lock: LockNote): Promise<boolean> {
    return this.store.add(this.index, 'lock', String(number), stringify(lock));
  }

  async clear(...kinds: readonly (typeof KINDS)[number][]): Promise<void> {
    for (const kind of kinds)
      for (let page; (page = await this.store.list(this.index, kind, PAGE)).size > 0;)
        await this.store.delete(this.index, kind, [...page.keys()]);
  }

  private parse<T>(text: string): T {
    const { v, ...value } = JSON.parse(text) as { v: number };
    if (v <= FORMAT) return value as T;
    throw new EngineError(
      `The notes of the index '${this.index}' are in stored format ${v}, and this version of mikro-orm-scout knows format ${FORMAT}. Upgrade the package.`,
    );
  }
}

const stringify = (value: object): string => JSON.stringify({ v: FORMAT, ...value });
