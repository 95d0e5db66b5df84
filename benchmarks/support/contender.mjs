import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { progress } from './measure.mjs';

export const RESULTS = fileURLToPath(new URL('../results/', import.meta.url));

/**
 * Starts a module of `contenders` in a process of its own, so that none warms up, patches or litters another's.
 * `profile` names the CPU profile to write.
 */
export async function startContender(module, setup, { flags = [], profile } = {}) {
  const file = `${profile}.cpuprofile`;
  const profiling = profile ? ['--cpu-prof', `--cpu-prof-dir=${RESULTS}`, `--cpu-prof-name=${file}`] : [];
  const child = fork(new URL('child.mjs', import.meta.url), {
    execArgv: ['--disable-warning=ExperimentalWarning', ...flags, ...profiling],
  });
  const exited = once(child, 'exit');
  const ask = async (message) => {
    child.send(message);
    const [answer, signal] = await Promise.race([once(child, 'message'), exited]);
    if (answer === null || typeof answer !== 'object')
      throw new Error(`The contender '${module}' ended with ${signal ?? `code ${answer}`}.`);
    return answer.result;
  };
  await ask({ module, argument: setup });
  return {
    call: (method, argument) => ask({ method, argument }),
    async close() {
      await ask({ method: 'close' });
      child.disconnect();
      await exited;
      if (profile) progress(`wrote benchmarks/results/${file}`);
    },
  };
}
