import { QueryHelper, type EntityManager, type EntityMetadata } from '@mikro-orm/core';
import { copyCondition, entityName } from './compat';
import type { Condition } from './conditions';
import type { ValueForm } from './keys';

/** Turns a condition as applications write it into one in database values, as drivers take it. */
export function toDatabaseCondition(
  em: EntityManager,
  meta: EntityMetadata,
  where: unknown,
  form: ValueForm = 'runtime',
): Condition {
  return QueryHelper.processWhere({
    where: copyCondition(where) as never,
    entityName: entityName(em, meta),
    metadata: em.getMetadata(),
    platform: em.getPlatform(),
    convertCustomTypes: form === 'runtime',
  }) as Condition;
}
