// Loads one entry point in both builds, and prints the optional peers that came with it.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
require(process.argv[2]);
await import(process.argv[2]);

const { peerDependenciesMeta } = require('mikro-orm-scout/package.json');
const isLoaded = (peer) => Object.keys(require.cache).some((file) => file.includes(`/node_modules/${peer}/`));
console.log(JSON.stringify(Object.keys(peerDependenciesMeta).filter(isLoaded)));
