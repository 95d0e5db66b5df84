import type { IndexSchema, SearchDocument } from '../contracts/schema';
import type { Row } from '../loading/row-loader';
import type { IndexMapping } from '../mapping/index-mapping';
import { toDatabaseCondition } from '../orm/database-condition';
import { unwrap } from '../orm/metadata';
import type { DbContext, RowReader } from '../orm/rows';
import { decodePart, SEPARATOR } from '../support/ids';

type Target = DbContext & { readonly collection?: string };

interface Doubts {
  /** Custom keys that were written and may have been stale. */
  readonly values: Set<unknown>;
  /** Rows that were found to own one, and are not yet synced. */
  readonly keys: Set<string>;
}

/**
 * With a custom `key`, a stale row's id may be another row's by now, whose document it has then replaced. This
 * remembers such ids until their owners are synced, also over a failed attempt.
 */
export class KeyCollisions {
  private readonly doubts = new Map<IndexSchema, Doubts>();

  constructor(
    private readonly mapping: IndexMapping,
    private readonly rows: RowReader,
  ) {}

  suspectRow(written: Row | undefined, target: Target): void {
    const { customKey } = this.mapping;
    const value = customKey && unwrap(written?.entity?.[customKey.name]);
    if (value != null) this.of(target).values.add(value);
  }

  /** The same for a document that a late request may have left. */
  suspectDocument({ id }: SearchDocument, target: Target): void {
    const [value = ''] = this.mapping.ids.decode(id).split(SEPARATOR);
    if (this.mapping.customKey) this.of(target).values.add(decodePart(value));
  }

  /** Hands the rows that may have been displaced to `sync`, until there are no more. */
  async restore(db: Target, sync: (keys: string[]) => Promise<void>): Promise<void> {
    const { customKey, meta } = this.mapping;
    const index = this.mapping.schema(db.schema, db.collection);
    for (let doubts; customKey && (doubts = this.doubts.get(index));) {
      this.doubts.delete(index);
      const { values, keys } = doubts;
      try {
        const where = toDatabaseCondition(this.rows.em, meta, { [customKey.name]: { $in: [...values] } });
        for (const key of await this.rows.page(meta, where, { ...db, limit: values.size })) keys.add(key);
        if (keys.size > 0) await sync([...keys]);
      } catch (error) {
        for (const value of values) this.of(db).values.add(value);
        for (const key of keys) this.of(db).keys.add(key);
        throw error;
      }
    }
  }

  private of({ schema, collection }: Target): Doubts {
    const index = this.mapping.schema(schema, collection);
    const doubts = this.doubts.get(index) ?? { values: new Set(), keys: new Set() };
    this.doubts.set(index, doubts);
    return doubts;
  }
}
