import { inspect } from 'node:util';
import type { Failure } from '@scout/core';
import { printable, publicDocument, show, type IndexMapping, type Plugin } from '@scout/core/internal';
import { isIn } from './matching';
import type { Change } from './recording-engine';

const SHOWN = 20;

function list<T>(items: readonly T[], line: (item: T) => string): string {
  const lines = items.slice(0, SHOWN).map(line);
  if (items.length > SHOWN) lines.push(`and ${items.length - SHOWN} more`);
  return lines.map((text) => `\n  ${printable(text)}`).join('');
}

export function describeChanges({ catalog }: Plugin, changes: readonly Change[]): string {
  if (changes.length === 0) return 'No document was stored or removed.';
  return `What happened:${list(changes, (change) => {
    const mapping = catalog.mappings.find((candidate) => isIn(candidate, change)) as IndexMapping;
    const row = `${mapping.meta.className} ${show(mapping.keys.primaryKey(change.key))}`;
    const index = `'${change.index.name}'`;
    if (change.removed) return `removed ${row} from ${index}`;
    if (!change.after) return `removed the document '${change.id}' of ${row} from ${index}`;
    const options = { breakLength: Infinity, compact: true, maxStringLength: 200, maxArrayLength: 20 };
    return `synced ${row} to ${index}: ${inspect(publicDocument(mapping, change.after), options)}`;
  })}`;
}

export function describeFailures(failures: readonly Failure[]): string {
  const lines = list(failures, ({ entity, key, index, reason }) => {
    return `${key === undefined ? `Rows of ${entity}` : `${entity} ${show(key)}`} to '${index}': ${reason}`;
  });
  return `Syncing failed:${lines}\nIf the test expects that, call takeFailures().`;
}
