/* global document, instantsearch */
import { indexName, MARK, searchClient } from './client.mjs';

const { configure, clearRefinements, hits, numericMenu, pagination, refinementList, searchBox, sortBy, stats } =
  instantsearch.widgets;

const report = (error) => {
  document.querySelector('#problem').textContent = error ? `The search failed: ${error.message}` : '';
};

/** A field with its matches marked. The library's own `Highlight` would take "<mark>" in a title for a match. */
function marked(hit, name, html) {
  const text = hit._rawTypesenseHit.highlights.find(({ field }) => field === name)?.value ?? hit[name];
  return text?.split(MARK).map((part, at) => (at % 2 ? html`<mark>${part}</mark>` : part));
}

/** `html` puts values into the page as text. */
const film = (hit, { html }) => html`
  <span class="rating" title="IMDb rating">${hit.rating.toFixed(1)}</span>
  <div>
    <h3>${marked(hit, 'title', html) ?? 'Untitled'}</h3>
    <p class="director">${marked(hit, 'director.name', html)}</p>
    <p class="facts">${[hit.year, hit['genre.name']].filter(Boolean).join(' · ')}</p>
  </div>
`;

async function main() {
  const index = await indexName();
  const sorted = (label, order) => ({ label, value: `${index}/sort/${order}` });
  const relevance = sorted('Best match', '_text_match:desc,rating:desc');
  const search = instantsearch({
    indexName: relevance.value,
    searchClient,
    insights: false,
    future: { preserveSharedStateOnUnmount: true },
  });

  search.addWidgets([
    configure({ hitsPerPage: 12 }),
    searchBox({ container: '#query', placeholder: 'A title or a director', autofocus: true, showSubmit: false }),
    stats({
      container: '#stats',
      templates: {
        text: ({ nbHits }, { html }) => html`${nbHits.toLocaleString('en-US')} ${nbHits === 1 ? 'film' : 'films'}`,
      },
    }),
    sortBy({
      container: '#sort',
      items: [
        relevance,
        sorted('Best rated', 'rating:desc'),
        sorted('Newest', 'year:desc,rating:desc'),
        sorted('Oldest', 'year:asc,rating:desc'),
      ],
    }),
    refinementList({ container: '#genres', attribute: 'genre.name', limit: 6, showMore: true }),
    refinementList({
      container: '#directors',
      attribute: 'director.name',
      limit: 6,
      searchable: true,
      searchablePlaceholder: 'Find a director',
      transformItems: (items) => items.map((item) => ({ ...item, highlighted: item.highlighted.replaceAll(MARK, '') })),
    }),
    numericMenu({
      container: '#ratings',
      attribute: 'rating',
      items: [{ label: 'Any' }, ...[6, 7, 8].map((start) => ({ label: `${start} and up`, start }))],
    }),
    clearRefinements({ container: '#clear', templates: { resetLabel: (_, { html }) => html`Clear the filters` } }),
    hits({ container: '#films', templates: { item: film, empty: (_, { html }) => html`No film matches.` } }),
    pagination({ container: '#pages', padding: 2, showFirst: false, showLast: false }),
  ]);
  search.on('error', report).on('render', () => report(search.error));
  search.start();
}

main().catch(report);
