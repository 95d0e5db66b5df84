/** What the other packages of this repository share with core. None of it is published as API. */
export { CAPABILITIES } from './contracts/capabilities';
export { toError } from './contracts/errors';
export { FIELD_TYPES } from './contracts/field-type';
export { indexInfo } from './indexing/events';
export { planMigration } from './operations/migrate';
export { contentsOf, schemaStateOf } from './operations/status';
export type { OperationContext } from './operations/operation-context';
export type { DependencyGraph } from './capture/dependency-graph';
export type { Catalog } from './mapping/catalog';
export type { Link, Source } from './mapping/dependencies';
export type { FieldMapping } from './mapping/fields';
export { KEY_FIELD, TYPE_FIELD, type IndexMapping } from './mapping/index-mapping';
export { CURATION_TAG } from './mapping/settings';
export { columnType, type ColumnKind } from './orm/columns';
export { deleteRule, findMetadata, isPolymorphic, isView, tableParent, targetKeyOf } from './orm/compat';
export { keysOf, type KeyCodec } from './orm/keys';
export { logWarning } from './orm/log';
export {
  isEmbedded,
  isEntity,
  isForeignKey,
  isKindOf,
  isRelation,
  isSharedWith,
  metadataOf,
  tableOwner,
  targetOf,
  tenantOf,
  unwrap,
} from './orm/metadata';
export { sqlFamily, type SqlFamily } from './orm/platform';
export { isInTable } from './orm/tables';
export { SCOUT_RULES } from './plugin-options';
export { ALL_TENANTS, isOverride, isRowJob, jobId, resyncJob } from './contracts/jobs';
export { DurableQueue } from './queue/durable-queue';
export { DURABLE_QUEUE_RULES, queueSettings, type QueueSettings } from './queue/options';
export { tradeForResyncs } from './queue/overflow';
export { reportAll, RetryState } from './queue/retry-state';
export { Waiters } from './queue/waiters';
export { install, pluginOf } from './extension';
export type { Plugin } from './wiring';
export { searcherOf } from './search/builder';
export { searchInPages } from './search/limits';
export { runtimeValue } from './search/facets';
export { isHidden } from './search/fields';
export { publicDocument } from './search/hydration';
export { pagingOf, windowOf, type Searcher } from './search/searcher';
export { SEPARATOR } from './support/ids';
export { chunks, groupBy, toArray } from './support/lists';
export { checkOptions, is, isPlainObject, show, suggest, type Rule } from './support/options';
export { backoff, pause } from './support/retry';
export { sharedState } from './support/shared-state';
export { printable } from './support/text';
export { isTransient } from './orm/transient';
export type { TransactionEnd, TransactionHooks } from './contracts/test-hooks';
