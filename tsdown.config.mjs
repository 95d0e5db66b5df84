import { defineConfig } from 'tsdown';
import { builtinRequires } from './scripts/builtin-requires.mjs';
import { dashboardPage } from './scripts/dashboard-page.mjs';
import { licenceNotices } from './scripts/licence-notices.mjs';

// One build of all entries, so that they share one copy of core. Peers stay external and the rest is bundled.
export default defineConfig({
  entry: {
    index: 'packages/core/src/index.ts',
    typesense: 'packages/typesense/src/index.ts',
    embedded: 'packages/embedded/src/index.ts',
    outbox: 'packages/outbox/src/index.ts',
    bullmq: 'packages/bullmq/src/index.ts',
    testing: 'packages/testing/src/index.ts',
    dashboard: 'packages/dashboard/src/index.ts',
    bin: 'packages/cli/src/bin.ts',
    preload: 'packages/cli/src/preload.ts',
  },
  format: ['esm', 'cjs'],
  platform: 'node',
  target: 'node20.19',
  fixedExtension: true,
  dts: true,
  deps: { onlyBundle: false },
  checks: { legacyCjs: false, pluginTimings: false },
  report: false,
  plugins: [builtinRequires(), dashboardPage(), licenceNotices('THIRD-PARTY-NOTICES.txt')],
});
