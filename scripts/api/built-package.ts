// Opens a built package as its users find it: through its manifest.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

export interface Manifest {
  name: string;
  version: string;
  exports?: Record<string, string | { types?: string }>;
  bin?: Record<string, string>;
  schematics?: string;
}

export interface EntryPoint {
  /** What an app imports, such as `ngt3d/extras`. */
  name: string;
  source: ts.SourceFile;
  /** Its public exports, in the order of the alphabet. */
  exports: ts.Symbol[];
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(resolve(folder, 'package.json'), 'utf8')) as Manifest;
}

/** Such names link the entry points to each other, or belong to Angular. They may change in any release. */
export function isInternal(name: string): boolean {
  return name.startsWith('ɵ') || name.endsWith('Internal');
}

/** What a symbol stands for, through any chain of imports and exports. */
export function targetOf(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Reads the declarations of each entry point that the manifest's `exports` give types for. */
export function readEntryPoints(
  folder: string,
  options: ts.CompilerOptions = {},
): { entryPoints: EntryPoint[]; checker: ts.TypeChecker } {
  const manifest = readManifest(folder);
  const typed = Object.entries(manifest.exports ?? {}).flatMap(([path, target]) =>
    typeof target === 'object' && target.types
      ? [{ name: manifest.name + path.slice(1), file: resolve(folder, target.types) }]
      : [],
  );
  const program = ts.createProgram(
    typed.map(({ file }) => file),
    { strict: true, types: [], module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, ...options },
  );
  const checker = program.getTypeChecker();
  const entryPoints = typed.map(({ name, file }) => {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file}, the types of ${name}, is missing. Run \`npm run build\`.`);
    const module = checker.getSymbolAtLocation(source);
    const exports = (module ? checker.getExportsOfModule(module) : [])
      .filter((symbol) => !isInternal(symbol.name))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'));
    return { name, source, exports };
  });
  return { entryPoints, checker };
}
