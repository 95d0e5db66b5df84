import { EngineError, type FieldSchema, type IndexSchema } from '@scout/core';
import { show, suggest } from '@scout/core/internal';
import type { Connection } from '../sqlite/connection';
import type { SqlValue } from '../sqlite/driver';
import { findSlot, tablesOf, type Generation } from '../storage/generation';

const TABLES = {
  operands: '(list INTEGER, operand, PRIMARY KEY (list, operand)) WITHOUT ROWID',
  found: '(number INTEGER PRIMARY KEY, score REAL)',
  distances: '(document INTEGER PRIMARY KEY, meters REAL)',
};

const CREATE = Object.entries(TABLES)
  .map(([name, columns]) => `CREATE TEMP TABLE IF NOT EXISTS ${name} ${columns};`)
  .join('');

const CLEAR = Object.keys(TABLES)
  .map((name) => `DELETE FROM temp.${name};`)
  .join('');

const isPoint = ({ type }: FieldSchema): boolean => type.startsWith('geopoint');

/** The fields that each use takes. */
const USES = {
  filter: (field: FieldSchema): boolean => field.filter,
  sort: (field: FieldSchema): boolean => field.sort && !isPoint(field),
  facet: (field: FieldSchema): boolean => field.facet && !isPoint(field),
  group: (field: FieldSchema): boolean => (field.facet || field.distinct === true) && !isPoint(field),
  'measure distance': isPoint,
};

/** An index for the length of one call, with temporary tables. If the call fails, the rollback empties them. */
export class Workspace {
  readonly db: Connection;
  readonly generation: Generation;
  readonly index: IndexSchema;
  readonly tables: ReturnType<typeof tablesOf>;
  #lists = 0;

  static use<T>(db: Connection, generation: Generation, index: IndexSchema, work: (space: Workspace) => T): T {
    db.exec(CREATE);
    const result = work(new Workspace(db, generation, index));
    db.exec(CLEAR);
    return result;
  }

  private constructor(db: Connection, generation: Generation, index: IndexSchema) {
    this.db = db;
    this.generation = generation;
    this.index = index;
    this.tables = tablesOf(generation);
  }

  /** A subquery that gives the values. Parameters are limited in number, and SQLite may round a double in SQL text. */
  list(values: readonly SqlValue[]): string {
    const list = this.#lists++;
    for (const value of values) this.db.run('INSERT OR IGNORE INTO temp.operands VALUES (?, ?)', list, value);
    return selectList(list);
  }

  /** The same for the numbers of documents, of which there can be very many. */
  numbers(numbers: readonly number[]): string {
    return this.selected('SELECT value FROM json_each(?)', JSON.stringify(numbers));
  }

  /** Runs a query of one column now, and gives a subquery of its result. */
  selected(sql: string, ...values: SqlValue[]): string {
    const list = this.#lists++;
    this.db.run(`INSERT OR IGNORE INTO temp.operands SELECT ${list}, * FROM (${sql})`, ...values);
    return selectList(list);
  }

  /** A field with the slot of its values or points. */
  field(name: string, use: keyof typeof USES): FieldSchema & { slot: number } {
    const slotOf = (field: FieldSchema): number =>
      findSlot(this.generation.slots, field.name, isPoint(field) ? 'point' : 'value');
    const isUsable = (field: FieldSchema): boolean => USES[use](field) && slotOf(field) >= 0;
    const found = this.index.fields.find((field) => field.name === name && isUsable(field));
    if (found && !this.generation.fields.some((field) => field.name === name)) {
      throw new EngineError(
        `The index '${this.index.name}' does not have the field ${show(name)} yet, so it cannot ${use} by it. ` +
          'Run scout:migrate.',
      );
    }
    if (found) return { ...found, slot: slotOf(found) };
    const usable = this.index.fields.filter(isUsable).map((field) => field.name);
    throw new EngineError(
      `The index '${this.index.name}' has no field ${show(name)} to ${use} by. ${suggest(name, usable)}`,
    );
  }

  /** SQL for a column of the first entry that the document `d` has in a slot. */
  firstEntry(slot: number, column: string): string {
    return `(SELECT ${column} FROM ${this.tables.entries} WHERE document = d.number AND slot = ${slot} AND position = 0)`;
  }
}

function selectList(list: number): string {
  return `(SELECT operand FROM temp.operands WHERE list = ${list})`;
}
