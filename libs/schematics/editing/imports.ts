import { posix } from 'node:path';
import ts from 'typescript';
import { findNodes } from './source';
import type { Edit } from './text';

/** A name that a file imports, with the name and the module that it comes from. */
export interface NamedImport {
  local: string;
  exported: string;
  from: string;
}

/** All that a file imports between braces, types apart. */
export function namedImports(source: ts.SourceFile): NamedImport[] {
  return findNodes(source, ts.isImportSpecifier)
    .filter((specifier) => !ts.isTypeOnlyImportDeclaration(specifier as ts.Node))
    .map(({ name, propertyName = name, parent }) => ({
      local: name.text,
      exported: propertyName.text,
      from: (parent.parent.parent.moduleSpecifier as ts.StringLiteral).text,
    }));
}

/** The name under which a file imports an export of a module, if it does. */
export function importedAs(source: ts.SourceFile, exported: string, from: string): string | undefined {
  return namedImports(source).find((entry) => entry.exported === exported && entry.from === from)?.local;
}

/** The name that `exported` will have in a file, and the edits that import it in the file's own style. */
export function addImport(
  source: ts.SourceFile,
  exported: string,
  from: string,
): { name: string; edits: Edit[] } {
  const known = importedAs(source, exported, from);
  if (known) return { name: known, edits: [] };

  const taken = new Set(findNodes(source, ts.isIdentifier).map(({ text }) => text));
  let name = exported;
  for (let suffix = 2; taken.has(name); suffix++) name = `${exported}${suffix}`;

  const imports = source.statements.filter(ts.isImportDeclaration);
  const packages = imports.filter(({ moduleSpecifier }) => moduleSpecifier.getText()[1] !== '.');
  const previous = (from.startsWith('.') ? undefined : packages.at(-1)) ?? imports.at(-1);
  const quote = previous?.moduleSpecifier.getText()[0] ?? "'";
  const semicolon = previous?.getText().endsWith(';') === false ? '' : ';';
  const binding = name === exported ? name : `${exported} as ${name}`;
  const line = `import { ${binding} } from ${quote}${from}${quote}${semicolon}`;
  if (!previous) return { name, edits: [{ start: 0, text: `${line}\n` }] };
  const start = ts.getTrailingCommentRanges(source.text, previous.end)?.at(-1)?.end ?? previous.end;
  return { name, edits: [{ start, text: `\n${line}` }] };
}

/** What the file `importer` writes to import the file `path`. */
export function specifierFor(importer: string, path: string): string {
  const relative = posix.relative(posix.dirname(importer), path).replace(/\.ts$/, '');
  return relative.startsWith('../') ? relative : `./${relative}`;
}
