export type { Capability } from './contracts/capabilities';
export type { Codec, Encoding, Engine, Limits, Meter, Receipt, Rejection, WriteObserver } from './contracts/engine';
export type { Finding } from './contracts/findings';
export type { CollectionInfo, Generations, Lifecycle, SchemaChange } from './contracts/lifecycle';
export type { Notes, StateStore } from './contracts/state-store';
export type { NodeReport } from './contracts/monitor';
export type {
  EngineGroup,
  EngineHit,
  Explanation,
  FacetRange,
  FacetRequest,
  FacetResult,
  FacetStats,
  IndexSearch,
  NativeOptions,
  SearchRequest,
  SearchResult,
  Segment,
  SortKey,
  UnionResult,
  VectorQuery,
} from './contracts/search';
export type {
  AnalyticsSettings,
  Curation,
  IndexSettings,
  Synonym,
  TrackedEvent,
  TypoSettings,
} from './contracts/settings';
export type { Filter, Point } from './contracts/filter';
export type {
  Job,
  JobFailure,
  JobOutcome,
  OpenQueue,
  ParkedJob,
  ParkedJobs,
  ParkedSelection,
  PushOptions,
  Queue,
  QueueContext,
  QueueCounts,
  Triggers,
  Worker,
} from './contracts/queue';
export type { FieldType } from './contracts/field-type';
export type { TypesenseFieldOptions, TypesenseIndexOptions } from './contracts/native';
export type { Claim, JobStore, NewEntry, ParkedEntry, QueueEntry, QueueScope } from './contracts/job-store';
export type {
  DocumentValue,
  FieldSchema,
  IndexDefinition,
  IndexSchema,
  Scalar,
  SearchDocument,
  VectorSchema,
} from './contracts/schema';
export {
  ConfigurationError,
  DocumentError,
  DrainTimeoutError,
  EngineError,
  EngineUnavailableError,
  QueryError,
  RebuildError,
  ScoutError,
  TooManyHitsError,
  UnreadableError,
  UnsupportedError,
} from './contracts/errors';
export type { FailedEvent, Failure, ImportCounts, IndexInfo, ScoutEvents, SyncedEvent } from './contracts/events';
export type { ImportProgress } from './operations/table-importer';
export type { IntoOptions } from './operations/direct';
export type { Diagnosis } from './operations/doctor';
export type { ImportOptions } from './operations/import';
export type { IndexMigration, MigrateOptions, MigrateResult } from './operations/migrate';
export type { Preview } from './operations/preview';
export type { RebuildOptions, RebuildResult, RollbackOptions, SwappedIndex } from './operations/rebuild';
export type { IndexStatus, RebuildStatus, Status, StatusOptions } from './operations/status';
export type { ImportResult } from './operations/tally';
export type { VerifyOptions, VerifyResult } from './operations/verifier';
export { Searchable, SearchField } from './mapping/decorators';
export { defineSearchIndex, type AnySearchIndex, type SearchIndex } from './mapping/define';
export type { FieldOptions, IndexOptions, SearchFieldOptions, SourceOptions } from './mapping/options';
export type { AnalyticsOptions, CurationOptions } from './mapping/settings';
export { memoryState } from './indexing/memory-state';
export { nullEngine } from './null-engine';
export type { ScoutOptions } from './plugin-options';
export type { FailureSelection, ParkedFailure, WorkOptions } from './queue/control';
export { durableQueue, type DurableQueueDefinition } from './queue/durable-queue';
export { immediate, memory, type MemoryQueueOptions } from './queue/memory';
export type { DurableQueueOptions, QueueOptions } from './queue/options';
export { Scout, type AnyTarget, type Entities, type ScoutExtension, type Target } from './scout';
export type { SearchBuilder, SearchMacros } from './search/builder';
export type { Direction, EntityFields, Related, SearchFilter, SearchOrder } from './mapping/field-types';
export type { SearchOutcome } from './search/multi-search';
export type {
  Facet,
  FacetOptions,
  FacetRanges,
  Group,
  GroupPage,
  Highlight,
  HighlightOptions,
  Hit,
  MarkedText,
  Page,
  PageOptions,
  RecordedQuery,
  SearchExplanation,
  SearchKey,
  SearchKeyOptions,
  VectorOptions,
} from './search/types';
