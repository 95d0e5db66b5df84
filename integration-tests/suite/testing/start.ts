import { MikroORM, type Options } from '@mikro-orm/core';
import { Scout, type IndexOptions } from 'mikro-orm-scout';
import { testScout, type TestScoutOptions } from 'mikro-orm-scout/testing';
import { afterTest } from '../../support/app';
import type { Database } from '../../support/databases';
import { Book, bookFields } from '../../support/library';

/** SQLite runs in memory, where it has a single connection. */
export async function start(database: Database, { entities, ...options }: TestScoutOptions & { entities: unknown[] }) {
  const fresh = await database.create();
  afterTest(fresh.drop);
  const search = testScout(options);
  const config = { ...fresh.options, ...(database.name === 'sqlite' && { dbName: ':memory:' }), entities };
  async function open() {
    const orm = await MikroORM.init({ ...config, extensions: [search] } as Options);
    afterTest(() => orm.close(true));
    await orm.schema.execute(await orm.schema.getCreateSchemaSQL({ wrap: false }), { wrap: false });
    return orm;
  }
  const orm = await open();
  const em = orm.em.fork();
  const scout = Scout.of(em);
  /** Reads the index alone, so that a document without a row shows. */
  async function documents(text?: string): Promise<any[]> {
    const { hits }: any = await scout.search(Book, text).orderBy({ id: 'asc' }).raw();
    return hits.map(({ document }: any) => document);
  }
  const titles = async (text?: string) => (await documents(text)).map(({ title }) => title).sort();
  async function add(title: string, more: object = {}, into = em) {
    const book = into.create(Book, { title, ...more });
    await into.flush();
    return book;
  }
  return { orm, em, scout, search, documents, titles, add, open };
}

function refuseBad(title: string) {
  if (title.startsWith('Bad')) throw new Error('a bad title');
  return title;
}

export const picky: IndexOptions<Book> = {
  when: { published: true },
  fields: { ...bookFields, title: { query: true, transform: refuseBad }, deletedAt: true },
};
