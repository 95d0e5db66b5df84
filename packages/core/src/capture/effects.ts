import type { Job } from '../contracts/queue';
import { slices } from '../support/lists';
import type { AffectedJobs, Table } from './affected-jobs';

/** Gathers what one write means. The jobs are made once it has succeeded, a slice of its rows at a time. */
export class Effects {
  private readonly parts: (() => AsyncIterable<Job[]>)[] = [];

  constructor(private readonly affected: AffectedJobs) {}

  add<Item>(items: readonly Item[], jobsFor: (slice: Item[]) => Job[]): void {
    if (items.length === 0) return;
    this.parts.push(async function* () {
      for await (const slice of slices(items)) yield jobsFor(slice);
    });
  }

  unknown(table: Table, cause: string): void {
    this.add([table], () => this.affected.unknown(table, cause));
  }

  async *jobs(): AsyncGenerator<Job[]> {
    for (const part of this.parts) yield* part();
  }
}
