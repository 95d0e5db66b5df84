import { parse, serialize, type Settings } from '../model/settings';
import { Store } from './store';

const KEY = 'mikro-orm-scout.dashboard';

/** Storage throws where a browser forbids it, or is full. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const load = (): Settings => parse(attempt(() => localStorage.getItem(KEY)) ?? null);

export const settings = new Store(load());

/** The theme in force, which the charts follow too. */
export const scheme = new Store<'light' | 'dark'>('light');

/** Applies the settings, and tells whether the browser will remember them. */
export function saveSettings(next: Settings): boolean {
  settings.set(next);
  const saved = attempt(() => {
    localStorage.setItem(KEY, serialize(next));
    return true;
  });
  return saved ?? false;
}

export function followPreferences(): void {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const apply = (): void => {
    const { theme } = settings.value;
    const chosen = theme === 'system' ? (dark.matches ? 'dark' : 'light') : theme;
    document.documentElement.dataset.theme = chosen;
    scheme.set(chosen);
  };
  apply();
  dark.addEventListener('change', apply);
  settings.subscribe(apply);
  addEventListener('storage', ({ key }) => key === KEY && settings.set(load()));
}
