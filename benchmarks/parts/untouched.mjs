import { compareFlushes } from './flushing.mjs';

export default (bench, names) =>
  compareFlushes(bench, names, {
    title: 'A flush that touches nothing indexed',
    property: 'visits',
    targets: { memory: 1.03, outbox: 1.03 },
  });
