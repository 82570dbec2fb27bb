import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { decode } from '../editing/encoding';
import { readJson } from '../editing/json';
import { rootFolder, startFolder } from '../project/files';

/**
 * A project as TypeScript sees it. The user's files come from the tree, with what earlier rules have changed.
 * Packages come from the disk, since a tree neither follows links nor looks above its root.
 */
export class TypedWorkspace {
  readonly startFolder = startFolder();
  readonly root = rootFolder();

  private readonly options: ts.CompilerOptions;
  /** The project's `.d.ts` files, which may declare modules. */
  private readonly declarations: string[];
  private readonly files = {
    fileExists: (file: string): boolean => !!this.treePathOf(file) || ts.sys.fileExists(file),
    readFile: (file: string): string | undefined => {
      const path = this.treePathOf(file);
      const bytes = path && this.tree.read(path);
      // As lenient as TypeScript: these files are only read, so a stray byte in a comment does no harm.
      return bytes ? (decode(bytes)?.text ?? bytes.toString()) : ts.sys.readFile(file);
    },
    directoryExists: undefined,
    realpath: ts.sys.realpath,
  };

  constructor(
    private readonly tree: Tree,
    tsConfig: string,
  ) {
    const host = { ...this.files, readDirectory: ts.sys.readDirectory, useCaseSensitiveFileNames: true };
    const folder = posix.dirname(this.onDisk(tsConfig));
    const { options, fileNames } = ts.parseJsonConfigFileContent(readJson(tree, tsConfig), host, folder);
    // Which inputs there are must not depend on how strict the project is.
    this.options = { ...options, strictNullChecks: true, esModuleInterop: true, types: [] };
    this.declarations = fileNames.filter((name) => name.endsWith('.d.ts'));
  }

  /** Where a path of the tree is on disk. */
  onDisk(path: string): string {
    return posix.join(this.root, path);
  }

  /** The file that `specifier` means in the file `importer`, both on disk. */
  resolve(specifier: string, importer: string): string | undefined {
    const { options, files } = this;
    const mode = ts.ModuleKind.ESNext;
    return ts.resolveModuleName(specifier, importer, options, files, undefined, undefined, mode)
      .resolvedModule?.resolvedFileName;
  }

  /** A program in which `file` holds `code`, whatever it holds on disk. */
  programWith(file: string, code: string): ts.Program {
    const host = Object.assign(ts.createCompilerHost(this.options), this.files, {
      readFile: (name: string) => (name === file ? code : this.files.readFile(name)),
    });
    return ts.createProgram([file, ...this.declarations], this.options, host);
  }

  private treePathOf(file: string): string | undefined {
    const path = posix.relative(this.root, file);
    if (/^\.\.\/|(^|\/)node_modules\//.test(path)) return undefined;
    const { dir, base } = posix.parse(`/${path}`);
    // `exists` holds for a folder too.
    const found =
      this.tree.exists(`/${path}`) && this.tree.getDir(dir).subfiles.some((name) => name === base);
    return found ? `/${path}` : undefined;
  }
}
