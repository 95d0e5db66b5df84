import { setTimeout as sleep } from 'node:timers/promises';
import { gate } from '../../support/gate';
import type { ProxiedRequest } from '../../support/proxy';
import type { Crew, Role } from './crew';
import type { Servers } from './servers';

export interface Stage extends Servers {
  crew: Crew;
  /** Waits for a seeded number of milliseconds. */
  rest(least: number, most: number): Promise<void>;
}

interface Fault {
  /** Faults of one lane follow each other, and those of different lanes overlap. */
  lane: string;
  /** Waits for work to disturb, disturbs it, and puts things right again. It resolves only once that has happened. */
  strike(stage: Stage): Promise<void>;
}

export const UNAVAILABLE = { status: 503, body: '{"message":"Not Ready or Lagging"}' };

const isWrite = ({ method, path }: ProxiedRequest) => method !== 'GET' && path.includes('/documents');

async function killAfter(event: 'commit' | "worker's write", role: Role, { crew, rest }: Stage): Promise<void> {
  const child = await crew.next(event);
  await rest(0, 20);
  await child.kill('SIGKILL');
  crew.add(role);
}

export const FAULTS = {
  'writer killed': { lane: 'writers', strike: (stage) => killAfter('commit', 'writer', stage) },

  'worker killed': { lane: 'workers', strike: (stage) => killAfter("worker's write", 'worker', stage) },

  'Typesense restarted': {
    lane: 'engine',
    async strike({ crew, rest, typesense }) {
      await crew.next('write');
      await rest(0, 20);
      await typesense!.stop();
      await rest(0, 500);
      await typesense!.start();
    },
  },

  'Typesense answered 503': {
    lane: 'engine',
    async strike({ rest, proxy }) {
      const refused = gate();
      let down = false;
      proxy!.intercept((request, forward) => {
        down ||= isWrite(request);
        if (!down) return forward();
        refused.open();
        return UNAVAILABLE;
      });
      await refused.opened;
      await rest(200, 1000);
      proxy!.intercept(undefined);
    },
  },

  'write applied and timed out': {
    lane: 'engine',
    async strike({ proxy, wiring }) {
      const timedOut = gate();
      let taken = false;
      proxy!.intercept(async (request, forward) => {
        const reply = await forward();
        if (taken || !isWrite(request) || reply.status !== 200) return reply;
        taken = true;
        await sleep(wiring.engine.timeout! + 200);
        timedOut.open();
        return 'drop';
      });
      await timedOut.opened;
      proxy!.intercept(undefined);
    },
  },

  'leader lost': {
    lane: 'engine',
    async strike({ crew, rest, cluster }) {
      const leader = await cluster!.leader();
      await crew.next('write');
      await rest(0, 20);
      await leader.stop();
      await cluster!.leader();
      await leader.start();
    },
  },

  'database cut': {
    lane: 'database',
    async strike({ crew, rest, wire }) {
      for (let connections = 0; connections === 0;) {
        await crew.next("worker's write");
        await rest(0, 20);
        connections = wire!.cut();
        await rest(50, 500);
        wire!.mend();
      }
    },
  },

  'Redis restarted': {
    lane: 'redis',
    async strike({ crew, rest, redis }) {
      await crew.next("worker's write");
      await rest(0, 20);
      await redis!.stop();
      await rest(50, 500);
      await redis!.start();
    },
  },
} satisfies Record<string, Fault>;

export type FaultKind = keyof typeof FAULTS;
