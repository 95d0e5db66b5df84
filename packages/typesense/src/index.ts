import type { Engine } from '@scout/core';
import { TypesenseEngine } from './engine';
import { resolveOptions, type TypesenseOptions } from './options';

export type { TypesenseNode, TypesenseOptions } from './options';

/**
 * The Typesense engine. With no arguments it reads `TYPESENSE_URL` and `TYPESENSE_API_KEY`. It connects on first use,
 * and needs neither until then.
 *
 * @example
 * Scout.with({ engine: typesense({ url: 'http://localhost:8108', apiKey: process.env.SEARCH_KEY }) });
 */
export function typesense(options: TypesenseOptions = {}): Engine {
  return new TypesenseEngine(resolveOptions(options));
}
