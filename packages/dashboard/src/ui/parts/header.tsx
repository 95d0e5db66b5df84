import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { paused } from '../data/feed';
import { overview } from '../data/monitor';
import { href, VIEWS, type View } from '../data/route';
import { useStore } from '../data/store';
import { clock } from '../model/format';
import { Status } from './status';
import { useVerdict } from './verdict';

export function Header({ view }: { view: View }): VNode {
  const { value, at } = useStore(overview);
  const resting = useStore(paused);
  const { tone, summary } = useVerdict();
  const views = (Object.keys(VIEWS) as View[]).filter((name) => name !== 'cluster' || value?.cluster);

  useEffect(() => {
    document.title = `${VIEWS[view]} · Scout`;
  }, [view]);

  return (
    <header>
      <div class="bar">
        <span class="brand">
          <svg viewBox="0 0 20 20" aria-hidden="true">
            <circle cx="8.5" cy="8.5" r="6" />
            <path d="m13 13 5 5" />
          </svg>
          Scout
          {value?.schema && <span class="tag">Tenant {value.schema}</span>}
        </span>
        <nav aria-label="Views">
          {views.map((name) => (
            <a key={name} href={href(name)} aria-current={name === view ? 'page' : undefined}>
              {VIEWS[name]}
            </a>
          ))}
        </nav>
        <span class="pulse">
          <span role="status" aria-label="Health">
            <Status tone={tone}>{summary}</Status>
          </span>
          {at !== undefined && (
            <span class={resting ? 'note' : 'note updated'}>
              {resting ? 'Paused at' : 'Updated'} {clock(at)}
            </span>
          )}
          <button onClick={() => paused.set(!resting)}>{resting ? 'Resume' : 'Pause'}</button>
        </span>
      </div>
    </header>
  );
}
