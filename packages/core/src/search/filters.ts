import type { Filter } from '../contracts/filter';
import type { Scalar } from '../contracts/schema';
import { QueryError, toError } from '../errors';
import type { FieldMapping } from '../mapping/fields';
import type { IndexMapping } from '../mapping/index-mapping';
import { canonicalDecimal, coerce, elementType, isListType, isNumberType, toNumber } from '../mapping/values';
import { isPlainObject, show, suggest } from '../support/options';

const ALWAYS: Filter = { op: 'and', filters: [] };
const NEVER: Filter = { op: 'or', filters: [] };

const COMPARISONS = { $gt: ['gt', 'lte'], $gte: ['gte', 'lt'], $lt: ['lt', 'gte'], $lte: ['lte', 'gt'] } as const;
const OPERATORS = ['$eq', '$ne', '$in', '$nin', ...Object.keys(COMPARISONS), '$and', '$or', '$not'];

export function combine(op: 'and' | 'or', filters: readonly Filter[]): Filter {
  const flat = filters.flatMap((filter) => (filter.op === op ? filter.filters : [filter]));
  return flat.length === 1 ? (flat[0] as Filter) : { op, filters: flat };
}

export function fieldNamed(mapping: IndexMapping, name: string): FieldMapping {
  const field = mapping.fields.get(name);
  if (field) return field;
  const fix = suggest(name, [...mapping.fields.keys()]);
  throw new QueryError(`${mapping.meta.className}: the index has no field ${show(name)}. ${fix}`);
}

/**
 * Turns a condition in MikroORM's syntax into the engine's tree. Negation is pushed to the leaves as in SQL, where a
 * comparison with null is neither true nor false.
 */
export class FilterCompiler {
  constructor(private readonly mapping: IndexMapping) {}

  compile(condition: unknown, name = '', negated = false): Filter {
    if (condition === undefined)
      throw this.error(name, 'the value is undefined. Use null, or leave the condition out.');
    if (!isPlainObject(condition)) {
      if (!name) throw this.error(name, `a condition is an object, not ${show(condition)}.`);
      return this.operator(name, Array.isArray(condition) ? '$in' : '$eq', condition, negated);
    }
    const filters = Object.entries(condition).map(([key, value]) =>
      key.startsWith('$')
        ? this.operator(name, key, value, negated)
        : this.compile(value, name ? `${name}.${key}` : key, negated),
    );
    if (name && filters.length === 0) throw this.error(name, 'the condition is empty. Give a value or an operator.');
    return combine(negated ? 'or' : 'and', filters);
  }

  private operator(name: string, operator: string, value: unknown, negated: boolean): Filter {
    if (!OPERATORS.includes(operator))
      throw this.error(name, `unknown operator ${show(operator)}. Use one of: ${OPERATORS.join(', ')}.`);
    if (value === undefined) throw this.error(name, `${operator} is undefined. Use null, or leave the condition out.`);
    if (operator === '$not') return this.compile(value, name, !negated);
    if (operator === '$and' || operator === '$or') {
      const members = this.list(name, operator, value).map((member) => this.compile(member, name, negated));
      return combine((operator === '$and') !== negated ? 'and' : 'or', members);
    }
    if (!name) throw this.error(name, `${operator} needs a field, as in { price: { ${operator}: 1 } }.`);
    const field = fieldNamed(this.mapping, name);
    if (!field.schema.filter)
      throw this.error(name, 'the field cannot be filtered. It needs filter: true, and a plain type.');
    if (operator === '$eq' || operator === '$ne') return this.equality(field, value, negated !== (operator === '$ne'));
    if (operator === '$in' || operator === '$nin') {
      return this.membership(field, this.list(name, operator, value), negated !== (operator === '$nin'));
    }
    if (!isNumberType(field.schema.type))
      throw this.error(name, `${operator} works on numbers and dates, and the field is ${field.schema.type}.`);
    if (value === null) return NEVER;
    const op = COMPARISONS[operator as keyof typeof COMPARISONS][Number(negated) as 0 | 1];
    return { op, field: field.schema.name, value: this.scalar(field, value) as number | bigint };
  }

  private equality(field: FieldMapping, value: unknown, negated: boolean): Filter {
    if (value !== null) return this.membership(field, [value], negated);
    this.refuseList(field, 'a test for null');
    return { op: negated ? 'notNull' : 'null', field: field.schema.name };
  }

  private membership(field: FieldMapping, given: readonly unknown[], negated: boolean): Filter {
    if (given.length === 0) return negated ? ALWAYS : NEVER;
    if (negated) this.refuseList(field, 'a negated condition');
    const { schema, digits } = field;
    const scalars = given.filter((value) => value !== null).map((value) => this.scalar(field, value, Boolean(digits)));
    if (negated && scalars.length < given.length) return NEVER;
    const values = scalars.filter(
      (value) => !schema.type.startsWith('int') || typeof value === 'bigint' || Number.isInteger(value),
    );
    if (values.length === 0) return negated ? { op: 'notNull', field: schema.name } : NEVER;
    return { op: negated ? 'notIn' : 'in', field: digits ?? schema.name, values };
  }

  private scalar(field: FieldMapping, given: unknown, asDigits = false): Scalar {
    const type = elementType(field.schema.type);
    try {
      if (given === undefined) throw new TypeError('a value is undefined');
      const value = field.serialize(given);
      if (asDigits) return canonicalDecimal(value);
      if (type.startsWith('int')) return toNumber(value);
      if (type === 'string' && typeof value !== 'string') throw new TypeError(`${show(value)} is not a string`);
      return coerce(type, value) as Scalar;
    } catch (error) {
      throw this.error(field.name, `${toError(error).message}.`);
    }
  }

  /** SQL would ask whether some joined row differs, which an index of the values alone cannot tell. */
  private refuseList(field: FieldMapping, what: string): void {
    if (isListType(field.schema.type))
      throw this.error(field.name, `${what} does not work on a list. Index a computed field for it.`);
  }

  private list(name: string, operator: string, value: unknown): readonly unknown[] {
    if (Array.isArray(value)) return value;
    throw this.error(name, `${operator} takes a list, not ${show(value)}.`);
  }

  private error(name: string, problem: string): QueryError {
    return new QueryError(`${[this.mapping.meta.className, ...(name ? [name] : [])].join('.')}: ${problem}`);
  }
}
