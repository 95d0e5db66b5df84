import { createHash } from 'node:crypto';
import type { OutboxTable } from '../table';
import type { Table } from './tables';

/** What is left of PostgreSQL's 63 bytes after the prefix, a digest and the longest event. */
const ROOM = 30;

export function digest(text: string, length = 8): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length);
}

/** It tells these triggers from those of another tenant, and of an application with another outbox table. */
export function namePrefix(outbox: OutboxTable, tenant: string | undefined): string {
  return `scout_${digest(JSON.stringify([outbox.sql, tenant ?? null]))}_`;
}

export function triggerName(prefix: string, { name, schema, fixed }: Table, event: string): string {
  const plain = name.toLowerCase().replace(/\W/g, '_').slice(0, ROOM);
  const unique = plain === name && !fixed ? plain : `${plain}_${digest(JSON.stringify([schema ?? null, name]))}`;
  return `${prefix}${unique}_${event}`;
}
