/** The folders of core. Each imports only those before it, types included. */
const LAYERS = [
  'contracts',
  'support',
  'orm',
  'mapping',
  'loading',
  'documents',
  'indexing',
  'queue',
  'capture',
  'search',
  'operations',
];

const CORE = '^packages/core/src/';
const CORE_ENTRIES = `${CORE}(index|internal)\\.ts$`;
const ENGINES = '^packages/(typesense|embedded)/';

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    ...LAYERS.map((layer, at) =>
      forbid(
        'layers',
        `${layer} imports only from ${LAYERS.slice(0, at + 1).join(', ')}.`,
        { path: `${CORE}${layer}/` },
        { path: CORE, pathNot: `${CORE}(${LAYERS.slice(0, at + 1).join('|')})/` },
      ),
    ),
    forbid(
      'unknown-layer',
      'A new folder of core needs a place in LAYERS.',
      { path: `${CORE}[^/]+/`, pathNot: `${CORE}(${LAYERS.join('|')})/` },
      {},
    ),
    forbid(
      'no-circle',
      "No file imports itself by way of others. The one exception is a type's own: an index has fields, and a field may reference an index.",
      { path: '^packages/' },
      { circular: true, viaOnly: { pathNot: `${CORE}mapping/references\\.ts$` } },
    ),
    forbid(
      'only-core',
      'A package uses only @scout/core and @scout/core/internal. The testing helpers run on the embedded engine, and one command serves the dashboard.',
      { path: '^packages/([^/]+)/', pathNot: ['^packages/testing/', '^packages/cli/src/commands/dashboard\\.ts$'] },
      { path: '^packages/', pathNot: ['^packages/$1/', CORE_ENTRIES] },
    ),
    forbid(
      'only-core',
      'The testing helpers use only core and the entry point of the embedded engine.',
      { path: '^packages/testing/' },
      { path: '^packages/', pathNot: ['^packages/testing/', CORE_ENTRIES, '^packages/embedded/src/index\\.ts$'] },
    ),
    forbid(
      'only-core',
      "The dashboard's command uses only core and the dashboard's server.",
      { path: '^packages/cli/src/commands/dashboard\\.ts$' },
      { path: '^packages/', pathNot: ['^packages/cli/', CORE_ENTRIES, '^packages/dashboard/src/serve\\.ts$'] },
    ),
    forbid(
      'no-published-name',
      'The source does not import the package by its published name.',
      { path: '^packages/' },
      { path: '^(mikro-orm-scout|@scout/|dist/)' },
    ),
    forbid('engine-without-orm', 'An engine knows nothing of the ORM.', { path: ENGINES }, { path: '@mikro-orm/' }),
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
    exclude: { path: ['\\.test\\.ts$', '^packages/[^/]+/node_modules/'] },
  },
};
