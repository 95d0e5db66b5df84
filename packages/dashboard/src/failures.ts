import { QueryError } from '@scout/core';
import { checkOptions, indexInfo, is } from '@scout/core/internal';
import type { Failures, RetryAnswer, RetryRequest } from './api';
import { HttpError, json } from './http';
import { messageOf } from './messages';
import { Readings } from './readings';
import { indexNamed, type Visit } from './visit';

export async function failures({ em, plugin }: Visit): Promise<Failures> {
  const { value = [], error } = await Readings.of(plugin).failures.get();
  if (error) throw new HttpError(503, error);
  return {
    failures: value.map(({ id, index, entity, schema, key, reason, failedAt }) => ({
      id,
      name: plugin.catalog.mappings.find((mapping) => indexInfo(mapping, schema).index === index)?.id ?? index,
      entity,
      schema,
      key: key === undefined ? undefined : keyText(key),
      reason: messageOf(reason, em),
      failedAt: failedAt.toISOString(),
    })),
  };
}

export async function retry(visit: Visit, body: unknown): Promise<RetryAnswer> {
  checkOptions('A retry', body, { name: is.text, id: is.text }, QueryError);
  const { name, id } = body as Partial<RetryRequest>;
  const { plugin } = visit;
  const selection = id === undefined ? {} : { ids: [id] };
  const retried = await plugin.queue.settleFailures('retry', indexNamed(visit, name).id, selection);
  const readings = Readings.of(plugin);
  readings.failures.expire();
  readings.queue.expire();
  return { retried };
}

function keyText(key: unknown): string {
  if (Array.isArray(key)) return key.map(keyText).join(', ');
  if (Buffer.isBuffer(key)) return key.toString('hex');
  return typeof key === 'string' ? key : json(key).body.replace(/^"|"$/g, '');
}
