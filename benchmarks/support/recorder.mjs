import { once } from 'node:events';
import { appendFileSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { LOOPBACK } from './servers.mjs';

export const isCollectionOf = (index, name) => name.replace(/@\d+$/, '') === index;

/** A proxy before Typesense. It keeps the imported lines of `index` in `file`, and every other request in `requests`. */
export async function startRecorder(target, { index, file } = {}) {
  const recording = { requests: [], importQuery: undefined };
  if (file) writeFileSync(file, '');

  const server = createServer((incoming, outgoing) => {
    const { method, headers } = incoming;
    const url = new URL(target + incoming.url);
    const parts = [];
    incoming.on('data', (part) => parts.push(part));
    incoming.on('end', () => {
      const [, collection = ''] = /^\/collections\/(.+)\/documents\/import$/.exec(url.pathname) ?? [];
      if (file && isCollectionOf(index, decodeURIComponent(collection))) {
        recording.importQuery = url.search;
        appendFileSync(file, Buffer.concat([...parts, Buffer.from('\n')]));
      } else {
        const query = Object.fromEntries(url.searchParams);
        recording.requests.push({ method, path: url.pathname, query, body: Buffer.concat(parts).toString() });
      }
    });
    const forwarded = request(url, { method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(forwarded).on('error', (error) => outgoing.destroy(error));
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  return { url: `http://${LOOPBACK}:${server.address().port}`, recording, close: () => server.close() };
}
