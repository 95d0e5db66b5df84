import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { IndexView, SearchRequest } from '../../api';
import { href } from '../data/route';
import { useSearch } from '../data/search';
import { milliseconds, plural } from '../model/format';
import { Facets } from '../parts/facets';
import { Hit } from '../parts/hit';
import { Picker } from '../parts/layout';
import { Empty, NoIndexes, Notice } from '../parts/messages';
import { Pager, SearchBar } from '../parts/search-controls';
import { SentRequest } from '../parts/sent-request';
import { Stale } from '../parts/status';

function Playground({ index }: { index: IndexView }): VNode {
  const [request, setRequest] = useState<SearchRequest>({ name: index.name });
  const { answer, error, busy } = useSearch(request);
  const change = (changes: Partial<SearchRequest>): void => setRequest((last) => ({ ...last, page: 1, ...changes }));
  const { text, selected = {} } = request;
  const narrowed = Boolean(text) || Object.keys(selected).length > 0;

  return (
    <>
      <SearchBar {...{ index, request }} onChange={change} />
      {error && (
        <Notice level="red">
          The search failed: {error} <button onClick={() => change({ page: request.page })}>Try again</button>
        </Notice>
      )}
      {!answer && !error && <Empty title="Searching…">The first documents are on their way.</Empty>}
      {answer && (
        <div class="playground">
          <Facets facets={answer.facets} selected={selected} onChange={(selected) => change({ selected })} />
          <section aria-label="Results" aria-busy={busy}>
            <div class="heading">
              <p role="status">
                <strong>{plural(answer.total, 'result')}</strong>{' '}
                <span class="note">in {milliseconds(Math.round(answer.took))}</span> {error && <Stale />}
              </p>
              <Pager page={answer.page} lastPage={answer.lastPage} onChange={(page) => change({ page })} />
            </div>
            {answer.hits.length > 0 ? (
              <ol class="card hits">
                {answer.hits.map((hit) => (
                  <Hit hit={hit} fields={index.fields} />
                ))}
              </ol>
            ) : narrowed ? (
              <Empty title="Nothing matches">Try fewer words, or clear a facet.</Empty>
            ) : (
              <Empty title="The index is empty">
                Run <code>scout:import</code> to fill it.
              </Empty>
            )}
          </section>
          <SentRequest request={answer.request} curl={answer.curl} />
        </div>
      )}
    </>
  );
}

export function PlaygroundView({ indexes, name: wanted }: { indexes: readonly IndexView[]; name?: string }): VNode {
  const index = indexes.find(({ name }) => name === wanted) ?? indexes[0];
  if (!index) return <NoIndexes />;
  const choices = indexes.map(({ name }) => ({ name, href: href('playground', name), current: name === index.name }));
  return (
    <>
      <Picker label="Indexes" choices={choices} />
      {index.unsearchable ? (
        <Empty title={`${index.name} cannot be searched here`}>{index.unsearchable}</Empty>
      ) : (
        <Playground key={index.name} index={index} />
      )}
    </>
  );
}
