import type { Finding } from '@scout/core';
import { toError } from '@scout/core/internal';
import type { Connection } from '../connection/connection';
import type { Settings } from '../options';
import type { ServerVersion } from '../settings/version';
import type { Layout } from '../storage/layout';
import { checkKey } from './key';
import { checkNodes } from './nodes';
import { checkAnalytics, checkVersion } from './server';

interface Parts {
  readonly connection: Connection;
  readonly version: ServerVersion;
  readonly settings: Settings;
}

/** Checks the nodes, the version and the key for these indexes. It changes nothing, and never throws. */
export async function diagnose(
  { connection, version, settings }: Parts,
  layouts: readonly Layout[],
): Promise<Finding[]> {
  const findings: Finding[] = [];
  try {
    const { finding, versions, isUsable } = await checkNodes(settings);
    findings.push(finding);
    if (!isUsable) return findings;
    findings.push(...checkVersion(versions, settings.version));
    const major = await version.major().catch(() => undefined);
    findings.push(...(await connection.viaLeader(() => checkKey(connection, layouts, major, settings))));
    findings.push(...(await checkAnalytics(connection, layouts, major)));
  } catch (error) {
    const fix = "See the server's log, and run the check again.";
    findings.push({ level: 'error', check: 'connection', message: toError(error).message, fix });
  }
  return findings;
}
