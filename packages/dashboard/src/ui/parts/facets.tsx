import type { VNode } from 'preact';
import type { FacetValue, FacetView, SearchRequest } from '../../api';
import { count, known } from '../model/format';

type Selected = NonNullable<SearchRequest['selected']>;

interface Props {
  facets: readonly FacetView[];
  selected: Selected;
  onChange: (selected: Selected) => void;
}

export function Facets({ facets, selected, onChange }: Props): VNode {
  // On a phone, open facets would push the results off the screen.
  const hasRoom = !matchMedia('(max-width: 40rem)').matches;
  const chosenIn = (field: string): readonly FacetValue[] => (Object.hasOwn(selected, field) ? selected[field]! : []);

  function toggle(field: string, value: FacetValue): void {
    const { [field]: _replaced, ...others } = selected;
    const before = chosenIn(field);
    const after = before.includes(value) ? before.filter((other) => other !== value) : [...before, value];
    onChange(after.length > 0 ? { ...others, [field]: after } : others);
  }

  return (
    <section class="facets" aria-label="Facets">
      <div class="heading">
        <h2>Facets</h2>
        {Object.keys(selected).length > 0 && (
          <span class="actions">
            <button onClick={() => onChange({})}>Clear</button>
          </span>
        )}
      </div>
      {facets.length === 0 && (
        <p class="note">
          Give a field <code>facet: true</code> to count and narrow by its values.
        </p>
      )}
      {facets.map(({ field, values, total }) => {
        const chosen = chosenIn(field);
        // A chosen value stays, to be cleared, when it is no longer among the most frequent.
        const dropped = chosen.filter((value) => !values.some((other) => other.value === value));
        const rows = [...values, ...dropped.map((value) => ({ value, count: undefined }))];
        return (
          <details key={field} aria-label={field} open={hasRoom}>
            <summary>
              {field} {chosen.length > 0 && <span class="tag">{chosen.length} chosen</span>}
            </summary>
            {rows.map((row) => (
              <label key={String(row.value)}>
                <input type="checkbox" checked={chosen.includes(row.value)} onChange={() => toggle(field, row.value)} />
                <span class="name">{row.value === '' ? '(empty)' : String(row.value)}</span>
                <span class="note">{known(row.count, count)}</span>
              </label>
            ))}
            {rows.length === 0 && <p class="note">No values among the results</p>}
            {total > values.length && <p class="note">and {count(total - values.length)} more</p>}
          </details>
        );
      })}
    </section>
  );
}
