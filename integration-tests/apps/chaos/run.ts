import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Crew } from './crew';
import { FAULTS, UNAVAILABLE, type FaultKind, type Stage } from './faults';
import { seeded } from './fixture/random';
import { startServersFor } from './servers';
import type { BookDocument, Pace, Site } from './site';

export interface Plan {
  seed: string;
  /** The writers go on until they have committed this many, and every fault has struck. */
  changes: number;
  faults: FaultKind[];
  pace: Pace;
}

export interface Result {
  changes: number;
  /** Transactions that were rolled back, refused or cut off. */
  undone: number;
  documents: number;
  struck: FaultKind[];
  differences: string[];
  troubles: string[];
  /** What the queue holds after the drain. */
  left: { depth: number; failures: number };
}

const WRITERS = 2;
const WORKERS = 4;

/** Writes under faults, drains, and compares every node with the database. Nothing is imported or repaired. */
export async function run(site: Site, plan: Plan): Promise<Result> {
  await site.install();
  const servers = await startServersFor(site, plan.faults);
  const crew = new Crew(site, { ...servers.wiring, pace: plan.pace }, plan.seed);
  const aborted = once(crew.signal, 'abort').then(() => Promise.reject(crew.signal.reason));
  try {
    return await Promise.race([aborted, play(site, plan, { ...servers, crew })]);
  } finally {
    crew.abort();
  }
}

async function play(site: Site, plan: Plan, stage: Omit<Stage, 'rest'>): Promise<Result> {
  const { crew, cluster, wiring, urls } = stage;
  const operator = await site.operator(wiring);
  const workers = site.setup.queue === 'memory' ? 0 : WORKERS;
  await Promise.all(Array.from({ length: workers }, () => crew.add('worker').next('started')));
  for (let n = 0; n < WRITERS; n++) crew.add('writer');

  const struck = await strikeAll(plan, stage);
  await crew.reach(plan.changes);
  if (plan.faults.includes('writer killed')) struck.push(...(await killWriters(stage)));
  else await crew.dismiss('writer');
  await crew.dismiss('worker');
  await operator.ask('drain');
  const { depth, failures } = await operator.ask('status');
  await cluster?.settled();

  const expected: BookDocument[] = await operator.ask('expected');
  const differences: string[] = [];
  for (const url of urls) differences.push(...compare(url, await site.documents(url, wiring.engine.apiKey), expected));
  const [{ total }] = await operator.ask('sql', 'select sum(changes) as total from tally');
  const { undone, troubles } = crew;
  const counts = { changes: Number(total), undone, documents: expected.length };
  return { ...counts, struck, differences, troubles, left: { depth, failures } };
}

/** Spreads the faults of each lane over the run's changes, in a seeded order. */
async function strikeAll({ seed, faults, changes }: Plan, stage: Omit<Stage, 'rest'>): Promise<FaultKind[]> {
  const struck: FaultKind[] = [];
  async function runLane(lane: string) {
    const { between, shuffle } = seeded(`${seed}/${lane}`);
    const rest = (least: number, most: number) => sleep(between(least, most), undefined, { signal: stage.crew.signal });
    const kinds: FaultKind[] = shuffle(faults.filter((kind) => FAULTS[kind].lane === lane));
    for (const [at, kind] of kinds.entries()) {
      await stage.crew.reach((changes * (at + between(10, 90) / 100)) / kinds.length);
      await rest(0, 300);
      await FAULTS[kind].strike({ ...stage, rest });
      struck.push(kind);
      stage.proxy?.requests.splice(0);
    }
  }
  await Promise.all([...new Set(faults.map((kind) => FAULTS[kind].lane))].map(runLane));
  return struck;
}

/** The writers' worst end: with changes that they have committed and could not deliver. */
async function killWriters({ crew, proxy }: Omit<Stage, 'rest'>): Promise<FaultKind[]> {
  proxy?.intercept(() => UNAVAILABLE);
  const writers = crew.all('writer');
  await Promise.all([crew.reach(crew.changes + 40), ...writers.map((writer) => writer.next('committed'))]);
  await Promise.all(writers.map((writer) => writer.kill('SIGKILL')));
  proxy?.intercept(undefined);
  return writers.map(() => 'writer killed');
}

function compare(url: string, held: BookDocument[], expected: BookDocument[]): string[] {
  const byId = (documents: BookDocument[]) => new Map(documents.map((one) => [one.id, JSON.stringify(one)]));
  const [index, database] = [byId(held), byId(expected)];
  return [...new Set([...index.keys(), ...database.keys()])]
    .filter((id) => index.get(id) !== database.get(id))
    .map((id) => `${url} has ${index.get(id) ?? 'nothing'}, and the database ${database.get(id) ?? 'nothing'}`);
}
