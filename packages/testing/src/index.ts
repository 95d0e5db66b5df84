export { testScout, type TestScout, type TestScoutOptions } from './application/test-scout';
export { engineConformance, type ConformanceOptions } from './conformance/suite';
