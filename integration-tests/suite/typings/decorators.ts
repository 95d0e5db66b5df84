// Compiled by mapping-typings.test.ts, with legacy and with standard decorators. It never runs.
import { Searchable, SearchField } from 'mikro-orm-scout';

export class Author {
  id!: number;
  name!: string;
}

@Searchable()
export abstract class Base {
  @SearchField() id!: number;
}

@Searchable({ when: { published: true }, softDelete: 'deletedAt' })
@Searchable({ when: { price: { $gt: '0' }, author: { name: { $ne: null } } }, fields: { 'author.name': { query: 2 } } })
@Searchable({ when: (book: Book) => book.published })
@Searchable({ when: async (book: Book) => book.published, toDocument: (book: Book) => ({ title: book.title }) })
@Searchable({ fields: { size: { type: 'int32', value: (book: Book) => book.title.length } } })
@Searchable({ fields: { title: { transform: (title: string) => title.trim() } } })
@Searchable({ when: (book) => book.published, fields: { size: { type: 'int32', value: (book) => book.title.length } } })
@Searchable<Book>({ when: (book) => book.published, split: (book) => [{ title: book.title }] })
@Searchable<Book>({ when: { published: true }, fields: { title: { transform: (title) => title.trim() } } })
export class Book extends Base {
  @SearchField({ query: true, transform: (title: string) => title.trim() }) title!: string;
  @SearchField({ type: 'float', value: (book: Book) => Number(book.price) }) price!: string;
  @SearchField<Book>({ type: 'bool', value: (book) => !book.published }) published!: boolean;
  @SearchField({ path: 'name', query: true, facet: true }) author!: Author;
  @SearchField() deletedAt?: Date | null;
  @SearchField() protected readonly code = 1;

  @SearchField({ type: 'string' })
  get slug(): string {
    return this.title;
  }

  @SearchField({ type: 'int32' })
  size(): number {
    return this.title.length;
  }
}

/** A member whose type is inferred must not make the class depend on its own decorator. */
@Searchable({ when: { live: true }, fields: { twin: { type: 'string', value: (page) => page.copy().slug } } })
export class Page {
  live = false;
  slug = '';
  copy = () => new Page();
}

// @ts-expect-error: a misspelt option
@Searchable({ softdelete: 'deletedAt' })
// @ts-expect-error: a misspelt option of a field
@Searchable({ fields: { title: { facets: true } } })
// @ts-expect-error: a misspelt native option
@Searchable({ typesense: { token_separator: ['-'] } })
// @ts-expect-error: a misspelt property in a function
@Searchable<Wrong>({ when: (wrong) => wrong.titel === '' })
// @ts-expect-error: a misspelt property in a condition
@Searchable({ when: { titel: '' } })
// @ts-expect-error: the options of another class
@Searchable<Author>({})
export class Wrong {
  // @ts-expect-error: a misspelt option
  @SearchField({ querry: true }) title!: string;
  // @ts-expect-error: no such type
  @SearchField({ type: 'text' }) body!: string;
}
