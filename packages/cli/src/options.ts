// The options that several commands have.

export const JSON_OPTION = {
  type: 'boolean',
  describe: 'Print the result as JSON, and all else to standard error',
} as const;

export const FORCE_OPTION = {
  type: 'boolean',
  describe: 'Do not ask before deleting; needed without a terminal',
} as const;

export const CHUNK_OPTION = {
  type: 'number',
  requiresArg: true,
  describe: 'Rows read and sent at a time (1,000 by default)',
} as const;

export const CONCURRENCY_OPTION = {
  type: 'number',
  requiresArg: true,
  describe: 'The most chunks in flight at once (3 by default)',
} as const;

export const KEEP_OPTION = {
  type: 'number',
  describe: 'How many earlier collections stay, for scout:rollback (1 by default)',
} as const;

export const SWAP_OPTIONS = {
  chunk: CHUNK_OPTION,
  'allow-failures': { type: 'boolean', describe: 'Swap although some rows could not be indexed' },
  force: { type: 'boolean', describe: 'Swap although the new collection falls far short of the rows' },
  json: JSON_OPTION,
} as const;
