import { render } from 'preact';
import { App } from './app';
import { startMonitor } from './data/monitor';
import { followPreferences } from './data/preferences';

followPreferences();
startMonitor();
render(<App />, document.querySelector('#app')!);
