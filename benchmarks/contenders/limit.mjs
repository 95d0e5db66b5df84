// The server's limit: ready JSONL, 2,000 lines a request, two requests at once.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { request } from 'node:http';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { timeWithCpu } from '../support/measure.mjs';

const withoutHidden = (line) =>
  JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(line)).filter(([key]) => !key.startsWith('__'))));

export default async function ({ typesense, index, file, schema, importQuery, bare }) {
  const bodies = [];
  const lines = [];
  const pack = () => lines.length > 0 && bodies.push(Buffer.from(lines.splice(0).join('\n')));
  for await (const line of createInterface({ input: createReadStream(file) })) {
    if (line && lines.push(bare ? withoutHidden(line) : line) === 2000) pack();
  }
  pack();

  async function post(path, body) {
    const headers = { 'x-typesense-api-key': typesense.apiKey };
    const [answer] = await once(request(typesense.url + path, { method: 'POST', headers }).end(body), 'response');
    const said = await text(answer);
    if (answer.statusCode >= 300 || said.includes('"success":false')) throw new Error(said.slice(0, 500));
  }
  async function send() {
    while (bodies.length > 0) await post(`/collections/${index}/documents/import${importQuery}`, bodies.shift());
  }

  return {
    import: () =>
      timeWithCpu(async () => {
        await post('/collections', JSON.stringify({ ...schema, name: index }));
        await Promise.all([send(), send()]);
      }),
    close() {},
  };
}
