import assert from 'node:assert';
import { randomBytes } from 'node:crypto';
import type {
  Capability,
  Engine,
  FieldSchema,
  FieldType,
  Generations,
  IndexSettings,
  SearchDocument,
  StateStore,
} from '@scout/core';
import { TestIndex } from './test-index';

/** A capability, generations (`lifecycle`), a state store, or the method `read`. */
export type Need = Capability | 'lifecycle' | 'state' | 'read';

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
  readonly #state: StateStore | undefined;
  readonly #token = randomBytes(6).toString('hex');
  readonly #names = new Set<string>();

  constructor(engine: Engine, state: StateStore | undefined) {
    this.engine = engine;
    this.#state = state ?? engine.lifecycle?.notes;
  }

  has(need: Need): boolean {
    const { engine } = this;
    const members: Partial<Record<Need, unknown>> = {
      lifecycle: engine.lifecycle ?? engine.generations,
      state: this.#state,
      read: typeof engine.read === 'function',
    };
    return need in members ? Boolean(members[need]) : engine.capabilities.has(need as Capability);
  }

  /** For a case that needs `lifecycle`. */
  get generations(): Generations {
    return this.engine.lifecycle ?? this.engine.generations ?? assert.fail('The engine has no generations.');
  }

  /** For a case that needs `state`. */
  get state(): StateStore {
    return this.#state ?? assert.fail('There is no state store.');
  }

  /** Ids as core would give them to the engine. */
  encoded(ids: readonly string[]): string[] {
    return ids.map((id) => this.engine.encoding?.ids?.encode(id) ?? id);
  }

  /** An index that does not exist yet. */
  index(
    fields: readonly FieldSchema[],
    suffix: string = String(this.#names.size),
    settings: IndexSettings = {},
  ): TestIndex {
    const plain = `conformance_${this.#token}_${suffix}`;
    const name = this.engine.encoding?.names?.encode(plain) ?? plain;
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
    const decoded = (name: string): string => this.engine.encoding?.names?.decode(name) ?? name;
    return (await this.engine.list()).filter((name) => decoded(name).includes(this.#token)).sort();
  }

  async dispose(): Promise<void> {
    try {
      for (const name of this.#names) await this.engine.drop(name);
    } finally {
      await this.engine.close();
    }
  }
}
