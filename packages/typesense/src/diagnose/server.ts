import type { Finding } from '@scout/core';
import type { Connection } from '../connection/connection';
import { allow } from '../errors';
import { QUERY_KINDS, SINCE } from '../settings/names';
import { recordedQueries } from '../settings/queries';
import { majorOf } from '../settings/version';
import type { Layout } from '../storage/layout';

/** For each supported major version, the first minor one without known faults that matter here. */
const RECOMMENDED: Readonly<Record<number, number>> = { 29: 1, 30: 2 };
const UPGRADE = 'Upgrade to Typesense 29.1, or to 30.2 or later.';

/** Judges the versions that the nodes report, and the one that the application gave. */
export function checkVersion(reported: readonly string[], given: string | undefined): Finding[] {
  const check = 'version';
  if (reported.length === 0 && given === undefined) {
    const fix = 'Allow the key the action debug:list, or give typesense({ version }).';
    return [{ level: 'warning', check, message: "The API key may not read the server's version.", fix }];
  }
  return (reported.length > 0 ? reported : [String(given)]).map((label): Finding => {
    const major = majorOf(label);
    const [minor, recommended] = [Number(/^v?\d+\.(\d+)/.exec(label)?.[1] ?? Infinity), RECOMMENDED[major]];
    if (major < SINCE) return { level: 'error', check, message: `Typesense ${label} is not supported.`, fix: UPGRADE };
    if (given !== undefined && Number.isFinite(major) && majorOf(given) !== major) {
      const message = `The server is Typesense ${label}, and the option 'version' says ${given}.`;
      return { level: 'error', check, message, fix: "Correct the option 'version', or leave it out." };
    }
    if (recommended === undefined) {
      const message = `This package is not tested with Typesense ${label}.`;
      return { level: 'warning', check, message, fix: 'Use Typesense 29 or 30, or look for a newer mikro-orm-scout.' };
    }
    if (minor >= recommended) return { level: 'ok', check, message: `Typesense ${label} is supported.` };
    const message = `Typesense ${label} can give the holder of a search key what another client cached.`;
    return { level: 'warning', check, message, fix: UPGRADE };
  });
}

/** The server takes rules whether or not it runs them, and does not tell. Only a recorded query shows that it does. */
export async function checkAnalytics(
  connection: Connection,
  layouts: readonly Layout[],
  major = SINCE,
): Promise<Finding[]> {
  const check = 'analytics';
  const recorders = layouts.flatMap(({ name, schema }) =>
    QUERY_KINDS.filter((kind) => schema.analytics?.[kind]).map((kind) => ({ name, kind })),
  );
  if (recorders.length === 0) return [];
  if (major < SINCE)
    return [{ level: 'error', check, message: `Analytics need Typesense ${SINCE} or later.`, fix: UPGRADE }];
  for (const { name, kind } of recorders) {
    const queries = await recordedQueries(connection, name, kind, 1).catch(allow(401));
    if (queries?.length) return [{ level: 'ok', check, message: 'The server records queries.' }];
  }
  const fix =
    'Run the server with --enable-search-analytics=true and --analytics-dir. If it has both, search, and wait for ' +
    '--analytics-flush-interval, an hour by default.';
  return [{ level: 'warning', check, message: 'No query was recorded yet, so analytics may be turned off.', fix }];
}
