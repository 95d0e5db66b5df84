import { createInterface } from 'node:readline';
import { ScoutError } from '@scout/core';
import { printable } from '@scout/core/internal';
import type { Session } from '../session';
import { label } from './output';

/** Returns only if the user agrees to `action`, such as "deletes", on the session's indexes. */
export async function confirm({ indexes, signal }: Session, action: string, force?: boolean): Promise<void> {
  if (force) return;
  const warning = `This ${action} ${indexes.map(label).join(', ')}.`;
  if (!process.stdin.isTTY || !process.stderr.isTTY)
    throw new ScoutError(`${warning} There is no terminal to ask on: add --force to go ahead.`);
  const answer = await ask(`${printable(warning)} Go ahead? [y/N] `, signal);
  if (!/^y(es)?$/i.test(answer.trim())) throw new ScoutError('Nothing was changed.');
}

async function ask(question: string, signal: AbortSignal): Promise<string> {
  signal.throwIfAborted();
  // Outside raw mode, Ctrl-C stays a signal and Ctrl-D the end of the input.
  const lines = createInterface({ input: process.stdin, terminal: false, signal });
  process.stderr.write(question);
  try {
    for await (const line of lines) return line;
    process.stderr.write('\n');
    return '';
  } finally {
    lines.close();
  }
}
