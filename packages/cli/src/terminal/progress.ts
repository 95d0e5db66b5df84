import type { ImportProgress } from '@scout/core';
import { printable } from '@scout/core/internal';
import cliProgress from 'cli-progress';
import { label, number, print, rows } from './output';

/** Shows how far the work on one index has come. */
export interface Progress {
  update(progress: ImportProgress): void;
  /** Makes way for other output. The next update shows the progress again. */
  clear(): void;
}

export function startProgress(): Progress {
  return process.stderr.isTTY && process.env.TERM !== 'dumb' ? bar() : lines();
}

function bar(): Progress {
  const started = performance.now();
  let text = '';
  const view = new cliProgress.SingleBar(
    {
      format: (options, { progress }) => `${cliProgress.Format.BarFormat(progress, options)} ${text}`,
      barsize: 16,
      clearOnComplete: true,
      // Cuts a long line short, where the default would change a mode of the terminal.
      linewrap: true,
    },
    cliProgress.Presets.shades_classic,
  );
  return {
    update({ index, done, total }): void {
      const rate = done / ((performance.now() - started) / 1000);
      const pace = done > 0 ? `, ${number(rate)} rows/s, ${duration(Math.max(total - done, 0) / rate)} left` : '';
      text = `${number(done)}/${number(Math.max(total, done))}${pace}  ${printable(index)}`;
      if (view.isActive) view.update(done);
      else view.start(total, done);
    },
    clear: () => view.stop(),
  };
}

/** A line for each tenth, so that a log stays short whatever the size of the table. */
function lines(): Progress {
  let shown = 0;
  return {
    update(progress): void {
      const { done, total } = progress;
      const tenth = Math.floor((10 * done) / total);
      if (done >= total || tenth <= shown) return;
      shown = tenth;
      print(`${label(progress)}: ${number(done)} of ${rows(total)}`);
    },
    clear(): void {},
  };
}

function duration(exact: number): string {
  const seconds = Math.ceil(exact);
  if (seconds < 60) return `${seconds}s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes}m ${seconds % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}
