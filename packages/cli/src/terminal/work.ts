import { DocumentError, type ImportProgress, type ImportResult } from '@scout/core';
import type { Session } from '../session';
import { number, rowLabel, rows, warn } from './output';
import { startProgress } from './progress';

export interface Watched {
  readonly signal: AbortSignal;
  readonly onProgress?: (progress: ImportProgress) => void;
}

/** Shows the progress of `work`. Rejected rows are named as they come, so that work which is stopped loses none. */
export async function watched<T>(
  { scout, signal, quiet }: Session,
  work: (options: Watched) => Promise<T>,
): Promise<T> {
  const progress = startProgress();
  const stop = scout.on('failed', (failure) => {
    progress.clear();
    warn(`${failure.kept ? 'Waiting with' : 'Rejected'} ${rowLabel(failure)}: ${failure.reason}`);
  });
  try {
    return await work({ signal, onProgress: quiet ? undefined : (state): void => progress.update(state) });
  } finally {
    stop();
    progress.clear();
  }
}

/** The end of a sentence on what was imported. */
export function others({ skipped, failed }: Pick<ImportResult, 'skipped' | 'failed'>): string {
  return (skipped > 0 ? `, skipped ${number(skipped)}` : '') + (failed > 0 ? `, rejected ${number(failed)}` : '');
}

export function failOnRejected(failed: number): void {
  if (failed > 0) throw new DocumentError(`${rows(failed)} could not be indexed.`);
}
