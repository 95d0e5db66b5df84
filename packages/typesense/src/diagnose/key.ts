import { randomUUID } from 'node:crypto';
import type { Finding } from '@scout/core';
import type { Connection } from '../connection/connection';
import type { Request } from '../connection/node';
import { Refusal } from '../errors';
import type { Settings } from '../options';
import { hasSettings, recordsQueries } from '../settings/declared';
import { ITEM_KINDS, itemAccess, rulePath } from '../settings/dialects';
import { SINCE } from '../settings/names';
import { pathOf } from '../storage/collections';
import { GENERATION_MARK } from '../storage/format';
import type { Layout } from '../storage/layout';

/** A request that needs `action`. It reads, names something that does not exist, or has a body that is refused. */
interface Probe extends Request {
  /** What alone needs the action, where the index works without it. */
  readonly onlyFor?: string;
}

const probe = (action: string, method: Request['method'], path: string, rest?: Partial<Probe>): Probe => ({
  action,
  method,
  path,
  ...rest,
});

function probesFor({ name, schema }: Layout, major: number | undefined): Probe[] {
  const absent = `${name}${GENERATION_MARK}${randomUUID()}`;
  const [collection, documents] = [pathOf(absent), `${pathOf(absent)}/documents`];
  const records = recordsQueries(schema) && (major ?? SINCE) >= SINCE;
  const body = {};
  const settings = ITEM_KINDS.flatMap((kind): Probe[] => {
    if (major === undefined) return [];
    const { resource, listing, all, one, isPerCollection } = itemAccess(major, kind, absent);
    const isDeclared = Boolean(schema[kind]?.length);
    // A rebuild copies the items that others gave a collection.
    if (!isDeclared && !isPerCollection) return [];
    const onlyFor = isDeclared ? undefined : 'scout:rebuild';
    return [
      probe(`${resource}:${listing}`, 'get', all, { onlyFor }),
      probe(`${resource}:upsert`, 'put', one, { body, onlyFor }),
      probe(`${resource}:delete`, 'delete', one, { onlyFor }),
      ...(isPerCollection
        ? []
        : [probe(`${resource}/items:delete`, 'delete', `${one}/items/none`, { onlyFor: 'removing an item for good' })]),
    ];
  });
  const rules = [
    probe('analytics/rules:list', 'get', '/analytics/rules'),
    probe('analytics/rules:upsert', 'put', rulePath(absent), { body }),
    probe('analytics/rules:delete', 'delete', rulePath(absent)),
  ];
  return [
    probe('collections:get', 'get', pathOf(name)),
    probe('collections:get', 'get', collection),
    probe('collections:list', 'get', '/collections', { query: { exclude_fields: 'fields' } }),
    probe('collections:create', 'post', '/collections', { body: { name: absent } }),
    probe('collections:update', 'patch', collection, { body: { fields: [] } }),
    probe('collections:delete', 'delete', collection),
    probe('aliases:get', 'get', `/aliases/${name}`),
    probe('aliases:list', 'get', '/aliases'),
    probe('aliases:upsert', 'put', `/aliases/${absent}`, { body }),
    probe('aliases:delete', 'delete', `/aliases/${absent}`),
    probe('documents:search', 'get', `${pathOf(name)}/documents/search`),
    probe('documents:search', 'get', `${documents}/search`),
    probe('documents:get', 'get', `${documents}/none`),
    probe('documents:create', 'post', documents, { body }),
    probe('documents:import', 'post', `${documents}/import`, { body: '{}' }),
    probe('documents:export', 'get', `${documents}/export`),
    probe('documents:delete', 'delete', documents, { query: { filter_by: 'id:none' } }),
    ...settings,
    ...(records ? rules : []),
  ];
}

/** Finds the actions that the key lacks. The server checks the key before it looks at the request. */
export async function checkKey(
  connection: Connection,
  layouts: readonly Layout[],
  major: number | undefined,
  { urls }: Settings,
): Promise<Finding[]> {
  const check = 'key';
  const findings: Finding[] = [];
  const isRefused = (request: Probe): Promise<boolean> =>
    connection
      .send({ ...request, action: `test the action ${request.action}` }, () => false)
      .catch((error: unknown) => {
        if (error instanceof Refusal) return error.status === 401 || error.status === 403;
        throw error;
      });

  for (const layout of layouts) {
    const { name, schema } = layout;
    const probes = probesFor(layout, major);
    const refused: Probe[] = [];
    for (const one of probes) if (await isRefused(one)) refused.push(one);
    if (refused.length === probes.length) {
      const message = 'Typesense refuses the API key: it is wrong, has expired, or allows nothing that is needed.';
      return [{ level: 'error', check, message, fix: "Check 'apiKey' or TYPESENSE_API_KEY." }];
    }
    for (const onlyFor of new Set(refused.map((one) => one.onlyFor))) {
      const some = refused.filter((one) => one.onlyFor === onlyFor);
      const actions = [...new Set(some.map(({ action }) => action))].join(', ');
      findings.push({
        level: onlyFor ? 'warning' : 'error',
        check,
        message: `The API key lacks ${actions} for '${name}'${onlyFor ? `, which ${onlyFor} needs` : ''}.`,
        fix: `Create a key that also allows ${actions}, on the collections '${name}' and '${name}${GENERATION_MARK}.*'.`,
      });
    }
    if (major === undefined && hasSettings(schema)) {
      const message = `The settings of '${name}' cannot be applied without the server's version.`;
      findings.push({ level: 'error', check, message, fix: 'Allow debug:list, or give typesense({ version }).' });
    }
  }
  if (urls.length > 1 && (await isRefused(probe('debug:list', 'get', '/debug')))) {
    const message = 'The API key lacks debug:list, so it cannot find the leader, and a follower may give old answers.';
    findings.push({ level: 'warning', check, message, fix: 'Create a key that also allows debug:list.' });
  }
  if (findings.length > 0 || layouts.length === 0) return findings;
  return [{ level: 'ok', check, message: 'The API key allows all that the indexes need.' }];
}
