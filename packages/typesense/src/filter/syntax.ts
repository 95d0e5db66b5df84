import { QueryError } from '@scout/core';
import { show } from '@scout/core/internal';

// The server's parser forgives too much: an open backtick, `:(` or `:[(` swallows what follows, and of two conditions
// without an operator it keeps the last. So only text that it reads as this grammar does may stand beside a filter.

const FIELD = '[^ :()[\\]{}&|`$!,][^:()[\\]{}&|`]*';
const AREA = String.raw`\( *(?:\[[\w ,.+-]*\])?[\w ,.:+-]*\)`;
const TEXT = '(?:`[^`]*`|[^()[\\]{}&|`])';
const VALUE = String.raw` *${AREA}| *\[ *${AREA}(?: *, *${AREA})* *\]|[ =!]*\[${TEXT}*\]|${TEXT}+`;
const OPERAND = String.raw`([ (]*)(?:${FIELD}\.\{([^{}]*)\}|${FIELD}:(?:${VALUE}))([ )]*)(&&|\|\||$)`;

/** Even between backticks, the server takes this for the start of a geo filter. */
export const OPENS_AREA = /: *(?:\[ *)?\(/;

/** Gives a filter in Typesense's syntax that is whole, so that parentheses around it hold. Refuses any other. */
export function checkFilterSyntax(index: string, text: string): string {
  const plain = text.replace(/`[^`]*`|\s/g, (piece) => (piece.length > 1 ? piece : ' ')).trim();
  const problem = problemWith(plain);
  if (!problem) return plain;
  throw new QueryError(`${index}: the filter ${show(text)} is refused: ${problem}.`);
}

function problemWith(text: string): string | undefined {
  const quoted = text.match(/`[^`]*`/g) ?? [];
  const bare = text.replace(/`[^`]*`/g, '');
  if (bare.includes('`')) return 'a backtick is not closed';
  if (text.includes('\\`')) return 'Typesense cannot escape a backtick with a backslash';
  if (quoted.some((value) => OPENS_AREA.test(value))) return "Typesense reads ':(' as syntax, even between backticks";
  if (/(?:^|[(&|])[ !]*\$/.test(bare))
    return "a join would read another index without that index's scope. Use whereJoined()";

  const operand = new RegExp(OPERAND, 'y');
  let depth = 0;
  for (;;) {
    const rest = text.slice(operand.lastIndex);
    const [, opened, nested, closed = '', operator] = operand.exec(text) ?? [];
    if (opened === undefined) return `it needs a condition such as field:value, then && or ||, at ${show(rest)}`;
    const problem = nested === undefined ? undefined : problemWith(nested);
    if (problem) return problem;
    depth += opened.replaceAll(' ', '').length - closed.replaceAll(' ', '').length;
    if (depth < 0 || (!operator && depth > 0)) return 'its parentheses do not match';
    if (!operator) return undefined;
  }
}
