const { writeSync } = require('node:fs');

/** The marks that support/skip.ts puts in the name of a skipped test. */
const MARK = /\[(no server|needs): ([^\]]+)\]/;

/** Ends the run with what was skipped and why. In CI, a skip for want of a server fails the run. */
module.exports = class Summary {
  #error;

  onRunComplete(_contexts, run) {
    const skips = new Map();
    for (const { status, fullName } of run.testResults.flatMap((file) => file.testResults)) {
      const [, kind, subject] = (status === 'pending' && MARK.exec(fullName)) || [];
      if (!kind) continue;
      const reason = kind === 'needs' ? `they need ${subject}` : `NO SERVER: ${subject}`;
      skips.set(reason, (skips.get(reason) ?? 0) + 1);
      if (kind === 'no server' && process.env.CI === 'true') {
        this.#error = new Error('With CI=true, a missing server fails the run.');
      }
    }

    const failed = run.numFailedTests + run.numRuntimeErrorTestSuites;
    const lines = [
      ...[...skips].map(([reason, count]) => `Skipped ${count} test(s), ${reason}`),
      ...(this.#error ? [this.#error.message] : []),
      `${run.numPassedTests} passed, ${failed} failed, ${run.numPendingTests + run.numTodoTests} skipped`,
    ];
    // Jest prints its own summary after every other reporter.
    process.once('exit', () => writeSync(1, `\n${lines.join('\n')}\n`));
  }

  getLastError() {
    return this.#error;
  }
};
