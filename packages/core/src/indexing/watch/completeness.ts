import { logError, logWarning } from '../../orm/log';
import { pause } from '../../support/retry';
import type { ContentsNote } from '../rebuild-state';
import { Gaps, surveyTable } from './gaps';
import type { Refill } from './refill';
import { indexExists, type WatchedIndex } from './watched-index';

import PQueue from 'p-queue';

/** `deleteIndex` can leave its note only after the index and its notes are gone. It gets this long. */
const DELETION_MS = 1000;

/** For this long a note of a creation may be that of a process which is still at it. */
const CREATION_MS = 10_000;

export interface Inspection {
  /** The index may be missing, whatever its note says. */
  readonly doubted?: boolean;
  /** It is about to be created if it is. */
  readonly creating?: boolean;
  /** Somebody has asked for that, and needs no warning. */
  readonly asked?: boolean;
  /** The caller goes on to copy every row. */
  readonly filling?: boolean;
  /** The engine has just been found to have lost another index. */
  readonly afterLoss?: boolean;
}

/**
 * Knows whether one index has been filled since it was created, and tells a lost index from a new one and from one
 * that was deleted on purpose. Its note says so to other processes. Where that is lost too, only a
 * process that has seen the index can know.
 */
export class Completeness {
  private readonly gaps: Gaps;
  private readonly turns = new PQueue({ concurrency: 1 });
  /** As it was last read or written. */
  private note?: ContentsNote;
  /** What this process has seen of the index, since it last learnt of its deletion or loss. */
  private seen?: 'existing' | 'filled';
  private inspected = false;
  private missing = false;
  /** The rows of a small table that this process has not yet written since it created the index. */
  private awaited?: Set<string>;

  constructor(
    private readonly index: WatchedIndex,
    readonly refill: Refill,
    /** How many jobs the queue holds for the index. */
    private readonly queued: () => Promise<number>,
  ) {
    this.gaps = new Gaps(index);
  }

  get known(): boolean {
    return this.seen !== undefined;
  }

  /** Whether the index was there when this process last dealt with it. */
  get present(): boolean {
    return this.inspected && !this.missing && (this.known || this.note?.state === 'deleted');
  }

  get lost(): boolean {
    return this.note?.state === 'lost';
  }

  /** The engine refuses what it takes to know. The next write does not ask again. */
  giveUp(): void {
    [this.inspected, this.missing, this.awaited] = [true, false, undefined];
  }

  /** Whether a write must be preceded by `inspect`. An engine need not say when a write creates an index. */
  isDue(creating: boolean): boolean {
    return !this.inspected || (creating && this.missing);
  }

  /** Brings the note in line with the engine. Says how it found the index. */
  inspect(inspection: Inspection): Promise<{ lost: boolean; missing: boolean }> {
    return this.turns.add(async () => {
      let found = await this.read(inspection);
      if (found.lost && !inspection.afterLoss) {
        await pause(DELETION_MS, this.index.signal);
        found = await this.read(inspection);
      }
      if (found.lost) await this.noteLoss(inspection);
      else if (found.exists) await this.adopt(found.note, inspection);
      else if (inspection.creating) await this.noteCreation(found.note, inspection);
      this.missing = !found.exists && !found.lost && !inspection.creating;
      this.inspected = true;
      return { lost: found.lost, missing: !found.exists };
    });
  }

  /** The engine has shown that it has the index. */
  saw(): void {
    if (this.note?.state !== 'deleted') this.seen ??= 'existing';
  }

  /** These rows are as they should be in the index. `exists` if the write has shown that there is one. */
  async written(keys: Iterable<string>, exists: boolean): Promise<void> {
    const { awaited, note } = this;
    if (exists) this.saw();
    if (!awaited || !note) return;
    for (const key of keys) awaited.delete(key);
    if (awaited.size === 0 && (exists || this.known)) await this.filled(note.at);
  }

  /** Names the creation that the index is incomplete since, if it is. A fill gives it to `filled` when it ends. */
  async since(): Promise<number | undefined> {
    const note = await this.index.notes.read('contents');
    return note?.state === 'filled' ? undefined : note?.at;
  }

  /** Every row has been written. That counts for nothing if the index was created anew meanwhile. */
  async filled(since: number | undefined): Promise<void> {
    if (since === undefined) return;
    const { notes } = this.index;
    await this.turns.add(async () => {
      const note = await notes.read('contents');
      if (note?.at === since && note.state !== 'filled') {
        await this.write({ state: 'filled', at: note.at, lostAt: note.lostAt });
        if (note.state === 'lost') await this.refill.end();
      }
      if (note?.at === since) this.seen = 'filled';
      if (this.note?.at === since) this.awaited = undefined;
    });
  }

  /** The index has been deleted on purpose. */
  deleted(): Promise<void> {
    return this.turns.add(async () => {
      [this.seen, this.awaited, this.missing] = [undefined, undefined, true];
      await this.write({ state: 'deleted', at: Date.now() });
    });
  }

