import { isBuiltin } from 'node:module';

const PREFIX = '\0builtin:';

/**
 * Answers a bundled CommonJS library's `require` of a Node module. The ESM build would otherwise begin with
 * `createRequire(import.meta.url)`, which throws once an application has bundled it into CommonJS.
 */
export function builtinRequires() {
  return {
    name: 'builtin-requires',
    resolveId: {
      order: 'pre',
      handler: (id, _importer, { kind }) => (kind === 'require-call' && isBuiltin(id) ? PREFIX + id : null),
    },
    load: (id) =>
      id.startsWith(PREFIX)
        ? `module.exports = process.getBuiltinModule(${JSON.stringify(id.slice(PREFIX.length))});`
        : null,
  };
}
