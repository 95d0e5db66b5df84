import type { CollectionInfo, IndexSchema, Lifecycle, Notes, SchemaChange } from '@scout/core';
import type { Store } from '../sqlite/store';
import {
  discardCollection,
  findGeneration,
  listCollections,
  promoteCollection,
  saveGeneration,
} from '../storage/catalog';
import { withSlots } from '../storage/slots';
import { alterFields, compareFields } from './changes';
import { EmbeddedNotes } from './notes';

/** Settings are read from the mapping on each search, so there are none to compare, alter or carry over. */
export class EmbeddedLifecycle implements Lifecycle {
  readonly notes: Notes;
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
    this.notes = new EmbeddedNotes(store);
  }

  collections(index: string): Promise<CollectionInfo[]> {
    return this.#store.read((db) => listCollections(db, index));
  }

  async compare(index: IndexSchema, options?: { keepFields?: boolean }): Promise<SchemaChange[]> {
    const generation = await this.#store.read((db) => findGeneration(db, index));
    const changes = generation ? compareFields(generation.fields, index) : [];
    // Writers go by their own mapping, so a field that stays needs no change at all.
    return options?.keepFields ? changes.filter(({ kind }) => kind !== 'remove') : changes;
  }

  alter(index: IndexSchema, { keepFields }: { keepFields: boolean }): Promise<void> {
    return withSlots(this.#store, 'write', index, (db, generation) =>
      saveGeneration(db, { ...generation, fields: alterFields(generation.fields, index, keepFields) }),
    );
  }

  promote(index: IndexSchema, collection: string): Promise<void> {
    return this.#store.write((db) => promoteCollection(db, index.name, collection));
  }

  discard(index: string, collection: string): Promise<void> {
    return this.#store.write((db) => discardCollection(db, index, collection));
  }
}