  /** Notes it if the index has been filled, and otherwise takes up a refill that was left off. */
  async review(): Promise<void> {
    const { note } = this;
    if (!note || note.state === 'filled' || this.missing) return;
    if (note.state === 'lost' && (await this.refill.resume())) return;
    if ((await this.gaps.remain(note)) || !(await indexExists(this.index.mapping, this.index.schema))) return;
    await this.filled(note.at);
  }

  /** Why an index that exists had to be created, for as long as it lacks rows for that. It only reads. */
  async incomplete(): Promise<Exclude<ContentsNote['state'], 'filled'> | undefined> {
    const note = await this.index.notes.read('contents');
    if (note?.state === 'filled') this.seen = 'filled';
    return note && note.state !== 'filled' && (await this.gaps.remain(note)) ? note.state : undefined;
  }

  /** Of an index that is missing. It only reads. */
  async wasLost(): Promise<boolean> {
    const note = await this.index.notes.read('contents');
    return note?.state === 'lost' || this.isLoss(note, false);
  }

  /** The note is read first: another process notes a creation before it, and a filled index after. */
  private async read({ doubted }: Inspection): Promise<{ note?: ContentsNote; exists: boolean; lost: boolean }> {
    const { mapping, schema, notes, signal } = this.index;
    signal.throwIfAborted();
    const note = await notes.read('contents');
    signal.throwIfAborted();
    const exists = (note && note.state !== 'deleted' && !doubted) || (await indexExists(mapping, schema));
    if (note?.state !== 'lost') return { note, exists, lost: this.isLoss(note, exists) };
    const lostAgain = !exists && ((this.known && note.at === this.note?.at) || !(await this.refill.isPending()));
    return { note, exists, lost: lostAgain };
  }

  private isLoss(note: ContentsNote | undefined, exists: boolean): boolean {
    // Without a state store, another process has no way to say that it deleted the index.
    if (!this.index.mapping.stateStore || note?.state === 'deleted') return false;
    if (!exists) return this.known || note?.state === 'filled';
    // A process that had never seen the index may have created it again.
    return note ? note.state === 'created' && this.seen === 'filled' : this.known && this.note !== undefined;
  }

  /** An index that has no note is from before there were any, and nothing says that it lacks rows. */
  private async adopt(found: ContentsNote | undefined, { filling }: Inspection): Promise<void> {
    const note = found ?? (await this.add({ state: 'filled', at: Date.now() }));
    if (note?.at !== this.note?.at) [this.seen, this.awaited] = [undefined, undefined];
    if (note?.state === 'filled') [this.seen, this.awaited] = ['filled', undefined];
    this.note = note;
    if (note?.state !== 'lost') this.refill.forget();
    else if (!this.inspected && !filling) await this.refill.resume();
  }

  private async noteCreation(found: ContentsNote | undefined, { asked }: Inspection): Promise<void> {
    const { mapping, schema, rows } = this.index;
    this.seen = undefined;
    if (found?.state === 'lost') this.note = found;
    const underWay = found !== undefined && found.state !== 'filled' && Date.now() - found.at < CREATION_MS;
    // The engine may tell of a creation that was foreseen, or that is tried again.
    if (found?.state === 'lost' || (underWay && found.at === this.note?.at && this.awaited?.size)) return;
    const { keys, last, count } = await surveyTable(this.index);
    const note: ContentsNote = { state: found?.state === 'deleted' ? 'deleted' : 'created', at: Date.now(), last };
    if (!found) this.note = await this.add(note);
    else if (underWay && found.state === 'created') this.note = found;
    else await this.write(note);
    this.awaited = keys && new Set(keys);
    // The first rows of a new table are all in the queue.
    if (asked || (underWay && found.state === 'created') || count === 0 || count <= (await this.queued())) return;
    logWarning(
      rows.em,
      `'${mapping.schema(schema).name}' did not exist, and ${mapping.meta.className} already has rows. The index is incomplete until it has them: run scout:import.`,
    );
  }

  private async noteLoss({ filling }: Inspection): Promise<void> {
    const { mapping, schema, rows } = this.index;
    const [at, { last }] = [Date.now(), await surveyTable(this.index)];
    if (!filling) await this.refill.begin();
    await this.write({ state: 'lost', at, lostAt: at, last });
    [this.seen, this.awaited] = [undefined, undefined];
    logError(
      rows.em,
      `'${mapping.schema(schema).name}' was lost: ${mapping.engine.name} no longer has it, and it was not deleted through mikro-orm-scout. ` +
        'It is being refilled from the database, and searches come up short until then.',
    );
  }

  /** Gives the note that stands, which may be another process's. */
  private async add(note: ContentsNote): Promise<ContentsNote | undefined> {
    const { notes } = this.index;
    return (await notes.add('contents', note)) ? note : notes.read('contents');
  }

  private async write(note: ContentsNote): Promise<void> {
    await this.index.notes.write('contents', note);
    this.note = note;
  }
}
