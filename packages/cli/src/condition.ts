import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { QueryError } from '@scout/core';
import { isPlainObject, show, toError } from '@scout/core/internal';

const ISO_DATE = /^\d{4}-\d\d-\d\d(T|$)/;

/** Reads the JSON of `--where`. */
export function parseObject(json: string): Record<string, unknown> {
  const expected = `--where takes a JSON object, such as '{"year":{"$gte":2000}}'`;
  let condition: unknown;
  try {
    condition = JSON.parse(json);
  } catch (error) {
    throw new QueryError(`${expected}: ${toError(error).message}`);
  }
  if (!isPlainObject(condition)) throw new QueryError(`${expected}.`);
  return condition;
}

/** Turns the JSON of `--where` into a condition on the entity of that name. */
export function parseCondition(json: string, em: EntityManager, entity: string): object {
  const meta = ([...em.getMetadata()] as EntityMetadata[]).find(({ className }) => className === entity);
  return withDates(parseObject(json), meta?.properties) as object;
}

/** JSON has no dates, and on SQLite a string in place of one matches the wrong rows without an error. */
function withDates(value: unknown, properties?: Record<string, EntityProperty>, owner?: EntityProperty): unknown {
  if (Array.isArray(value)) return value.map((item) => withDates(item, properties, owner));
  if (typeof value === 'string' && owner?.runtimeType === 'Date') return toDate(value, owner);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => {
      if (name.startsWith('$')) return [name, withDates(inner, properties, owner)];
      const prop = properties?.[name];
      return [name, withDates(inner, prop?.embeddedProps ?? prop?.targetMeta?.properties, prop)];
    }),
  );
}

function toDate(text: string, { name }: EntityProperty): Date {
  const date = new Date(text);
  if (ISO_DATE.test(text) && !Number.isNaN(date.getTime())) return date;
  throw new QueryError(`--where: '${name}' takes an ISO date, such as "2024-05-31T12:00:00Z", not ${show(text)}.`);
}
