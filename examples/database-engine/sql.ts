import type { Scalar } from 'mikro-orm-scout';

/** A piece of a statement, with a parameter for each placeholder. */
export interface Sql {
  readonly text: string;
  readonly parameters: readonly unknown[];
}

/** Whatever is put into it becomes a parameter, unless it is a piece itself. */
export function sql(texts: readonly string[], ...parts: (Sql | Scalar)[]): Sql {
  const pieces = parts.map(piece);
  const text = texts.map((before, at) => before + (pieces[at]?.text ?? '')).join('');
  return { text, parameters: pieces.flatMap(({ parameters }) => parameters) };
}

export function join(parts: readonly (Sql | Scalar)[], between = ', '): Sql {
  const pieces = parts.map(piece);
  return {
    text: pieces.map(({ text }) => text).join(between),
    parameters: pieces.flatMap(({ parameters }) => parameters),
  };
}

/** The name of a table or a column, which the ORM quotes. */
export const identifier = (name: string): Sql => ({ text: '??', parameters: [name] });

function piece(part: Sql | Scalar): Sql {
  if (typeof part === 'object') return part;
  // The ORM writes parameters into the statement, where a NUL would end it. Bytes are written as hex digits.
  if (typeof part === 'string') return { text: 'cast(? as text)', parameters: [Buffer.from(part)] };
  if (typeof part === 'bigint') return { text: 'cast(? as integer)', parameters: [String(part)] };
  return { text: '?', parameters: [part] };
}
