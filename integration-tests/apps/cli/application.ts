import { fork, spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { spawn as spawnOnTerminal } from '@lydell/node-pty';
import { environment } from './project';

type Variables = Record<string, string>;

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
  /** Whether the ORM was closed. */
  closed: boolean;
}

export const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** Books 1 to `count`, of the years from 1901 on. */
export const books = (count: number, changes: Record<number, object> = {}): object[] =>
  range(1, count).map((id) => ({ id, title: `Book ${id}`, year: 1900 + id, draft: false, ...changes[id] }));

/** A project whose application is running, and a shell beside it. */
export class Application {
  private readonly env: Variables;
  private server!: ChildProcess;

  constructor(
    readonly folder: string,
    private readonly node: string,
    variables: Variables = {},
  ) {
    this.env = { ...environment(folder, node), ...variables };
  }

  async start(kind: 6 | 7 | 'compiled'): Promise<this> {
    // Version 7 looks for its siblings from its real path, where the workspace's store has those of version 6.
    if (kind !== 6) this.env.MIKRO_ORM_ALLOW_VERSION_MISMATCH = '1';
    const execArgv = { 6: ['--require', 'ts-node/register/transpile-only'], 7: ['--import', 'tsx'], compiled: [] }[
      kind
    ];
    const script = kind === 'compiled' ? 'src/server.js' : 'src/server.ts';
    const { folder: cwd, env, node: execPath } = this;
    this.server = fork(script, { cwd, env, execPath, execArgv, serialization: 'advanced' });
    await once(this.server, 'message');
    return this;
  }

  async stop(): Promise<void> {
    this.server.disconnect();
    await once(this.server, 'exit');
  }

  /** Runs an action of fixture/server.ts in the running application. */
  async call(action: 'reset' | 'import' | 'sql' | 'keys', ...args: unknown[]): Promise<unknown> {
    this.server.send([action, ...args]);
    const [{ result, error }] = await once(this.server, 'message');
    if (error) throw new Error(error);
    return result;
  }

  /** Runs `mikro-orm-scout` without a terminal. The arguments are split at spaces. */
  cli(args: string, variables?: Variables): Promise<Outcome> {
    return this.run(`mikro-orm-scout ${args}`.trim(), variables).outcome;
  }

  run(line: string, variables?: Variables): { child: ChildProcess; outcome: Promise<Outcome> } {
    const [command, ...args] = line.split(' ');
    const { options, closed } = this.prepare(variables);
    // Standard input stays open, as under a process manager.
    const child = spawn(command!, args, options);
    const outcome = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]).then(
      ([[code], stdout, stderr]) => ({ code, stdout, stderr, closed: closed() }),
    );
    return { child, outcome };
  }

  /** Runs a command on a pseudo-terminal. */
  terminal(line: string, variables?: Variables, cols = 100) {
    const [command, ...args] = line.split(' ');
    const { options, closed } = this.prepare(variables);
    const terminal = spawnOnTerminal(command!, args, { ...options, name: 'xterm', cols });
    let screen = '';
    terminal.onData((data) => (screen += data));
    const outcome = new Promise<{ code: number; screen: string; closed: boolean }>((resolve) =>
      terminal.onExit(({ exitCode, signal }) =>
        resolve({ code: signal ? -signal : exitCode, screen, closed: closed() }),
      ),
    );
    const type = (keys: string) => terminal.write(keys);
    return {
      outcome,
      type,
      /** Types once the prompt is there. */
      answer(keys: string) {
        const listener = terminal.onData(() => {
          if (!screen.includes('[y/N]')) return;
          listener.dispose();
          type(keys);
        });
        return outcome;
      },
    };
  }

  private prepare(variables?: Variables) {
    const RUN = randomUUID();
    return {
      options: { cwd: this.folder, env: { ...this.env, ...variables, RUN } },
      closed: () => existsSync(path.join(this.folder, `closed-${RUN}`)),
    };
  }
}
