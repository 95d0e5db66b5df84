import { attempt } from './preferences';
import { Store } from './store';

export const VIEWS = {
  overview: 'Overview',
  indexes: 'Indexes',
  queue: 'Queue',
  cluster: 'Cluster',
  playground: 'Playground',
  activity: 'Activity',
  settings: 'Settings',
};

export type View = keyof typeof VIEWS;

export interface Route {
  readonly view: View;
  /** An index's name, or a node's URL. */
  readonly subject?: string;
}

export const href = (view: View, subject?: string): string =>
  subject ? `#/${view}/${encodeURIComponent(subject)}` : `#/${view}`;

function read(): Route {
  const [, view = '', subject] = location.hash.split('/');
  if (!Object.hasOwn(VIEWS, view)) return { view: 'overview' };
  return { view: view as View, subject: subject && attempt(() => decodeURIComponent(subject)) };
}

/** It is kept in the hash, so that the page works under any path. */
export const route = new Store(read());

addEventListener('hashchange', () => route.set(read()));
