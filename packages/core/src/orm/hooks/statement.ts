import type { EntityMetadata, QueryResult } from '@mikro-orm/core';
import type { Condition } from '../conditions';
import type { ValueForm } from '../keys';
import { isForeignKey, type Entity } from '../metadata';
import type { DbContext } from '../rows';
import type { Interceptor } from './connection';

/** One write, as the driver is given it. */
export interface Statement {
  readonly kind: 'insert' | 'update' | 'upsert' | 'delete';
  readonly meta: EntityMetadata;
  readonly db: DbContext;
  /** The rows it is aimed at, in database values. For an upsert, those it may conflict with. */
  readonly where?: () => Condition | undefined;
  /** Where its condition names the only rows that it can touch. */
  readonly keys?: readonly string[];
  /** Absent when the values are in its SQL, or are copied from another row. */
  readonly data?: readonly Entity[];
  readonly form: ValueForm;
  /** Whether no entity event will tell of the rows themselves. */
  readonly silent: boolean;
  /** An upsert that leaves the rows it conflicts with as they are. */
  readonly ignores?: boolean;
  /** An upsert that can only meet the rows whose keys it gives. */
  readonly byKey?: boolean;
}

/** Carries out the statement in `db`, with its SQL going through `intercept`. */
export type Write = (db: DbContext, intercept?: Interceptor) => Promise<QueryResult | undefined>;

/** The properties that a statement sets, or undefined when that is not known. */
export function writtenProps({ meta, data }: Statement): string[] | undefined {
  if (!data) return undefined;
  const names = [...new Set(data.flatMap((row) => Object.keys(row)))].map((name) =>
    name in meta.properties
      ? name
      : meta.props.find((prop) => (isForeignKey(prop) || !prop.targetMeta) && prop.fieldNames?.includes(name))?.name,
  );
  return names.includes(undefined) ? undefined : (names as string[]);
}
