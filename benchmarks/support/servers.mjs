// The tests' own launchers, which are TypeScript.
import { createRequire } from 'node:module';

const require = createRequire(new URL('../../integration-tests/support/servers/', import.meta.url));
require('ts-node').register({
  transpileOnly: true,
  skipProject: true,
  compilerOptions: { module: 'node16', moduleResolution: 'node16', target: 'es2022' },
});

export const { startTypesense } = require('./typesense.ts');
export const { startPostgresql } = require('./postgresql.ts');
export const { startRedis } = require('./redis.ts');
export const { makeFolder, removeFolder, LOOPBACK } = require('./process.ts');
