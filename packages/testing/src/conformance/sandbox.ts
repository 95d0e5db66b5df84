import assert from 'node:assert';
import { randomBytes } from 'node:crypto';
import type { Capability, Engine, FieldSchema, FieldType, IndexSettings, Lifecycle, SearchDocument } from '@scout/core';
import { TestIndex } from './test-index';

/** A capability, or an optional member of the engine. */
export type Need = Capability | 'lifecycle' | 'read';

export interface Case {
  readonly name: string;
  readonly needs?: readonly Need[];
  readonly run: (sandbox: Sandbox) => Promise<void>;
}

/** An optional, indexed, stored field that is nothing else until `options` say so. */
export function field(name: string, type: FieldType, options: Partial<FieldSchema> = {}): FieldSchema {
  const flags = { filter: false, facet: false, sort: false, index: true, store: true, infix: false, stem: false };
  return { name, type, optional: true, weight: 0, ...flags, ...options };
}

export function times<T>(count: number, make: (position: number) => T): T[] {
  return Array.from({ length: count }, (_, position) => make(position));
}

/** Hands out indexes whose names nobody else has, and removes them afterwards. */
export class Sandbox {
  readonly engine: Engine;
  readonly #prefix = `conformance_${randomBytes(6).toString('hex')}_`;
  readonly #names = new Set<string>();

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** For a case that needs `lifecycle`. */
  get lifecycle(): Lifecycle {
    return this.engine.lifecycle ?? assert.fail('The engine has no lifecycle.');
  }

  /** An index that does not exist yet. */
  index(
    fields: readonly FieldSchema[],
    suffix: string = String(this.#names.size),
    settings: IndexSettings = {},
  ): TestIndex {
    const name = this.#prefix + suffix;
    this.#names.add(name);
    return new TestIndex(this.engine, { ...settings, name, fields });
  }

  async filled(
    fields: readonly FieldSchema[],
    documents: readonly SearchDocument[],
    settings?: IndexSettings,
  ): Promise<TestIndex> {
    const index = this.index(fields, undefined, settings);
    await index.put(documents);
    return index;
  }

  /** What the engine lists of this sandbox, so that a physical name or a helper index would show. */
  async listed(): Promise<string[]> {
    return (await this.engine.list()).filter((name) => name.includes(this.#prefix)).sort();
  }

  async dispose(): Promise<void> {
    try {
      for (const name of this.#names) await this.engine.drop(name);
    } finally {
      await this.engine.close();
    }
  }
}
