import { EventEmitter, once } from 'node:events';
import type { Child } from './child';
import type { Site, Wiring } from './site';

export type Role = 'writer' | 'worker';

/** A run is stuck when what it waits for has not happened in this long. */
const PATIENCE = 120_000;

/** The writers and workers of a run. */
export class Crew {
  /** As the writers have reported them. The exact count is in the database. */
  changes = 0;
  undone = 0;
  /** Imports into Typesense that each role has begun. */
  readonly writes = { writer: 0, worker: 0 };
  /** Rows that were given up, and processes that ended unasked or badly. */
  readonly troubles: string[] = [];
  private readonly members = new Map<Child, Role>();
  private readonly events = new EventEmitter().setMaxListeners(0);
  private readonly over = new AbortController();
  private started = 0;
  private lastRefusal = '';

  constructor(
    private readonly site: Site,
    private readonly wiring: Wiring,
    private readonly seed: string,
  ) {}

  /** Aborts when the run cannot go on. */
  get signal(): AbortSignal {
    return this.over.signal;
  }

  add(role: Role): Child {
    this.signal.throwIfAborted();
    const child = this.site.start(this.wiring, `${role}.js`, `${this.seed}/${this.started++}`);
    this.members.set(child, role);
    child.on('committed', ({ changes }) => {
      this.changes += changes;
      this.events.emit('commit', child);
    });
    child.on('writing', () => {
      this.writes[role]++;
      this.events.emit('write', child);
      if (role === 'worker') this.events.emit("worker's write", child);
    });
    child.on('undone', ({ text }) => {
      this.undone++;
      this.lastRefusal = text || this.lastRefusal;
    });
    child.on('failed', ({ text }) => this.troubles.push(`A ${role} gave up on ${text}`));
    void child.ended.then(({ code, signal }) => {
      this.members.delete(child);
      if (!child.signalled) this.abort(new Error(`A ${role} died by itself (${code ?? signal}):\n${child.output}`));
    });
    return child;
  }

  /** Waits for the next such event in a process that is not being ended, and gives that process. */
  async next(event: 'commit' | 'write' | "worker's write"): Promise<Child> {
    const timer = setTimeout(() => this.abort(new Error(`No ${event} came. ${this.describe()}`)), PATIENCE);
    try {
      for (;;) {
        const [child] = await once(this.events, event, { signal: this.signal });
        if (!child.signalled) return child;
      }
    } finally {
      clearTimeout(timer);
    }
  }

  async reach(changes: number): Promise<void> {
    while (this.changes < changes) await this.next('commit');
  }

  all(role: Role): Child[] {
    return [...this.members].flatMap(([child, own]) => (own === role ? child : []));
  }

  /** Asks all of a role to finish. */
  async dismiss(role: Role): Promise<void> {
    const finish = async (child: Child) => {
      const { code, signal } = await child.kill('SIGTERM');
      // One that was restarted a moment ago does not listen for the signal yet, and has nothing in hand.
      if (code !== 0 && signal !== 'SIGTERM') this.troubles.push(`A ${role} ended with ${code}:\n${child.output}`);
    };
    await Promise.all(this.all(role).map(finish));
  }

  abort(reason?: unknown): void {
    this.over.abort(reason);
  }

  private describe(): string {
    const { changes, undone, writes, troubles, lastRefusal } = this;
    const outputs = [...this.members].map(([child, role]) => `A ${role} printed: ${child.output}`);
    return [JSON.stringify({ changes, undone, writes, troubles, lastRefusal }), ...outputs].join('\n');
  }
}
