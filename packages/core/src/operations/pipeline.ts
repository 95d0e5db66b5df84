/** Does the slow part of an item, and gives what to do with it in its turn. `troubled` tells of a failed attempt. */
type Work = (troubled: () => void) => Promise<() => void>;

/** How many items that start after trouble must go well before one more may be in flight. */
const CALM = 4;

/** Works on several items at once, and completes them in order. It starts with one, and halves their number on trouble. */
export class Pipeline<Item> {
  private readonly running: { item: Item; done: Promise<() => void> }[] = [];
  private width = 1;
  private calm = CALM;

  constructor(private readonly most: number) {}

  get inFlight(): Item[] {
    return this.running.map(({ item }) => item);
  }

  add(item: Item, work: Work): void {
    const done = work(() => {
      this.width = Math.ceil(this.width / 2);
      // What is in flight was sent before the trouble, so its success does not show that the trouble is over.
      this.calm = -this.running.length;
    });
    // It is awaited in its turn.
    done.catch(() => undefined);
    this.running.push({ item, done });
  }

  /** Waits until another item may start. */
  async room(): Promise<void> {
    while (this.running.length >= this.width) await this.complete();
  }

  async finish(): Promise<void> {
    while (this.running.length > 0) await this.complete();
  }

  /** Waits for what is in flight after a failure, so that nothing is written once the caller has gone on. */
  async settled(): Promise<void> {
    await Promise.allSettled(this.running.map(({ done }) => done));
  }

  private async complete(): Promise<void> {
    const then = await this.running[0]?.done;
    this.running.shift();
    then?.();
    if (++this.calm >= CALM) this.width = Math.min(this.most, this.width + 1);
  }
}
