import { spawn, type ChildProcess } from 'node:child_process';
import { EventEmitter, once } from 'node:events';

export interface Ending {
  code: number | null;
  signal: string | null;
}

/** A process of the fixture. It emits each of its messages under the message's `type`. */
export class Child extends EventEmitter {
  readonly ended: Promise<Ending>;
  /** The end of what it has printed. */
  output = '';
  /** Whether the test has sent it a signal. */
  signalled = false;
  private readonly process: ChildProcess;

  constructor(args: string[], options: { cwd: string; env: Record<string, string> }, channel = true) {
    super();
    const stdio = ['ignore', 'pipe', 'pipe', channel ? 'ipc' : 'ignore'] as const;
    this.process = spawn(process.execPath, args, { ...options, stdio: [...stdio] });
    for (const stream of [this.process.stdout!, this.process.stderr!])
      stream.on('data', (text) => (this.output = (this.output + text).slice(-4000)));
    this.process.on('message', (message: { type: string }) => this.emit(message.type, message));
    this.ended = once(this.process, 'close').then(([code, signal]) => ({ code, signal }));
  }

  kill(signal: 'SIGKILL' | 'SIGTERM'): Promise<Ending> {
    this.signalled = true;
    this.process.kill(signal);
    return this.ended;
  }

  /** Waits for a message, and rejects if the process ends first. */
  async next(type: string): Promise<any> {
    const message = await Promise.race([once(this, type), this.ended.then(() => undefined)]);
    if (!message) throw new Error(`A process ended before it said '${type}':\n${this.output}`);
    return message[0];
  }

  /** Runs an action of fixture/operator.js. */
  async ask(...call: unknown[]): Promise<any> {
    this.process.send(call);
    return (await this.next('answer')).result;
  }
}
