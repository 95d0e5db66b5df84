/** Promises that wait for a condition, which is tested again at each `wake`. */
export class Waiters {
  private readonly waiting = new Map<() => boolean, () => void>();

  get size(): number {
    return this.waiting.size;
  }

  until(done: () => boolean): Promise<void> {
    return done() ? Promise.resolve() : new Promise((resolve) => this.waiting.set(done, resolve));
  }

  wake(): void {
    for (const [done, resolve] of this.waiting) {
      if (!done()) continue;
      this.waiting.delete(done);
      resolve();
    }
  }
}
