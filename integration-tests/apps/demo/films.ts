import { readFileSync } from 'node:fs';
import path from 'node:path';
import { REPOSITORY } from '../cli/project';

export const DEMO = path.join(REPOSITORY, 'examples/films');

export const readJson = (file: string) => JSON.parse(readFileSync(path.join(DEMO, file), 'utf8'));

/** The films, read from the data file without the demo's code. */
export const films = (readJson('node_modules/vega-datasets/data/movies.json') as any[]).map((film) => {
  const year = Number(film['Release Date'].split(' ')[2]);
  const { Title: title, Director: director, 'Major Genre': genre, 'IMDB Rating': rating } = film;
  return { title, director, genre, rating, year: year > 2011 ? year - 100 : year };
});

export const count = (list: unknown[]): string => list.length.toLocaleString('en-US');

/** What the tour must print. */
export function expectedLines(): string[] {
  const line = ({ title, year, rating, director }: (typeof films)[number]) =>
    `  ${rating.toFixed(1)}  ${title} (${year}), ${director ?? 'director unknown'}`;
  const distinct = (key: 'director' | 'genre') => count([...new Set(films.flatMap((film) => film[key] ?? []))]);
  const oldest = films.toSorted((a, b) => a.year - b.year);
  const best = oldest.toSorted((a, b) => b.rating - a.rating);
  const westerns = best.filter(({ genre, year }) => genre === 'Western' && year >= 1990);
  const by = (name: string | null) => best.filter(({ director }) => director === name);
  const spielberg = by('Steven Spielberg');
  const genres = [...new Set(spielberg.flatMap(({ genre }) => genre ?? []))]
    .map((name) => ({ name, size: spielberg.filter(({ genre }) => genre === name).length }))
    .sort((a, b) => b.size - a.size);

  return [
    `Loaded ${count(films)} films, ${distinct('director')} directors and ${distinct('genre')} genres from vega-datasets.`,
    "Imported 3,201 rows into 'scout_demo_film' (Film).",
    'Search for "godfather", oldest first',
    ...oldest.filter(({ title }) => /godfather/i.test(title)).map(line),
    'The best film for "kubr", the start of a name',
    line(by('Stanley Kubrick')[0]!),
    `${count(westerns)} westerns since 1990, best first, page 2 of ${Math.ceil(westerns.length / 3)}`,
    ...westerns.slice(3, 6).map(line),
    `Films with no director on record: ${count(by(null))}`,
    `The commonest of ${genres.length} genres for "spielberg"`,
    ...genres.slice(0, 2).map(({ name, size }) => `  ${String(size).padStart(3)}  ${name}`),
    'The best of those films, with the match as safe HTML',
    `  ${spielberg[0]!.title}, Steven <mark>Spielberg</mark>`,
    'Retitle "300" to "300 at Thermopylae"',
    '  hits for "thermopylae": 0 before, 1 after',
    'Rename the director "Ridley Scott" to "Sir Ridley Scott"',
    `  films under the new name: 0 before, ${count(by('Ridley Scott'))} after`,
  ];
}
