import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { UserApp } from '../../package/support/user-app';

const PROGRAMS = join(import.meta.dirname, '../types');

/** The errors in these files of `types/`, in the app's scenes, and in the declarations of the renderer and the add-ons. */
export function typeErrors(app: UserApp, files: string[], flags = '') {
  for (const file of files) cpSync(join(PROGRAMS, file), join(app.folder, 'src/types', file));
  const { output } = app.attempt(`tsc -p tsconfig.app.json --noEmit --pretty false ${flags}`);
  return output
    .split('\n')
    .filter((line) => /^(error|(src|node_modules\/angular-three).* error) TS/.test(line));
}

/** The numbers of the lines of a file of `types/` that hold `mark`. */
export function markedLines(file: string, mark: string) {
  const lines = readFileSync(join(PROGRAMS, file), 'utf8').split('\n');
  return lines.flatMap((line, index) => (line.includes(mark) ? [`${index + 1}`] : []));
}

/** The names in the `export { … }` lists of a bundled declaration file. */
export function exportsOf(declarations: string) {
  return ts
    .createSourceFile('bundle.d.ts', declarations, ts.ScriptTarget.Latest)
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) =>
      exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : [],
    )
    .map(({ name }) => name.text);
}
