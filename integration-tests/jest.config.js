const { availableParallelism } = require('node:os');
const path = require('node:path');

const swc = (transform) => [
  require.resolve('@swc/jest'),
  {
    swcrc: false,
    jsc: { target: 'es2022', parser: { syntax: 'typescript', decorators: true }, keepClassNames: true, transform },
    module: { type: 'commonjs' },
  },
];

/** `setup` names the servers that the project's tests can need. Jest runs it only if one of them is selected. */
const project = (displayName, testMatch, { orm = 6, setup } = {}) => ({
  displayName,
  rootDir: path.dirname(__dirname),
  roots: ['<rootDir>/packages', '<rootDir>/integration-tests'],
  testMatch: testMatch.map((glob) => `<rootDir>/${glob}`),
  modulePathIgnorePatterns: ['<rootDir>/integration-tests/apps/.*/package.json'],
  resolver: path.join(__dirname, `orm${orm}/resolver.js`),
  // Reading a global through Jest's sandbox is slow, and the ORM reads these all the time.
  sandboxInjectedGlobals: [
    'Array',
    'Buffer',
    'JSON',
    'Map',
    'Math',
    'Object',
    'Promise',
    'Reflect',
    'Set',
    'String',
    'Symbol',
  ],
  globals: { ORM_MAJOR: orm },
  moduleNameMapper: {
    '^(mikro-orm-scout|@scout/core)$': '<rootDir>/packages/core/src/index.ts',
    '^@scout/core/internal$': '<rootDir>/packages/core/src/internal.ts',
    '^mikro-orm-scout/([a-z]+)$': '<rootDir>/packages/$1/src/index.ts',
  },
  transform: {
    '\\.es(\\.test)?\\.ts$': swc({ decoratorVersion: '2022-03', useDefineForClassFields: true }),
    '\\.ts$': swc({ legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false }),
  },
  ...(setup && {
    globalSetup: path.join(__dirname, `support/jest/start-${setup}.ts`),
    globalTeardown: path.join(__dirname, 'support/jest/stop-servers.ts'),
  }),
});

/** @type {import('jest').Config} */
module.exports = {
  projects: [
    project('unit', ['packages/*/src/**/*.test.ts', 'integration-tests/repository/**/*.test.ts']),
    project('engines', ['integration-tests/engines/**/*.test.ts'], { setup: 'typesense' }),
    project('orm6', ['integration-tests/suite/**/*.test.ts'], { setup: 'all' }),
    project('orm7', ['integration-tests/suite/**/*.test.ts'], { setup: 'all', orm: 7 }),
    project('apps', ['integration-tests/apps/**/*.test.ts'], { setup: 'apps' }),
  ],
  reporters: ['default', path.join(__dirname, 'support/jest/summary.js')],
  testTimeout: 60_000,
  // Tests spend much of their time waiting for servers, so four workers pay even on two cores.
  maxWorkers: Math.max(4, Math.floor(availableParallelism() / 2)),
  workerIdleMemoryLimit: '1500MB',
  // A worker with nothing open needs longer than Jest's 500 ms just to free its heap, when all of them end at once.
  workerGracefulExitTimeout: 5000,
};
