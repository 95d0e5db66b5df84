import { readFileSync } from 'node:fs';
import path from 'node:path';

/** A record of movies.json in vega-datasets, https://github.com/vega/vega-datasets. */
interface Entry {
  Title: string | number | null;
  'Release Date': string;
  'IMDB Rating': number | null;
  Director: string | null;
  'Major Genre': string | null;
}

export interface Movie {
  title: string | null;
  year: number;
  rating: number | null;
  director: string | null;
  genre: string | null;
}

export function readMovies(): Movie[] {
  const file = path.join(require.resolve('vega-datasets'), '../../data/movies.json');
  const entries: Entry[] = JSON.parse(readFileSync(file, 'utf8'));
  return entries.map((entry) => {
    const year = Number(entry['Release Date'].slice(-4));
    return {
      // Titles such as 300 are numbers in the file.
      title: entry.Title?.toString() ?? null,
      // Some old films are dated a century late: The Wizard of Oz has 2039.
      year: year > 2011 ? year - 100 : year,
      rating: entry['IMDB Rating'],
      director: entry.Director,
      genre: entry['Major Genre'],
    };
  });
}
