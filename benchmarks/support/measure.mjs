export function median(values) {
  if (!values?.length) return undefined;
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The milliseconds that `work` takes. */
export async function time(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The same, with this process's CPU time. */
export async function timeWithCpu(work) {
  const before = process.cpuUsage();
  const ms = await time(work);
  const { user, system } = process.cpuUsage(before);
  return { ms, cpu: (user + system) / 1000 };
}

/** The contenders in the order of a round. Each round starts with another. */
export const inTurn = (names, round) => names.map((_, at) => names[(at + round) % names.length]);

export const range = (first, count) => Array.from({ length: count }, (_, at) => first + at);

export const chunks = (list, size) =>
  range(0, Math.ceil(list.length / size)).map((at) => list.slice(at * size, (at + 1) * size));

/** At most 200 ids, spread from the first row to the last. */
export const sampleOf = (rows) => [...new Set(range(0, 200).map((at) => 1 + Math.round((at * (rows - 1)) / 199)))];

export const progress = (text) => console.error(`[${process.uptime().toFixed(0).padStart(3)} s] ${text}`);
