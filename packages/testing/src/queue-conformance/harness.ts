import assert from 'node:assert/strict';
import type { Job, JobFailure, JobOutcome, OpenQueue, Queue, QueueContext, QueueCounts } from '@scout/core';
import { pause } from '@scout/core/internal';

/** An optional member of `OpenQueue` that a case needs. */
export type QueueNeed = 'work' | 'counts' | 'parked';

export interface QueueCase {
  readonly name: string;
  readonly needs?: readonly QueueNeed[];
  readonly run: (harness: Harness) => Promise<void>;
}

export const INDEXES = ['book', 'author'];
export const DONE: JobOutcome = { next: [], failures: [] };

/** Long enough for a job that is wrongly let through to show itself. */
export const GRACE_MS = 300;

export const row = (key: number | string, action: Job['action'] = 'sync'): Job => ({
  index: 'book',
  action,
  key: String(key),
});
export const walk = (key: number): Job => ({ ...row(key, 'related'), path: 'author' });

/** Fails the jobs with these keys. */
export function failing(keys: ReadonlySet<string>): Run {
  const fail = (job: Job): JobFailure => ({ job, error: new Error(`${job.key} is bad`) });
  return (jobs) => ({ next: [], failures: jobs.filter(({ key }) => keys.has(key)).map(fail) });
}

export async function until(holds: () => boolean | Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + 30_000; !(await holds()); await pause(5))
    assert.ok(Date.now() < deadline, `This did not come about within 30 seconds: ${String(holds)}`);
}

export type Run = (jobs: readonly Job[]) => JobOutcome | Promise<JobOutcome>;

/** The queue as one process has it open, with a worker that notes what it is given. */
export class Process {
  readonly queue: OpenQueue;
  readonly runs: (readonly Job[])[] = [];
  readonly reports: (JobFailure & { kept: boolean })[] = [];
  private readonly stopping = new AbortController();

  constructor(queue: Queue, context: QueueContext, run: Run) {
    this.queue = queue.open(
      {
        run: async (jobs) => (this.runs.push(jobs), run(jobs)),
        report: (failures, { kept }) => failures.forEach((failure) => this.reports.push({ ...failure, kept })),
      },
      context,
    );
  }

  /** Each job that was run, as `sync 1`. */
  get ran(): string[] {
    return this.runs.flat().map(({ action, key }) => `${action} ${key}`);
  }

  /** A queue in the process may make a push wait for its jobs, which a case may be holding. */
  async push(...jobs: Job[]): Promise<void> {
    const pushed = this.queue.push(jobs);
    await (this.queue.work ? pushed : Promise.race([pushed, pause(10)]));
  }

  drain(timeout?: number): Promise<void> {
    return this.queue.drain(timeout === undefined ? this.stopping.signal : AbortSignal.timeout(timeout));
  }

  /** Has jobs run without a drain. */
  work(signal: AbortSignal = this.stopping.signal): Promise<void> {
    return this.queue.work?.({ signal, concurrency: 2 }) ?? Promise.resolve();
  }

  async counts(index = 'book'): Promise<QueueCounts> {
    return (await this.queue.counts?.())?.get(index) ?? { depth: 0, oldestAge: 0, failures: 0 };
  }

  async close(): Promise<void> {
    if (this.stopping.signal.aborted) return;
    this.stopping.abort();
    await this.queue.close();
  }
}

/** The processes of one case. They share a queue that was empty at its start. */
export class Harness {
  private readonly processes: Process[] = [];

  constructor(
    private readonly queue: Queue,
    private readonly context: Omit<QueueContext, 'indexes'>,
  ) {}

  open(run: Run = () => DONE, indexes = INDEXES): Process {
    const process = new Process(this.queue, { ...this.context, indexes }, run);
    this.processes.push(process);
    return process;
  }

  /** A process that has begun to run `job`, and ends that run with `outcome` once it is let go. */
  async holding(job: Job, outcome = DONE): Promise<{ process: Process; letGo: () => void }> {
    let letGo = (): void => undefined;
    const held = new Promise<JobOutcome>((resolve) => (letGo = (): void => resolve(outcome)));
    const process: Process = this.open(() => (process.runs.length === 1 ? held : DONE));
    await process.push(job);
    void process.work();
    await until(() => process.runs.length > 0);
    return { process, letGo };
  }

  async dispose(): Promise<void> {
    await Promise.all(this.processes.map((process) => process.close()));
  }
}
