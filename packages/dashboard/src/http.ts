import type { IncomingMessage, ServerResponse } from 'node:http';
import { REQUEST_HEADER } from './api';

const MAX_BODY_BYTES = 64 * 1024;

const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

/** A refusal whose message is fit to show. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export interface Content {
  readonly type: string;
  readonly body: string;
}

export function json(value: unknown): Content {
  const body = JSON.stringify(value, (_key, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
  return { type: 'application/json', body };
}

export function send(response: ServerResponse, status: number, { type, body }: Content): void {
  // `authorize` may have answered by itself, with a redirect or a challenge.
  if (response.headersSent) return;
  response.writeHead(status, {
    ...HEADERS,
    'Content-Type': `${type}; charset=utf-8`,
    'Content-Length': Buffer.byteLength(body),
    ...(status === 401 && { 'WWW-Authenticate': 'Bearer' }),
    ...(status === 413 && { Connection: 'close' }),
  });
  response.end(body);
}

/** Another site cannot add a header without CORS. The browser's own headers cover an application that allows CORS. */
export function checkSameOrigin({ headers }: IncomingMessage): void {
  if (!headers[REQUEST_HEADER]) throw new HttpError(403, `The request lacks the header ${REQUEST_HEADER}.`);
  const { origin, host = headers[':authority'], 'sec-fetch-site': site } = headers;
  // A proxy may rewrite Host, so Origin counts only where the browser says no more.
  const isOwn = site
    ? site === 'same-origin'
    : !origin || origin === `http://${String(host)}` || origin === `https://${String(host)}`;
  if (!isOwn) throw new HttpError(403, 'The request comes from another site.');
}

/** `parsed` is what a framework made of the body, if it has read it. */
export async function readJson(request: IncomingMessage, parsed: unknown): Promise<unknown> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? ''))
    throw new HttpError(415, 'The body must be application/json.');
  checkSize(Number(request.headers['content-length']));
  const body = request.readableEnded ? parsed : await readBody(request);
  const text = typeof body === 'string' || Buffer.isBuffer(body) ? body.toString() : (JSON.stringify(body) ?? '');
  checkSize(Buffer.byteLength(text));
  try {
    return JSON.parse(text);
  } catch {
    throw new HttpError(400, 'The body is not JSON.');
  }
}

async function readBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  // Destroying the request would take the refusal with it.
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function checkSize(bytes: number): void {
  if (bytes > MAX_BODY_BYTES) throw new HttpError(413, `The body has more than ${MAX_BODY_BYTES} bytes.`);
}
