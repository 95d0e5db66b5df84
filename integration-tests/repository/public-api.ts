import path from 'node:path';
import ts from 'typescript';

export const ROOT = path.resolve(__dirname, '../..');

const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

/** Each entry point of the package that has a package of the workspace behind it, with its source. */
function entryPoints(): [name: string, file: string][] {
  const names = Object.keys(require(path.join(ROOT, 'package.json')).exports);
  return names
    .map(
      (name) => [name, path.join(ROOT, 'packages', name === '.' ? 'core' : name, 'src/index.ts')] as [string, string],
    )
    .filter(([, file]) => ts.sys.fileExists(file))
    .map(([name, file]) => [path.posix.join('mikro-orm-scout', name), file]);
}

/** Every exported name with its signatures and members, those that it inherits from our own types too. */
export function describeExports(): string[] {
  const entries = entryPoints();
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { ...options, pathsBasePath: ROOT, typeRoots: [path.join(ROOT, 'node_modules/@types')] },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const print = (node: ts.Node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s+/g, ' ');

  function member(symbol: ts.Symbol, prefix = ''): string[] {
    const type = checker.getTypeOfSymbol(symbol);
    const name = prefix + symbol.name + (symbol.flags & ts.SymbolFlags.Optional ? '?' : '');
    const callable = symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Function);
    if (!callable) return [`${name}: ${checker.typeToString(type, undefined, FORMAT)}`];
    return checker
      .getNonNullableType(type)
      .getCallSignatures()
      .map((signature) => name + checker.signatureToString(signature, undefined, FORMAT));
  }

  function members(type: ts.Type, prefix?: string): string[] {
    const isPublic = ({ declarations: [first] = [], name }: ts.Symbol) =>
      first &&
      !/^(#|__@)/.test(name) &&
      !first.getSourceFile().fileName.includes('node_modules') &&
      !(ts.getCombinedModifierFlags(first) & HIDDEN);
    return checker
      .getPropertiesOfType(type)
      .filter(isPublic)
      .flatMap((symbol) => member(symbol, prefix));
  }

  function declaration(exported: ts.Symbol): string[] {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const node = symbol.declarations![0]!;
    if (ts.isTypeAliasDeclaration(node)) return [print(node).replace('export ', '')];
    if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return member(symbol, 'function ');
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const isClass = ts.isClassDeclaration(node);
    const base = isClass ? (node.heritageClauses?.map(print) ?? []).join('') : '';
    const all = [...(isClass ? members(checker.getTypeOfSymbol(symbol), 'static ') : []), ...members(type)];
    return [
      `${isClass ? 'class' : 'interface'} ${checker.typeToString(type, undefined, FORMAT)}${base}`,
      ...all.sort().map((line) => `  ${line}`),
    ];
  }

  return entries.flatMap(([name, file]) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);
    return ['', `# ${name}`, ...exported.sort((a, b) => (a.name < b.name ? -1 : 1)).flatMap(declaration)];
  });
}
