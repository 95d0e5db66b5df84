import { compareFlushes } from './flushing.mjs';

export default (bench, names) =>
  compareFlushes(bench, names, {
    title: 'Single-row commits',
    property: 'population',
    targets: { memory: 1.1, outbox: 1.6 },
  });
