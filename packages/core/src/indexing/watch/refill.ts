import type { WatchedIndex } from './watched-index';

const BEAT_MS = 10_000;
const SILENCE_MS = 90_000;

/** The resync that fills a lost index. Its note lets another process start it again, if it dies with a memory queue. */
export class Refill {
  private beatAt?: number;
  private begun = false;

  constructor(
    private readonly index: WatchedIndex,
    private readonly due: () => void,
  ) {}

  /** Whether this process has asked for it or worked on it, and has not seen it end. */
  get inHand(): boolean {
    return this.beatAt !== undefined;
  }

  async begin(): Promise<void> {
    await this.beat();
    this.begun = true;
    this.due();
  }

  async isPending(): Promise<boolean> {
    return (await this.index.notes.read('refill')) !== undefined;
  }

  /** Begins again if it has gone silent, but only once, since it may just be far back in the queue. Says whether it is under way. */
  async resume(): Promise<boolean> {
    const note = await this.index.notes.read('refill');
    if (!note) this.forget();
    else if (!this.begun && Date.now() - note.at > SILENCE_MS) await this.begin();
    return note !== undefined;
  }

  async advance(): Promise<void> {
    if (Date.now() - (this.beatAt ?? 0) > BEAT_MS) await this.beat();
  }

  async end(): Promise<void> {
    await this.index.notes.remove('refill');
    this.forget();
  }

  /** It has ended, in whichever process. */
  forget(): void {
    [this.beatAt, this.begun] = [undefined, false];
  }

  /** Lets the next process take over at once. */
  leave(): Promise<void> {
    return this.index.notes.write('refill', { at: 0 });
  }

  private async beat(): Promise<void> {
    const at = Date.now();
    await this.index.notes.write('refill', { at });
    this.beatAt = at;
  }
}
