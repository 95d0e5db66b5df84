import { MikroORM } from '@mikro-orm/libsql';
import { Scout } from 'mikro-orm-scout';
import { Director } from './entities/director';
import { Film } from './entities/film';
import { Genre } from './entities/genre';
import config from './mikro-orm.config';
import { readMovies } from './movies';

/** Makes one entity for each name. */
function byName<T>(names: (string | null)[], create: (name: string) => T): Map<string | null, T> {
  const distinct = [...new Set(names)].filter((name) => name !== null);
  return new Map(distinct.map((name) => [name, create(name)]));
}

async function main(): Promise<void> {
  const orm = await MikroORM.init(config);
  try {
    await orm.schema.refreshDatabase();
    const em = orm.em.fork();

    const movies = readMovies();
    const directors = byName(
      movies.map((movie) => movie.director),
      (name) => em.create(Director, { name }),
    );
    const genres = byName(
      movies.map((movie) => movie.genre),
      (name) => em.create(Genre, { name }),
    );
    for (const movie of movies) {
      em.create(Film, { ...movie, director: directors.get(movie.director), genre: genres.get(movie.genre) });
    }

    // A plain flush would index the films. Here they stand for rows from before the plugin, left to scout:import.
    await Scout.of(em).withoutSyncing(() => em.flush());

    const films = movies.length.toLocaleString('en-US');
    console.log(`Loaded ${films} films, ${directors.size} directors and ${genres.size} genres from vega-datasets.`);
  } finally {
    await orm.close();
  }
}

void main();
