import type { Workspace } from './workspace';

/** The most look-ups that one search may make, whatever the number of its words and the size of the index. */
const LOOKUPS = 10_000;

/** The most corrections of one word at one distance. */
const CORRECTIONS = 200;

/** Sorts after every letter. */
const LAST = '\u{10ffff}';

/** The words of an index, read through look-ups in their order and never as a whole. */
export class Vocabulary {
  readonly #space: Workspace;
  readonly #table: string;
  #left = LOOKUPS;
  #last?: { key: Buffer; term?: string };

  constructor(space: Workspace) {
    this.#space = space;
    this.#table = `temp.${space.tables.text}_terms`;
    // The kinds `row` and `col` would count all the documents of a term before they give it.
    space.db.exec(
      `CREATE VIRTUAL TABLE IF NOT EXISTS ${this.#table} USING fts5vocab(search, ${space.tables.text}, instance)`,
    );
  }

  /**
   * The words, or with `isPrefix` the starts of words, that are at most `typos` edits from `word`. An edit adds, drops
   * or changes a letter, or swaps two. It walks the words as a tree of letters, and leaves a branch that is too far.
   */
  near(word: string, typos: number, isPrefix: boolean): string[] {
    const letters = [...word];
    const own = [...new Set(letters)].sort();
    const found: string[] = [];

    // `row[n]` is the number of edits between `start` and the first n letters of the word.
    const visit = (start: string, last: string, row: number[], above: number[]): void => {
      if ((row.at(-1) ?? 0) <= typos && (isPrefix || this.#from(start) === start)) {
        found.push(start);
        if (isPrefix) return;
      }
      // With no edit to spare, only the word's own letters can follow.
      for (const letter of Math.min(...row) < typos ? this.#lettersAfter(start, letters[start.length]) : own) {
        if (found.length >= CORRECTIONS) return;
        const next = nextRow(letters, letter, last, row, above);
        if (Math.min(...next) <= typos && this.#has(start + letter)) visit(start + letter, letter, next, row);
      }
    };
    visit(
      '',
      '',
      Array.from({ length: letters.length + 1 }, (_, count) => count),
      [],
    );
    return found;
  }

  /** The likeliest letter comes first, in case the look-ups run out. */
  *#lettersAfter(start: string, likeliest: string | undefined): Iterable<string> {
    if (likeliest) yield likeliest;
    for (let term = this.#from(`${start}\u0001`); term?.startsWith(start);) {
      const [letter = ''] = term.slice(start.length);
      if (letter !== likeliest) yield letter;
      term = this.#from(start + letter + LAST);
    }
  }

  #has(start: string): boolean {
    return this.#from(start)?.startsWith(start) ?? false;
  }

  /** The first word from `text` on. One look-up also answers for every text up to the word that it gave. */
  #from(text: string): string | undefined {
    const key = Buffer.from(text);
    const last = this.#last;
    if (last && key.compare(last.key) >= 0 && (last.term === undefined || key.compare(Buffer.from(last.term)) <= 0))
      return last.term;
    if (this.#left-- <= 0) return undefined;
    const term = this.#space.db.value<string | undefined>(
      `SELECT term FROM ${this.#table} WHERE term >= ? LIMIT 1`,
      text,
    );
    this.#last = { key, term };
    return term;
  }
}

function nextRow(letters: readonly string[], letter: string, last: string, row: number[], above: number[]): number[] {
  const cell = (cells: number[], at: number): number => cells[at] ?? Infinity;
  const next = [cell(row, 0) + 1];
  letters.forEach((wanted, at) => {
    const swapped = wanted === last && letters[at - 1] === letter ? cell(above, at - 1) + 1 : Infinity;
    next.push(Math.min(cell(next, at) + 1, cell(row, at + 1) + 1, cell(row, at) + Number(wanted !== letter), swapped));
  });
  return next;
}
