import type { IndexSettings, SchemaChange } from '@scout/core';
import { allow } from '../errors';
import type { Call } from './call';
import { COLLECTION_KEYS, listRules, rulePath, type Dialect, type Rule } from './dialects';
import { queriesName, QUERY_KINDS, type QueryKind } from './names';

type Analytics = IndexSettings['analytics'];

/** One of our rules whose limit differs. A missing rule has none. */
interface Difference {
  readonly kind: QueryKind;
  readonly held: number | undefined;
  readonly limit: number | undefined;
}

const QUERY_FIELDS = [
  { name: 'q', type: 'string' },
  { name: 'count', type: 'int32' },
];

async function differences(call: Call, index: string, analytics: Analytics): Promise<Difference[]> {
  const rules = await listRules(call);
  return QUERY_KINDS.map((kind) => ({
    kind,
    held: rules.find(({ name }) => name === queriesName(index, kind))?.params?.limit,
    limit: analytics?.[kind],
  })).filter(({ held, limit }) => held !== limit);
}

export async function compareRules(call: Call, index: string, analytics: Analytics): Promise<SchemaChange[]> {
  return (await differences(call, index, analytics)).map(({ kind, held, limit }) => ({
    kind: held === undefined ? 'add' : limit === undefined ? 'remove' : 'change',
    subject: `analytics ${kind}`,
    detail: `${[held, limit].filter((count) => count !== undefined).join(' → ')} queries`,
    needs: 'alter',
  }));
}

/** Says whether it wrote. */
export async function setRules(call: Call, dialect: Dialect, index: string, analytics: Analytics): Promise<boolean> {
  const differing = await differences(call, index, analytics);
  for (const { kind, limit } of differing) {
    const name = queriesName(index, kind);
    if (limit === undefined) {
      // For a rule that another process has just deleted, 30 answers 400.
      await call('delete', rulePath(name)).catch(allow(400, 404));
      continue;
    }
    await call('post', '/collections', { name, fields: QUERY_FIELDS }).catch(allow(409));
    await call('put', rulePath(name), dialect.ruleBody({ name, kind, index, limit }));
  }
  return differing.length > 0;
}

/** Leads the rules that name the collection `from` to `to`. One that the server refuses there stays as it was. */
export async function moveRules(call: Call, dialect: Dialect, from: string, to: string): Promise<void> {
  const rename = (name: unknown): unknown => (Array.isArray(name) ? name.map(rename) : name === from ? to : name);
  for (const rule of await listRules(call)) {
    const moved = JSON.stringify(rule, (key, value: unknown) =>
      COLLECTION_KEYS.includes(key) ? rename(value) : value,
    );
    if (moved !== JSON.stringify(rule))
      await dialect.replaceRule(rule, JSON.parse(moved) as Rule).catch(allow(400, 404));
  }
}
