import { TableNotFoundException } from '@mikro-orm/core';
import type { Status } from '@scout/core';

/** The packages to install for each entry point that has a peer of its own. */
const PEERS: Partial<Record<string, string>> = { typesense: 'typesense', bullmq: 'bullmq ioredis' };

/** Gives the fix for what Node or the ORM throws when a step of the set-up was left out. */
export function withFix(error: Error, message: string): string {
  const [, peer = ''] = /^Cannot find (?:module|package) '(\w+)'/.exec(message) ?? [];
  if (Object.hasOwn(PEERS, peer)) return `The package '${peer}' is not installed. Run \`npm install ${PEERS[peer]}\`.`;
  if (error instanceof TableNotFoundException) return `${message}. Run the ORM's migration:up, or schema:update --run.`;
  return message;
}

/** A command is a process of its own, so what it finds in such a queue says nothing of the application's. */
export function outOfSight({ queue }: Status): string | undefined {
  return queue === 'memory' || queue === 'immediate'
    ? `The ${queue} queue lives in the application's process, so a command cannot see its queued or failed rows.`
    : undefined;
}
