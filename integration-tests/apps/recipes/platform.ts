import { handler } from './handler.js';

/** Invokes the handler for each argument, and ends the process the moment the last call returns. */
async function main() {
  for (const title of process.argv.slice(2)) await handler({ title });
  process.exit(0);
}

void main();
