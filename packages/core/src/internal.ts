/** What the other packages of this repository share with core. None of it is published as API. */
export { toError } from './errors';
export { KEY_FIELD, TYPE_FIELD, type IndexMapping } from './mapping/index-mapping';
export { findMetadata } from './orm/compat';
export { isEntity, isKindOf, metadataOf, unwrap } from './orm/metadata';
export { SCOUT_RULES } from './plugin-options';
export { Runtime } from './runtime';
export { SEPARATOR } from './support/ids';
export { chunks, groupBy, toArray } from './support/lists';
export { checkOptions, is, isPlainObject, show, suggest, type Rule } from './support/options';
export { printable } from './support/text';
export type { TransactionEnd, TransactionHooks } from './test-hooks';
export { CAPABILITIES } from './contracts/capabilities';
