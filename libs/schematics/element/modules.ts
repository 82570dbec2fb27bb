import ts from 'typescript';
import { type ClassInfo, classesOf, targetOf } from '../../codegen/classes';
import { refusal } from '../refusal';
import { findOrigin, type Origin } from './origin';
import type { TypedWorkspace } from './typed-workspace';

/** The types that an element is made from. */
export interface Modules {
  checker: ts.TypeChecker;
  origin: Origin;
  /** The name of the class's module, in an import. */
  source: ts.Expression;
  /** What a default import of that module gives, which covers `export =`. */
  defaultExport: ts.Symbol;
  /** The directives of the installed `ngt3d/elements`, by name. */
  directives: Map<string, ClassInfo>;
  /** The classes of the installed `three`. */
  three: ClassInfo[];
}

/** Imports the module `from` and ngt3d's own, which is installed as `library`, as the file at `path` will. */
export function readModules(workspace: TypedWorkspace, library: string, from: string, path: string): Modules {
  const importer = workspace.onDisk(path);
  const origin = findOrigin(workspace, from, importer);
  if (origin.file === importer)
    throw refusal(`${path} cannot import itself.`, 'Give --from the file of the class.');
  const code = [origin.specifier, `${library}/elements`, 'three'].map(
    (specifier, index) => `import module${index} from ${JSON.stringify(specifier)};`,
  );
  const program = workspace.programWith(importer, code.join('\n'));
  const checker = program.getTypeChecker();
  const imports = (program.getSourceFile(importer) as ts.SourceFile).statements.filter(
    ts.isImportDeclaration,
  );
  const [source, elements, three] = imports.map(({ moduleSpecifier }) => moduleSpecifier);

  const directives = new Map(classesOf(checker, elements).map((info) => [info.name, info]));
  if (directives.size === 0) throw refusal(`cannot find ${library}/elements.`, 'Run ng add ngt3d first.');
  if (!checker.getSymbolAtLocation(three)) throw refusal('three has no types.', 'Install @types/three.');
  checkSource(program, origin, source);
  const binding = checker.getSymbolAtLocation(imports[0].importClause?.name as ts.Identifier) as ts.Symbol;
  const defaultExport = targetOf(checker, binding);
  return { checker, origin, source, defaultExport, directives, three: classesOf(checker, three) };
}

function checkSource(program: ts.Program, { from, file }: Origin, source: ts.Expression): void {
  const parsed = file ? program.getSourceFile(file) : undefined;
  const [mistake] = parsed ? program.getSyntacticDiagnostics(parsed) : [];
  if (parsed && mistake) {
    const { line } = parsed.getLineAndCharacterOfPosition(mistake.start);
    throw refusal(
      `"${from}" has a syntax error on line ${line + 1}.`,
      ts.flattenDiagnosticMessageText(mistake.messageText, ' '),
    );
  }
  const module = program.getTypeChecker().getSymbolAtLocation(source)?.valueDeclaration;
  // `declare module 'name';` says that a module exists, and nothing of what is in it.
  if (module && !(ts.isModuleDeclaration(module) && !module.body)) return;
  if (!file && !module) {
    throw refusal(`cannot find the module "${from}".`, 'Install the package, or correct --from.');
  }
  if (!module && parsed) throw refusal(`"${from}" exports nothing.`, 'Export the class from it.');
  throw refusal(
    `"${from}" has no type declarations.`,
    'Install its @types package, declare the class in a .d.ts file, or use extend() with CUSTOM_ELEMENTS_SCHEMA.',
  );
}
