import type { EntityManager } from '@mikro-orm/core';
import type { Job, Triggers } from '@scout/core';
import type { OutboxTable } from '../table';

export declare function openTriggers(em: EntityManager, table: OutboxTable, schema: string | undefined): Triggers;
export declare function triggeredJob(em: EntityManager, stored: Job): Job;
