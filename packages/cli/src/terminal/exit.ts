import { constants } from 'node:os';

/** npm passes on a signal that the terminal has sent here too, so one Ctrl-C may arrive twice. */
const ECHO_MS = 1000;

/** How long the process gets to end by itself once the ORM is closed. */
const LINGER_MS = 500;

/** Why a command was stopped from outside. */
export class Interrupted extends Error {
  readonly exitCode: number;

  constructor(signal: NodeJS.Signals) {
    super(`Stopped by ${signal} before the end. What was done so far stays done.`);
    this.exitCode = 128 + constants.signals[signal];
  }
}

/** The first signal asks the command to stop. A later one ends the process at once. */
export function watchSignals(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  const stop = (signal: NodeJS.Signals): void => {
    const reason = new Interrupted(signal);
    firstAt ??= Date.now();
    if (Date.now() - firstAt > ECHO_MS) process.exit(reason.exitCode);
    controller.abort(reason);
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return controller.signal;
}

/** Ends a process that the application's config keeps alive with a timer or a connection, once all output is out. */
export function exitSoon(): void {
  setInterval(() => {
    if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit();
  }, LINGER_MS).unref();
}
