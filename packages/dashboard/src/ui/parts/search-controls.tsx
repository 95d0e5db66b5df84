import type { VNode } from 'preact';
import type { IndexView, SearchRequest } from '../../api';
import { count } from '../model/format';

const DIRECTIONS = { asc: 'ascending', desc: 'descending' };

interface BarProps {
  index: IndexView;
  request: SearchRequest;
  onChange: (changes: Partial<SearchRequest>) => void;
}

export function SearchBar({ index: { name, fields }, request, onChange }: BarProps): VNode {
  const shown = fields.filter(({ hidden }) => !hidden);
  const searched = shown.filter(({ weight }) => weight > 0).map((field) => field.name);
  const sorts = shown
    .filter(({ sort }) => sort)
    .flatMap(({ name: field }) => (['asc', 'desc'] as const).map((direction) => ({ field, direction })));
  return (
    <div class="searchbar" role="search">
      <label class="query">
        <span>Search {name}</span>
        <input
          type="search"
          value={request.text ?? ''}
          placeholder={
            searched.length > 0 ? `Type to search ${searched.join(', ')}` : 'It has no field for text search'
          }
          disabled={searched.length === 0}
          autocomplete="off"
          spellcheck={false}
          onInput={({ currentTarget }) => onChange({ text: currentTarget.value })}
        />
      </label>
      <label>
        <span>Sort by</span>
        <select onChange={({ currentTarget }) => onChange({ sort: sorts[currentTarget.selectedIndex - 1] })}>
          <option>Relevance</option>
          {sorts.map(({ field, direction }) => (
            <option>{`${field}, ${DIRECTIONS[direction]}`}</option>
          ))}
        </select>
      </label>
      <label>
        <span>Per page</span>
        <select onChange={({ currentTarget }) => onChange({ perPage: Number(currentTarget.value) })}>
          {[10, 25, 50].map((size) => (
            <option>{size}</option>
          ))}
        </select>
      </label>
    </div>
  );
}

interface PagerProps {
  page: number;
  lastPage: number;
  onChange: (page: number) => void;
}

export function Pager({ page, lastPage, onChange }: PagerProps): VNode | null {
  if (page === 1 && lastPage <= 1) return null;
  // A button that was `disabled` would lose the keyboard's focus on the last page.
  const button = (text: string, target: number): VNode => {
    const possible = target >= 1 && (target <= lastPage || target < page);
    return (
      <button aria-disabled={!possible} onClick={() => possible && onChange(target)}>
        {text}
      </button>
    );
  };
  return (
    <nav class="actions" aria-label="Pages">
      <span class="note">
        Page {count(page)} of {count(lastPage)}
      </span>
      {button('Previous', page - 1)}
      {button('Next', page + 1)}
    </nav>
  );
}
