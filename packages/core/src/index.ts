export type { Capability, Engine, EngineHit, Rejection, SearchRequest, SearchResult, SortKey } from './contracts/engine';
export type { Filter } from './contracts/filter';
export type { Job, JobFailure, JobOutcome, OpenQueue, Queue, Worker } from './contracts/queue';
export type {
  DocumentValue,
  FieldSchema,
  FieldType,
  IndexSchema,
  Scalar,
  SearchDocument,
  TypesenseFieldOptions,
  TypesenseIndexOptions,
} from './contracts/schema';
export {
  ConfigurationError,
  DocumentError,
  DrainTimeoutError,
  EngineError,
  EngineUnavailableError,
  QueryError,
  ScoutError,
  UnsupportedError,
} from './errors';
