const { version } = require('@mikro-orm/core/package.json') as { version: string };

/** The major version of the MikroORM that this Jest project resolves `@mikro-orm/*` to. */
export const ormMajor = Number.parseInt(version) as 6 | 7;
