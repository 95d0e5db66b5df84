import type { QueryError } from '../contracts/errors';
import type { Filter } from '../contracts/filter';
import type { Scalar } from '../contracts/schema';
import type { FieldMapping } from '../mapping/fields';
import type { IndexMapping } from '../mapping/index-mapping';
import { elementType, isListType, isNumberType } from '../mapping/values';
import { isPlainObject, show } from '../support/options';
import { isPoint, pointRule, textRule } from './arguments';
import { fieldError, joinOf, operand } from './fields';
import { ALWAYS, combine, NEVER } from './filter-tree';

export const MAX_LIST_SIZE = 10_000;

/** Each comparison, and its negation. */
const COMPARISONS = { $gt: ['gt', 'lte'], $gte: ['gte', 'lt'], $lt: ['lt', 'gte'], $lte: ['lte', 'gt'] } as const;

export const OPERATORS = [
  '$eq',
  '$ne',
  '$in',
  '$nin',
  ...Object.keys(COMPARISONS),
  '$exists',
  '$contains',
  '$overlap',
  '$words',
  '$prefix',
  '$radius',
  '$polygon',
];

/** The operators on one field. As in SQL, a comparison with null is neither true nor false, negated or not. */
export class FieldOperators {
  private readonly name: string;

  constructor(
    private readonly mapping: IndexMapping,
    private readonly field: FieldMapping,
  ) {
    this.name = field.schema.name;
  }

  apply(operator: string, value: unknown, negated: boolean): Filter {
    if (operator === '$radius' || operator === '$polygon') return this.geo(operator, value, negated);
    if (!this.field.schema.filter)
      throw this.error('the field cannot be filtered. It needs filter: true, and a plain type.');
    switch (operator) {
      case '$eq':
      case '$ne':
        return this.equality(value, negated !== (operator === '$ne'));
      case '$in':
      case '$nin':
        return this.membership(this.list(operator, value), negated !== (operator === '$nin'));
      case '$exists':
        if (typeof value !== 'boolean') throw this.error(`$exists takes true or false, not ${show(value)}.`);
        return this.equality(null, negated !== value);
      case '$contains':
      case '$overlap':
        return this.elements(operator, this.list(operator, value), negated);
      case '$words':
      case '$prefix':
        return this.words(operator, value, negated);
      default:
        return this.comparison(operator as keyof typeof COMPARISONS, value, negated);
    }
  }

  private equality(value: unknown, negated: boolean): Filter {
    if (value !== null) return this.membership([value], negated);
    if (joinOf(this.field))
      throw this.error('a test for null does not work on the values of related rows. Index a computed field for it.');
    return { op: negated ? 'notNull' : 'null', field: this.name };
  }

  private membership(given: readonly unknown[], negated: boolean): Filter {
    if (given.length === 0) return negated ? ALWAYS : NEVER;
    if (negated) this.refuseNegatedList();
    return negated && given.includes(null) ? NEVER : this.among(given, negated);
  }

  private elements(operator: string, given: readonly unknown[], negated: boolean): Filter {
    if (!isListType(this.field.schema.type))
      throw this.error(`${operator} works on lists. For words in a text, use $words or $prefix.`);
    if (operator === '$overlap') return this.among(given, negated);
    if (given.length === 0) return negated ? NEVER : { op: 'notNull', field: this.name };
    return combine(
      negated ? 'or' : 'and',
      given.map((value) => this.among([value], negated)),
    );
  }

  private among(given: readonly unknown[], negated: boolean): Filter {
    const { schema, digits } = this.field;
    const possible = (value: Scalar): boolean =>
      !schema.type.startsWith('int') || typeof value === 'bigint' || Number.isInteger(value);
    const values = given
      .filter((value) => value !== null)
      .map((value) => operand(this.mapping, this.field, value, Boolean(digits)))
      .filter(possible);
    if (values.length === 0) return negated ? { op: 'notNull', field: this.name } : NEVER;
    return { op: negated ? 'notIn' : 'in', field: digits ?? this.name, values };
  }

  private comparison(operator: keyof typeof COMPARISONS, value: unknown, negated: boolean): Filter {
    const { type } = this.field.schema;
    if (!isNumberType(type)) throw this.error(`${operator} works on numbers and dates, and the field is ${type}.`);
    if (value === null) return NEVER;
    if (negated) this.refuseNegatedList();
    const op = COMPARISONS[operator][negated ? 1 : 0];
    return { op, field: this.name, value: operand(this.mapping, this.field, value) as number | bigint };
  }

  private words(operator: '$words' | '$prefix', text: unknown, negated: boolean): Filter {
    if (elementType(this.field.schema.type) !== 'string')
      throw this.error(`${operator} works on strings, and the field is ${this.field.schema.type}.`);
    if (!textRule[0](text)) throw this.error(`${operator} takes ${textRule[1]}.`);
    if (negated) throw this.error(`${operator} cannot be negated.`);
    return { op: operator === '$words' ? 'words' : 'prefix', field: this.name, text: (text as string).toWellFormed() };
  }

  private geo(operator: '$radius' | '$polygon', value: unknown, negated: boolean): Filter {
    const { type, index } = this.field.schema;
    if (elementType(type) !== 'geopoint' || !index)
      throw this.error(`${operator} works on an indexed field with type: 'geopoint'.`);
    if (negated) throw this.error(`${operator} cannot be negated.`);
    if (operator === '$polygon') {
      const points = this.list(operator, value);
      if (points.length >= 3 && points.every(isPoint)) return { op: 'polygon', field: this.name, points };
      throw this.error(`$polygon takes three or more points, each ${pointRule[1]}.`);
    }
    const { center, meters, ...rest } = isPlainObject(value) ? value : ({} as Record<string, unknown>);
    const valid =
      isPoint(center) &&
      typeof meters === 'number' &&
      meters >= 0 &&
      meters < Infinity &&
      Object.keys(rest).length === 0;
    if (valid) return { op: 'radius', field: this.name, center, meters };
    throw this.error(`$radius takes { center, meters }, where center is ${pointRule[1]}.`);
  }

  /** SQL would ask whether some element differs, which an index of the values alone cannot tell. */
  private refuseNegatedList(): void {
    if (!isListType(this.field.schema.type)) return;
    throw this.error(
      'a negated condition does not work on a list. For lists without a value, use { $not: { $overlap: [value] } }.',
    );
  }

  private list(operator: string, value: unknown): readonly unknown[] {
    if (!Array.isArray(value)) throw this.error(`${operator} takes a list, not ${show(value)}.`);
    if (value.length > MAX_LIST_SIZE)
      throw this.error(`${operator} takes at most ${MAX_LIST_SIZE} values, not ${value.length}.`);
    return Array.from(value as unknown[]);
  }

  private error(problem: string): QueryError {
    return fieldError(this.mapping, this.field.name, problem);
  }
}
