import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const CORE_ENTRIES = ['@scout/core', '@scout/core/internal'];
const ENGINES = ['typesense', 'embedded'];
/** The two ways from a package into another. */
const EXCEPTIONS = [
  // The testing helpers run on the embedded engine.
  { from: 'testing/src/', to: 'embedded/src' },
  // One command serves the dashboard.
  { from: 'cli/src/commands/dashboard.ts', to: 'dashboard/src/serve' },
];

/** Lists the imports in the source of `packages` that go against the layout. Type imports count too. */
export function layoutFaults(root: string): string[] {
  const packages = path.join(root, 'packages');
  return readdirSync(packages).flatMap((owner) => {
    const source = path.join(packages, owner, 'src');
    return sourceFiles(source).flatMap((file) =>
      ts.preProcessFile(readFileSync(file, 'utf8'), true, true).importedFiles.flatMap(({ fileName: specifier }) => {
        const fault = specifier.startsWith('.') ? pathFault(source, file, specifier) : packageFault(owner, specifier);
        return fault ? [`${path.relative(root, file)} imports '${specifier}': ${fault}`] : [];
      }),
    );
  });
}

function sourceFiles(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !file.includes('.test.'))
      .map((file) => path.join(folder, file));
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return [];
    throw error;
  }
}

function pathFault(source: string, file: string, specifier: string): string | undefined {
  const target = path.resolve(path.dirname(file), specifier);
  const inPackages = (place: string): string =>
    path.relative(path.join(source, '../..'), place).replaceAll(path.sep, '/');
  if (EXCEPTIONS.some(({ from, to }) => inPackages(file).startsWith(from) && inPackages(target) === to))
    return undefined;
  return path.relative(source, target).startsWith('..')
    ? 'a relative import stays inside the source of its package'
    : undefined;
}

function packageFault(owner: string, specifier: string): string | undefined {
  if (/^(@scout\/|mikro-orm-scout(\/|$))/.test(specifier)) {
    if (owner === 'core') return 'core depends on no package of this repository';
    if (!CORE_ENTRIES.includes(specifier)) return `a package depends only on ${CORE_ENTRIES.join(' and ')}`;
  }
  if (ENGINES.includes(owner) && /^@?mikro-orm(\/|$)/.test(specifier)) return 'an engine knows nothing of the ORM';
  return undefined;
}
