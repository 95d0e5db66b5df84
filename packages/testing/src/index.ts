export { testScout, type TestScout, type TestScoutOptions } from './application/test-scout';
export { engineConformance, type ConformanceOptions } from './conformance/suite';
export { queueConformance, type QueueConformanceOptions } from './queue-conformance/suite';
