import type { EntityManager } from '@mikro-orm/core';

/** Writes to the ORM's logger whether or not `debug` is on. */
export function logError(em: EntityManager, message: string): void {
  em.config.getLogger().error('info', message, { enabled: true, label: 'scout' });
}

export function logWarning(em: EntityManager, message: string): void {
  em.config.getLogger().warn('info', message, { enabled: true, label: 'scout' });
}
