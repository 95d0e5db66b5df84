import { defineConfig } from '@mikro-orm/libsql';
import { Scout } from 'mikro-orm-scout';
import { embedded } from 'mikro-orm-scout/embedded';
import { typesense } from 'mikro-orm-scout/typesense';
import { Book } from './book';

const { JOB, TYPESENSE_URL } = process.env;
const engine = TYPESENSE_URL ? typesense() : embedded({ path: `${JOB}search.sqlite` });

export default defineConfig({
  dbName: `${JOB}books.sqlite`,
  entities: [Book],
  extensions: [Scout.with({ engine, prefix: JOB })],
});
