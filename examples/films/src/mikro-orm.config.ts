import { defineConfig } from '@mikro-orm/libsql';
import { Scout } from 'mikro-orm-scout';
import { embedded } from 'mikro-orm-scout/embedded';
import { typesense } from 'mikro-orm-scout/typesense';
import { Director } from './entities/director';
import { Film } from './entities/film';
import { Genre } from './entities/genre';

// typesense() reads TYPESENSE_URL and TYPESENSE_API_KEY.
const engine = process.env.TYPESENSE_URL ? typesense() : embedded({ path: 'search.sqlite' });

export default defineConfig({
  dbName: 'films.sqlite',
  entities: [Film, Director, Genre],
  extensions: [Scout.with({ engine, prefix: 'scout_demo_' })],
});
