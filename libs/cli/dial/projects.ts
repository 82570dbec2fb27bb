import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';
import { Failure } from '../terminal';
import { placeOf } from './comments';
import type { Disk } from './disk';

const WITHOUT_TSCONFIG: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  experimentalDecorators: true,
};

/** Complaints about options or an empty project, which do not keep types from being read. */
const HARMLESS = new Set([5023, 5024, 5025, 6046, 18002, 18003]);

/** Parsed files of libraries, which are most of the work, and are kept from one run of `--watch` to the next. */
const libraries = new Map<string, ts.SourceFile>();

/** A program for each of the files, made with the tsconfig that the file belongs to. */
export function programsFor(
  files: readonly string[],
  tsconfig: string | undefined,
  disk: Disk,
): ts.Program[] {
  const parsed = new Map<string, ts.ParsedCommandLine>();
  const read = (path: string): ts.ParsedCommandLine => {
    if (!parsed.has(path)) parsed.set(path, readConfig(path, disk));
    return parsed.get(path)!;
  };
  const configs = files.map((file) => {
    disk.read(file);
    const path = tsconfig ? resolve(tsconfig) : ts.findConfigFile(dirname(file), ts.sys.fileExists);
    if (!path) return undefined;
    // The tsconfig.json of an Angular workspace only refers to the ones that hold the files.
    const referenced = (read(path).projectReferences ?? []).map(ts.resolveProjectReferencePath);
    const family = [path, ...referenced.filter(ts.sys.fileExists)].map(read);
    return family.find(({ fileNames }) => fileNames.some((name) => resolve(name) === file)) ?? family[0];
  });
  const programs = new Map(
    [...new Set(configs)].map((config) => {
      const roots = files.filter((_, index) => configs[index] === config);
      return [config, createProgram(roots, config, disk)];
    }),
  );
  return configs.map((config) => programs.get(config)!);
}

function readConfig(path: string, disk: Disk): ts.ParsedCommandLine {
  const host = { ...ts.sys, readFile: (file: string) => disk.read(file) };
  const { config, error } = ts.parseConfigFileTextToJson(path, disk.read(path));
  failOn(error ? [error] : [], path);
  const parsed = ts.parseJsonConfigFileContent(config, host, dirname(path), undefined, path);
  failOn(
    parsed.errors.filter(({ code }) => !HARMLESS.has(code)),
    path,
  );
  return parsed;
}

function createProgram(roots: string[], config: ts.ParsedCommandLine | undefined, disk: Disk): ts.Program {
  const options: ts.CompilerOptions = {
    types: [],
    ...(config?.options ?? WITHOUT_TSCONFIG),
    noEmit: true,
    // Two files without imports or exports would otherwise merge their types.
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const host = ts.createCompilerHost(options, true);
  host.fileExists = (path) => {
    disk.note(path);
    return ts.sys.fileExists(path);
  };
  host.getSourceFile = (path, language) => {
    if (!roots.includes(resolve(path)) && !ts.sys.fileExists(path)) return undefined;
    const isLibrary = path.includes('/node_modules/');
    const text = isLibrary ? (ts.sys.readFile(path) ?? '') : disk.read(path);
    const key = `${path} ${typeof language === 'object' && language.impliedNodeFormat}`;
    const known = libraries.get(key);
    const source = known?.text === text ? known : ts.createSourceFile(path, text, language, true);
    if (isLibrary) libraries.set(key, source);
    return source;
  };
  const ambient = config?.fileNames.filter((name) => name.endsWith('.d.ts')) ?? [];
  const program = ts.createProgram([...roots, ...ambient], options, host);
  for (const root of roots) {
    if (!/\.[cm]?tsx?$/.test(root))
      throw new Failure(`${relative('.', root)}: error: It is not a TypeScript file.`);
  }
  for (const source of program.getSourceFiles()) {
    if (!source.fileName.includes('/node_modules/') || roots.includes(resolve(source.fileName))) {
      failOn(program.getSyntacticDiagnostics(source), source.fileName);
    }
  }
  return program;
}

function failOn([first]: readonly ts.Diagnostic[], path: string): void {
  if (!first) return;
  const { file, start = 0, messageText } = first;
  const place = file ? placeOf(file, file.getLineAndCharacterOfPosition(start).line) : relative('.', path);
  throw new Failure(`${place}: error: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
}
