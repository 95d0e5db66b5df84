/** What the other packages of this repository share with core. None of it is published as API. */
export { toError } from './errors';
export { chunks, groupBy, toArray } from './support/lists';
export { checkOptions, is, isPlainObject, show, suggest, type Rule } from './support/options';
export { printable } from './support/text';
