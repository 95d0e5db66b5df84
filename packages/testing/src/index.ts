export { engineConformance, type ConformanceOptions } from './conformance/suite';
