import type { Platform } from '@mikro-orm/core';
import type { SqlFamily } from './platform';

/** SQL with a `?` for each of its values. */
export interface Sql {
  readonly text: string;
  readonly params: readonly unknown[];
}

interface Token {
  /** In lower case. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const COMMON = String.raw`"[^"]*"|--[^\n]*|/\*[^]*?\*/|\w+|[()[\],=;]`;
const ESCAPED = String.raw`'(?:[^'\\]|\\[^])*'`;

/** Whatever may hide a keyword is one token: strings, quoted names and comments. */
const TOKENS: Record<SqlFamily, RegExp> = {
  postgresql: new RegExp(String.raw`e${ESCAPED}|'[^']*'|(\$\w*\$)[^]*?\1|${COMMON}`, 'gi'),
  mysql: new RegExp(`${ESCAPED}|\`[^\`]*\`|#[^\\n]*|--(?!\\s)|${COMMON}`, 'g'),
  sqlite: new RegExp(`'[^']*'|\`[^\`]*\`|${COMMON}`, 'g'),
};

const NAME = '(?:"[^"]+"|`[^`]+`|\\w+)';
const HEAD = new RegExp(
  String.raw`^\s*(update|delete\s+from|insert\s+(?:ignore\s+)?into)\s+(${NAME}(?:\.${NAME})?)`,
  'i',
);

/** The clauses that the ORM never gives a write. One that has them is left alone. */
const FOREIGN = new Set(['from', 'using', 'join', 'order', 'limit', 'current', ';']);

function* tokensOf(text: string, family: SqlFamily): Generator<Token> {
  for (const { 0: token, index } of text.matchAll(TOKENS[family]))
    yield { text: token.toLowerCase(), start: index, end: index + token.length };
}

/** The tokens that are outside all brackets. */
function outerTokens(text: string, family: SqlFamily): Token[] {
  const outer: Token[] = [];
  let depth = 0;
  for (const token of tokensOf(text, family)) {
    if (token.text === '(' || token.text === '[') depth++;
    else if (token.text === ')' || token.text === ']') depth--;
    else if (depth === 0) outer.push(token);
  }
  return outer;
}

/** A part of a statement that other text can follow. */
const closed = (part: string): string => (/--|#/.test(part) ? `${part}\n` : part);

const countParams = (text: string): number => text.match(/(?<!\\)\?\??/g)?.length ?? 0;

/** An insert, update or delete of one table, as the ORM writes it, taken apart so that clauses can be added. */
export class WriteSql implements Sql {
  private constructor(
    readonly text: string,
    readonly params: readonly unknown[],
    readonly verb: 'insert' | 'update' | 'delete',
    /** As it is written, with its schema and quotes. */
    readonly table: string,
    /** What follows the table, or in an upsert the word that begins its assignments. */
    private readonly clauses: readonly Token[],
  ) {}

  /** Undefined for any other statement. */
  static parse({ text, params }: Sql, family: SqlFamily): WriteSql | undefined {
    const [head, words = '', table = ''] = HEAD.exec(text) ?? [];
    if (!head) return undefined;
    const verb = words.slice(0, 6).toLowerCase() as WriteSql['verb'];
    const tokens = outerTokens(text, family).filter(({ start }) => start >= head.length);
    if (verb === 'insert') {
      const first = tokens.findIndex((token) => token.text === 'update' || token.text === 'returning');
      return new WriteSql(text, params, verb, table, first < 0 ? [] : tokens.slice(first));
    }
    const opens = verb === 'update' ? ['set'] : ['where', 'returning', undefined];
    const foreign = tokens.some((token, at) => FOREIGN.has(token.text) && tokens[at - 1]?.text !== 'distinct');
    return foreign || !opens.includes(tokens[0]?.text) ? undefined : new WriteSql(text, params, verb, table, tokens);
  }

  /** Whether it can change a row that exists: an upsert that ignores conflicts cannot. */
  get overwrites(): boolean {
    return this.find('=') !== undefined;
  }

  get returns(): boolean {
    return this.find('returning') !== undefined;
  }

  /** The `where` clause of an update or a delete, with its keyword. It is empty when there is none. */
  get where(): Sql {
    const end = this.find('returning')?.start ?? this.text.length;
    return this.slice(this.find('where')?.start ?? end, end);
  }

  /** Whether its condition calls a function that gives another value each time. */
  isRandom(platform: Platform): boolean {
    const { text, params } = this.where;
    return /\b(rand|random\w*|uuid\w*)\s*\(/i.test(platform.formatQuery(text, [...params]));
  }

  /** The first assignment of an update or an upsert, and a way to put something around its value. */
  firstAssignment(platform: Platform): {
    column: string;
    value: string;
    wrap: (open: string, close: string) => string;
  } {
    const equals = this.find('=') as Token;
    const keyword = this.clauses.findLast(({ text, end }) => end <= equals.start && /^(set|update)$/.test(text));
    const next = this.clauses.find(({ text, start }) => start > equals.start && /^(,|where|returning)$/.test(text));
    const end = next?.start ?? this.text.length;
    const { text, params } = this.slice(equals.end, end);
    return {
      column: this.text.slice(keyword?.end, equals.start).trim(),
      value: platform.formatQuery(text, [...params]).trim(),
      wrap: (open, close) => `${this.text.slice(0, equals.end)} ${open} ${text} ${close} ${this.text.slice(end)}`,
    };
  }

  /** `text`, which is this statement or a wrapped one, giving these expressions too. */
  returning(expressions: readonly string[], text = this.text): string {
    return `${closed(text.trimEnd())}${this.returns ? ',' : ' returning'} ${expressions.join(', ')}`;
  }

  private find(word: string): Token | undefined {
    return this.clauses.find(({ text }) => text === word);
  }

  private slice(start: number, end: number): Sql {
    const text = this.text.slice(start, end);
    const skipped = countParams(this.text.slice(0, start));
    return { text: closed(text.trim()), params: this.params.slice(skipped, skipped + countParams(text)) };
  }
}

/** Ends each subquery of `text` with `clause`. */
export function endSubqueries(text: string, clause: string, family: SqlFamily): string {
  const selects: boolean[] = [];
  let [result, copied] = ['', 0];
  for (const token of tokensOf(text, family)) {
    if (token.text === '(') selects.push(false);
    else if (token.text === 'select') selects.splice(-1, 1, true);
    else if (token.text === ')' && selects.pop()) {
      result += `${text.slice(copied, token.start)} ${clause}`;
      copied = token.start;
    }
  }
  return result + text.slice(copied);
}
