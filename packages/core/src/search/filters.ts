import type { Filter } from '../contracts/filter';
import type { IndexMapping } from '../mapping/index-mapping';
import { isListType } from '../mapping/values';
import { isPlainObject, show, suggest } from '../support/options';
import { fieldError, fieldNamed, joinOf } from './fields';
import { combine, membersOf } from './filter-tree';
import { FieldOperators, MAX_LIST_SIZE, OPERATORS } from './operators';

const MAX_DEPTH = 32;

const GROUPS = ['$and', '$or', '$not', '$some', '$none'];

/** Where in a condition the compiler is. */
interface Position {
  /** The field or relation, or nothing at the top. */
  readonly name: string;
  readonly negated: boolean;
  readonly depth: number;
}

interface Compiled {
  readonly filter: Filter;
  /** The to-many relations of which SQL would test one joined row. */
  readonly joins: readonly string[];
}

/** Turns a condition in MikroORM's syntax into the engine's tree, pushing negation down to the leaves. */
export function compileFilter(mapping: IndexMapping, condition: unknown): Filter {
  return new FilterCompiler(mapping).condition(condition, { name: '', negated: false, depth: 0 }).filter;
}

class FilterCompiler {
  constructor(private readonly mapping: IndexMapping) {}

  condition(condition: unknown, outer: Position): Compiled {
    const at = { ...outer, depth: outer.depth + 1 };
    if (at.depth > MAX_DEPTH) throw this.error(at, `a condition may be ${MAX_DEPTH} levels deep at most.`);
    if (condition === undefined) throw this.error(at, 'the value is undefined. Use null, or leave the condition out.');
    if (!isPlainObject(condition)) return this.value(condition, at);
    if (Object.getOwnPropertySymbols(condition).length > 0)
      throw this.error(at, "raw SQL cannot be searched. Pass a string in the engine's syntax to where().");
    const members = Object.entries(condition).map(([key, value]) =>
      key.startsWith('$')
        ? this.operator(key, value, at)
        : this.condition(value, { ...at, name: at.name ? `${at.name}.${key}` : key }),
    );
    if (at.name && members.length === 0) throw this.error(at, 'the condition is empty. Give a value or an operator.');
    return this.group(at.negated ? 'or' : 'and', members);
  }

  private value(value: unknown, at: Position): Compiled {
    if (!at.name) throw this.error(at, `a condition is an object, not ${show(value)}.`);
    if (!Array.isArray(value)) return this.operator('$eq', value, at);
    const field = fieldNamed(this.mapping, at.name);
    // The ORM compares an array column with a list as a whole, in order.
    if (isListType(field.schema.type) && !joinOf(field))
      throw this.error(at, 'a list could mean several things here. Use $contains or $overlap.');
    return this.operator('$in', value, at);
  }

  private operator(operator: string, value: unknown, at: Position): Compiled {
    if (!OPERATORS.includes(operator) && !GROUPS.includes(operator)) {
      const fix = /like|\$re$|fulltext/.test(operator)
        ? 'For words, use $words or $prefix.'
        : suggest(operator, [...OPERATORS, ...GROUPS]);
      throw this.error(at, `unknown operator ${show(operator)}. ${fix}`);
    }
    if (value === undefined) throw this.error(at, `${operator} is undefined. Use null, or leave the condition out.`);
    if (operator === '$not') return this.condition(value, { ...at, negated: !at.negated });
    if (operator === '$and' || operator === '$or') {
      if (!Array.isArray(value) || value.length > MAX_LIST_SIZE)
        throw this.error(at, `${operator} takes a list of at most ${MAX_LIST_SIZE} conditions.`);
      const members = Array.from(value, (member) => this.condition(member, at));
      return this.group((operator === '$and') !== at.negated ? 'and' : 'or', members);
    }
    if (!at.name) throw this.error(at, `${operator} needs a field, as in { price: { ${operator}: 1 } }.`);
    if (operator === '$some' || operator === '$none')
      return this.quantified(value, at, at.negated !== (operator === '$none'));
    const field = fieldNamed(this.mapping, at.name);
    const join = operator === '$contains' || operator === '$overlap' ? undefined : joinOf(field);
    return {
      filter: new FieldOperators(this.mapping, field).apply(operator, value, at.negated),
      joins: join ? [join] : [],
    };
  }

  private quantified(condition: unknown, at: Position, none: boolean): Compiled {
    const { filter, joins } = this.condition(condition, { ...at, negated: false });
    if (joins.length === 0) throw this.error(at, '$some and $none work on to-many relations.');
    if (!none) return { filter, joins: [] };
    const members = membersOf('or', filter).map((member): Filter => {
      if (member.op === 'in') return { ...member, op: 'notIn' };
      throw this.error(at, '$none takes only equality and $in.');
    });
    return { filter: combine('and', members), joins: [] };
  }

  private group(op: 'and' | 'or', members: readonly Compiled[]): Compiled {
    const all = members.flatMap(({ joins }) => joins);
    const joins = [...new Set(all)];
    if (op === 'and' && joins.length < all.length) {
      const name = all.find((join, index) => all.indexOf(join) < index) ?? '';
      throw fieldError(
        this.mapping,
        name,
        'the index cannot tell whether one related row meets two conditions. If different rows may, use $contains, or a where() for each.',
      );
    }
    return {
      filter: combine(
        op,
        members.map(({ filter }) => filter),
      ),
      joins,
    };
  }

  private error({ name }: Position, problem: string): Error {
    return fieldError(this.mapping, name, problem);
  }
}
