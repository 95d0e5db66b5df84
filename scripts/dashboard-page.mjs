import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Rolldown } from 'tsdown';

const SOURCE = path.join(import.meta.dirname, '../packages/dashboard/src');
const MODULE = '\0dashboard-page';
/** In the order of the cascade. */
const SHEETS = ['colours', 'elements', 'frame', 'states', 'tables', 'tiles', 'playground', 'forms', 'narrow'];
const STYLES = [
  createRequire(import.meta.url).resolve('uplot/dist/uPlot.min.css'),
  ...SHEETS.map((name) => path.join(SOURCE, `ui/styles/${name}.css`)),
];

/** A build plugin that supplies the module which page-bundle.d.ts declares: the page's script and style, as strings. */
export function dashboardPage() {
  return {
    name: 'dashboard-page',
    resolveId: {
      order: 'pre',
      filter: { id: /^\.\/page-bundle$/ },
      handler: () => MODULE,
    },
    load: {
      filter: { id: new RegExp(`^${MODULE}$`) },
      async handler() {
        const { output } = await Rolldown.build({
          input: path.join(SOURCE, 'ui/main.tsx'),
          platform: 'browser',
          tsconfig: path.join(SOURCE, '../../../tsconfig.page.json'),
          transform: { target: 'es2022' },
          output: { format: 'iife', minify: true },
          write: false,
        });
        const [{ code: script, moduleIds }] = output;
        const style = STYLES.map((file) => readFileSync(file, 'utf8')).join('\n');
        for (const file of [...moduleIds, ...STYLES].filter((id) => path.isAbsolute(id))) this.addWatchFile(file);
        return {
          code: `export const script = ${JSON.stringify(script)};\nexport const style = ${JSON.stringify(style)};`,
          meta: { bundles: moduleIds },
        };
      },
    },
  };
}
