/** Promises that wait for a condition, which is tested again at each `wake`. */
export class Waiters {
  private readonly waiting = new Map<() => boolean, () => void>();

  /** With a `timeout` it resolves after that many milliseconds at the latest. */
  until(done: () => boolean, timeout?: number): Promise<void> {
    if (done()) return Promise.resolve();
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        this.waiting.delete(done);
        resolve();
      };
      const timer = timeout === undefined ? undefined : setTimeout(end, timeout);
      this.waiting.set(done, end);
    });
  }

  wake(): void {
    for (const [done, end] of this.waiting) if (done()) end();
  }
}
