import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { access } from './data/client';
import { overview } from './data/monitor';
import { route, VIEWS, type Route } from './data/route';
import { useStore } from './data/store';
import { clock } from './model/format';
import { Header } from './parts/header';
import { Empty, Notice } from './parts/messages';
import { ActivityView } from './views/activity';
import { ClusterView } from './views/cluster';
import { IndexesView } from './views/indexes';
import { OverviewView } from './views/overview';
import { PlaygroundView } from './views/playground';
import { QueueView } from './views/queue';
import { SettingsView } from './views/settings';
import { TokenView } from './views/token';

function Content({ view, subject }: Route): VNode {
  const { value, error } = useStore(overview);
  if (view === 'settings') return <SettingsView />;
  if (view === 'activity') return <ActivityView />;
  if (!value && error) return <Empty title="There is nothing to show yet">The page keeps trying.</Empty>;
  if (!value) return <Empty title="Loading…">The page is reading the indexes and the queue.</Empty>;
  const props = { overview: value, offline: error !== undefined };
  if (view === 'indexes') return <IndexesView {...props} name={subject} />;
  if (view === 'queue') return <QueueView {...props} />;
  if (view === 'cluster' && value.cluster) return <ClusterView url={subject} />;
  if (view === 'playground') return <PlaygroundView indexes={value.indexes} name={subject} />;
  return <OverviewView {...props} />;
}

export function App(): VNode {
  const place = useStore(route);
  const { at, error } = useStore(overview);
  const state = useStore(access);
  const main = useRef<HTMLElement>(null);

  useEffect(() => {
    // The link that was followed may have gone with its view.
    if (document.activeElement === document.body && location.hash) main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [place.view]);

  if (state !== 'open') return <TokenView refused={state === 'refused'} />;
  return (
    <>
      <button class="skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <Header view={place.view} />
      <main ref={main} tabIndex={-1}>
        <h1 class="unseen">{VIEWS[place.view]}</h1>
        {error && (
          <Notice level="red">
            {error} {at !== undefined && `The values below are stale: they are from ${clock(at)}.`}
          </Notice>
        )}
        <Content {...place} />
      </main>
    </>
  );
}
