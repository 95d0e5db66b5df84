import { randomUUID } from 'node:crypto';
import { chunks } from '../../support/lists';
import type { RebuildState, RecheckNote } from '../rebuild-state';

/** For how long after a write has failed it is taken to be still on its way. */
const HORIZON_MS = 15 * 60_000;

/** A write that fails again within this time needs no note of its own. */
const SAME_ATTEMPT_MS = 30_000;
const KEYS_IN_NOTE = 1000;

const isWrite = ({ action }: RecheckNote): boolean => action === 'upsert' || action === 'delete';

/** What is known of a row that a late request may still reach. */
export interface Doubt {
  /** When an upsert and a delete last went unanswered. */
  upsert?: number;
  delete?: number;
  /** A later `searchable` or `unsearchable`, which holds for as long as the row is in this state. */
  override?: { action: 'add' | 'remove'; state: string };
}

/** The rows of one index whose writes went unanswered, in any process. They are kept as notes, which outlive it. */
export class UnansweredWrites {
  doubts = new Map<string, Doubt>();
  /** When this process last noted one. */
  latest = 0;
  private readonly own = new Map<string, RecheckNote>();
  private readonly unsaved = new Map<string, RecheckNote>();
  private all = new Map<string, RecheckNote>();
  private stamp = 0;

  constructor(private readonly notes: RebuildState) {}

  get saved(): boolean {
    return this.unsaved.size === 0;
  }

  add(action: 'upsert' | 'delete', keys: readonly string[]): void {
    const now = (this.latest = Date.now());
    const fresh = keys.filter((key) => now - (this.doubts.get(key)?.[action] ?? 0) > SAME_ATTEMPT_MS);
    for (const some of chunks(fresh, KEYS_IN_NOTE)) this.note({ action, keys: some });
  }

  /** Says what was last asked for rows that are in doubt. An override comes with the state of each. */
  decide(action: 'sync' | 'add' | 'remove', keys: readonly string[], states?: readonly string[]): void {
    this.note({ action, keys, states });
  }

  async save(): Promise<void> {
    const notes = new Map(this.unsaved);
    if (notes.size > 0) await this.notes.put('recheck', notes);
    for (const id of notes.keys()) this.unsaved.delete(id);
  }

  async load(): Promise<void> {
    this.replace(await this.notes.list('recheck'));
  }

  /** Forgets the writes that were past the horizon when a check of their rows began. */
  async expire(checkedAt: number): Promise<void> {
    const writes = [...this.all.values()].filter(isWrite);
    const isOld = ({ at }: RecheckNote): boolean => at < checkedAt - HORIZON_MS - SAME_ATTEMPT_MS;
    // An override must outlast the writes that it overrides.
    const doubted = new Set(writes.filter((note) => !isOld(note)).flatMap(({ keys }) => keys));
    const isOver = (note: RecheckNote): boolean =>
      isOld(note) && (isWrite(note) || !note.keys.some((key) => doubted.has(key)));
    const ids = [...this.all].filter(([, note]) => isOver(note)).map(([id]) => id);
    if (ids.length === 0) return;
    await this.notes.delete('recheck', ids);
    for (const id of ids) for (const notes of [this.all, this.own, this.unsaved]) notes.delete(id);
    this.replace(this.all);
  }

  private note(content: Omit<RecheckNote, 'at'>): void {
    const [id, note] = [randomUUID(), { ...content, at: (this.stamp = Math.max(Date.now(), this.stamp + 1)) }];
    for (const notes of [this.all, this.own, this.unsaved]) notes.set(id, note);
    this.apply(note);
  }

  /** A store lists only so many notes, so this process's own are not left to that. */
  private replace(notes: ReadonlyMap<string, RecheckNote>): void {
    this.all = new Map([...notes, ...this.own]);
    this.doubts = new Map();
    const sorted = [...this.all.values()].sort((a, b) => a.at - b.at);
    for (const note of [...sorted.filter(isWrite), ...sorted.filter((one) => !isWrite(one))]) this.apply(note);
    this.stamp = Math.max(this.stamp, sorted.at(-1)?.at ?? 0);
  }

  private apply({ action, keys, states, at }: RecheckNote): void {
    for (const [position, key] of keys.entries()) {
      const doubt = this.doubts.get(key);
      if (action === 'upsert' || action === 'delete') this.doubts.set(key, { ...doubt, [action]: at });
      else if (doubt) doubt.override = action === 'sync' ? undefined : { action, state: states?.[position] ?? '' };
    }
  }
}
