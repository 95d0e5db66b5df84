import { ALL_TENANTS, isSharedWith } from '@scout/core/internal';
import { quoting, type Scope } from './dialect';
import { merge, resyncOf, type Effect } from './effects';
import { concerns, findReferences, overlap, type Reference } from './references';
import type { Table } from './tables';

const quote = quoting('`');

/** Rows that a trigger can select: `alias` among the tables of `from`, or its own `old` or `new`. */
export interface Rows {
  readonly alias: string;
  readonly from: readonly string[];
  readonly conditions: readonly string[];
}

/** An effect of rows that the database changes by itself. */
export interface Reached {
  readonly effect: Effect;
  readonly rows: Rows;
}

const ties = ({ columns, referenced }: Reference, child: string, parent: string): string[] =>
  columns.map((name, at) => `${child}.${quote(name)} = ${parent}.${quote(referenced[at])}`);

function childrenOf(rows: Rows, reference: Reference): Rows {
  const { schema, name } = reference.child;
  const alias = `${rows.alias}_`;
  const from = [...rows.from, `${quote(schema, name)} ${alias}`];
  return { alias, from, conditions: [...rows.conditions, ...ties(reference, alias, rows.alias)] };
}

/** `rows` of a tree, with all that are below them. */
function withDescendants(rows: Rows, table: Table, loops: readonly Reference[]): Rows {
  const name = quote(table.schema, table.name);
  const columns = [...new Set([...table.primaryKey, ...loops.flatMap(({ referenced }) => referenced)])];
  const list = (alias: string): string => columns.map((column) => `${alias}.${quote(column)}`).join(', ');
  const [tree, alias] = [`${rows.alias}tree`, `${rows.alias}_`];
  const selects = [
    `select ${list(rows.alias)} from ${rows.from.join(', ')} where ${rows.conditions.join(' and ')}`,
    ...loops.map((loop) => `select ${list('r')} from ${tree}, ${name} r where ${ties(loop, 'r', tree).join(' and ')}`),
  ];
  const from = [`(with recursive ${tree} as (${selects.join(' union ')}) select * from ${tree}) r`, `${name} ${alias}`];
  return { alias, from, conditions: table.primaryKey.map((key) => `${alias}.${quote(key)} = r.${quote(key)}`) };
}

/** Follows a write through the actions of foreign keys, for which MariaDB fires no triggers. */
export class Cascades {
  private readonly references: readonly Reference[];

  constructor(private readonly scope: Scope) {
    this.references = findReferences(scope);
  }

  /** What deleting `rows` of `table` does to other rows. `above` are the tables that the delete came through. */
  ofDelete(table: Table, rows: Rows, above: readonly Table[] = []): Reached[] {
    return this.pointingAt(table).flatMap((reference) => {
      const { child, columns, cascades } = reference;
      const effects = this.scope.effects(child);
      const cleared = effects.filter((effect) => concerns(effect, columns));
      if (!cascades && cleared.length === 0) return [];
      if (this.leadsToTenants(reference)) return this.resyncs(child, rows, ALL_TENANTS);
      const children = childrenOf(rows, reference);
      if (!cascades) return cleared.map((effect) => ({ effect, rows: children }));
      if (child === table && above.length > 0) return [];
      // A circle through several tables has no end that a query could be written for.
      if (child !== table && above.includes(child)) return this.resyncs(child, children, this.scope.tenant);
      const loops = this.pointingAt(child).filter((other) => other.cascades && other.child === child);
      const gone = loops.length > 0 ? withDescendants(children, child, loops) : children;
      const own = effects.filter(({ existence }) => existence).map((effect) => ({ effect, rows: gone }));
      return [...own, ...this.ofDelete(child, gone, [...above, table])];
    });
  }

  /** What a change of the columns that `reference` points at, in `rows`, does to other rows. */
  ofUpdate(reference: Reference, rows: Rows, above: readonly Reference[] = []): Reached[] {
    const { child, columns } = reference;
    if (above.includes(reference)) return [];
    const children = childrenOf(rows, reference);
    const own = this.scope.effects(child).filter((effect) => concerns(effect, columns));
    const further = this.pointingAt(child)
      .filter(({ referenced }) => overlap(referenced, columns))
      .flatMap((next) => this.ofUpdate(next, children, [...above, reference]));
    const reached = [...own.map((effect) => ({ effect, rows: children })), ...further];
    return reached.length > 0 && this.leadsToTenants(reference) ? this.resyncs(child, rows, ALL_TENANTS) : reached;
  }

  /** Leaves out a table that need not exist beside `table`: a trigger that named it would fail. */
  pointingAt(table: Table): Reference[] {
    return this.references.filter(
      (reference) =>
        reference.parent === table && (table.optional || !reference.child.optional || this.leadsToTenants(reference)),
    );
  }

  /** Any tenant may point at a shared row, and their schemas are not known here. */
  private leadsToTenants({ parent, child }: Reference): boolean {
    return isSharedWith(parent.metas[0], child.metas[0]) && (parent.fixed || this.scope.tenant === undefined);
  }

  private resyncs({ metas }: Table, rows: Rows, schema: string | undefined): Reached[] {
    const jobs = metas.flatMap((meta) => this.scope.graph.resyncs(meta, schema));
    return merge(jobs.map(resyncOf)).map((effect) => ({ effect, rows }));
  }
}
