import { MikroORM, type EntityManager } from '@mikro-orm/libsql';
import { Scout } from 'mikro-orm-scout';
import { Director } from './entities/director';
import { Film } from './entities/film';
import config from './mikro-orm.config';

async function search(em: EntityManager): Promise<void> {
  const scout = Scout.of(em);

  // Results are managed entities.
  const godfathers = await scout.search(Film, 'godfather').orderBy({ year: 'asc' }).populate('director').get();
  show('Search for "godfather", oldest first', godfathers);

  const best = await scout.search(Film, 'kubr').orderBy({ rating: 'desc' }).limit(1).populate('director').get();
  show('The best film for "kubr", the start of a name', best);

  const page = await scout
    .search(Film)
    .where({ 'genre.name': 'Western', year: { $gte: 1990 } })
    .orderBy([{ rating: 'desc' }, { year: 'asc' }])
    .populate('director')
    .paginate({ page: 2, perPage: 3 });
  show(`${page.total} westerns since 1990, best first, page ${page.page} of ${page.lastPage}`, page.items);

  const unknown = await scout.search(Film).where({ 'director.name': null }).count();
  console.log(`\nFilms with no director on record: ${unknown.toLocaleString('en-US')}`);
}

async function facetsAndHighlights(em: EntityManager): Promise<void> {
  const { facets, hits } = await Scout.of(em)
    .search(Film, 'spielberg')
    .facet('genre.name', { limit: 2 })
    .highlight('director.name')
    .orderBy({ rating: 'desc' })
    .paginate({ perPage: 1 });

  const genres = facets['genre.name'];
  console.log(`\nThe commonest of ${genres.total} genres for "spielberg"`);
  for (const { value, count } of genres.values) console.log(`  ${String(count).padStart(3)}  ${value}`);

  console.log('\nThe best of those films, with the match as safe HTML');
  for (const { entity, highlights } of hits) console.log(`  ${entity.title}, ${highlights['director.name']?.html}`);
}

async function editFilm(em: EntityManager): Promise<void> {
  const scout = Scout.of(em);
  const hits = scout.search(Film, 'thermopylae');
  const before = await hits.count();

  const film = await em.findOneOrFail(Film, { title: '300' });
  film.title = '300 at Thermopylae';
  await em.flush();
  // The index follows in the background. drain() waits for it, which a request seldom needs to do.
  await scout.drain();

  console.log(`\nRetitle "300" to "${film.title}"`);
  console.log(`  hits for "thermopylae": ${before} before, ${await hits.count()} after`);
}

async function renameDirector(em: EntityManager): Promise<void> {
  const scout = Scout.of(em);
  const hits = scout.search(Film).where({ 'director.name': 'Sir Ridley Scott' });
  const before = await hits.count();

  const director = await em.findOneOrFail(Director, { name: 'Ridley Scott' });
  director.name = 'Sir Ridley Scott';
  await em.flush();
  await scout.drain();

  console.log(`\nRename the director "Ridley Scott" to "${director.name}"`);
  console.log(`  films under the new name: ${before} before, ${await hits.count()} after`);
}

function show(heading: string, films: Film[]): void {
  console.log(`\n${heading}`);
  for (const { title, year, rating, director } of films) {
    console.log(`  ${rating?.toFixed(1) ?? '  -'}  ${title} (${year}), ${director?.name ?? 'director unknown'}`);
  }
}

async function main(): Promise<void> {
  const orm = await MikroORM.init(config);
  try {
    await search(orm.em.fork());
    await facetsAndHighlights(orm.em.fork());
    await editFilm(orm.em.fork());
    await renameDirector(orm.em.fork());
  } finally {
    await orm.close();
  }
}

void main();
