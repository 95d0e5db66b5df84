import { MikroORM } from '@mikro-orm/libsql';
import { Scout } from 'mikro-orm-scout';
import { Book } from './book.js';
import config from './mikro-orm.config.js';

async function main(command?: string): Promise<void> {
  const orm = await MikroORM.init(config);
  const em = orm.em.fork();

  if (command === 'write') {
    await orm.schema.create();
    em.create(Book, { title: 'Dune', year: 1965 });
    em.create(Book, { title: 'Emma', year: 1815 });
    await em.flush();
    // Only an import brings this row into the index.
    await Scout.of(em).withoutSyncing(() => em.insert(Book, { title: 'Dune Messiah', year: 1969 }));
    await Scout.of(em).drain();
  }

  const search = Scout.of(em).search(Book, 'dune');
  const books: Book[] = await search
    .where({ year: { $gt: 1900 } })
    .orderBy({ year: 'asc' })
    .get();
  console.log(JSON.stringify(books.map((book) => book.title)));
  await orm.close();
}

void main(process.argv[2]);
