import type { Receipt, WriteObserver } from '../contracts/engine';

/** Collects the receipts of writes, so that one wait serves them all. */
export class Receipts implements WriteObserver {
  private readonly pending = new Set<Receipt>();
  readonly receipt = (receipt: Receipt): void => void this.pending.add(receipt);

  /** Runs a write, and waits until searches find it. */
  static async awaited<T>(write: (receipts: Receipts) => Promise<T>): Promise<T> {
    const receipts = new Receipts();
    const result = await write(receipts);
    await receipts.searchable();
    return result;
  }

  /** After a failure it can be called again. */
  async searchable(): Promise<void> {
    for (const receipt of this.pending) {
      await receipt.searchable();
      this.pending.delete(receipt);
    }
  }
}
