import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { runCli } from '../cli';

/** Without the DOM's types, a run takes a fraction of the time. */
export const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'preserve',
  lib: ['es5'],
  experimentalDecorators: true,
};

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** A user's project, in a temporary folder that sees the checkout's packages. */
export class Project {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'ngt3d-dial-')));
  out: string[] = [];
  errors: string[] = [];

  constructor(files: Record<string, string | Buffer> = {}) {
    folders.push(this.root);
    symlinkSync(resolve('node_modules'), this.path('node_modules'), 'junction');
    const all = { 'tsconfig.json': JSON.stringify({ compilerOptions: COMPILER_OPTIONS }), ...files };
    for (const [name, content] of Object.entries(all)) this.write(name, content);
  }

  path(name: string) {
    return join(this.root, name);
  }

  write(name: string, content: string | Buffer) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  read(name: string) {
    return readFileSync(this.path(name), 'utf8');
  }

  list(folder: string) {
    const path = this.path(folder);
    return existsSync(path) ? readdirSync(path, { recursive: true, encoding: 'utf8' }).sort() : [];
  }

  entries(): any[] {
    return JSON.parse(this.read('out/schema.dial'));
  }

  /** Runs `ngt3d dial -o out …`. An argument with a full stop in it is a path in the project. */
  dial(args: string, signal?: AbortSignal) {
    const words = args
      .split(' ')
      .filter(Boolean)
      .map((word) => (word.includes('.') ? this.path(word) : word));
    return this.run(['dial', '-o', this.path('out'), ...words], signal);
  }

  run(args: string[], signal?: AbortSignal) {
    [this.out, this.errors] = [[], []];
    const shorten = (line: string) =>
      line.replaceAll(`${relative('.', this.root)}/`, '').replaceAll(`${this.root}/`, '');
    return runCli(args, {
      version: '1.2.3',
      log: (line) => this.out.push(shorten(line)),
      error: (line) => this.errors.push(shorten(line)),
      signal,
    });
  }
}

/** The entries for `input.ts` with this source, the first one's schemas by name, and the warnings. */
export async function dialOf(source: string, others: Record<string, string> = {}, flags = '') {
  const project = new Project({ 'input.ts': source, ...others });
  expect([await project.dial(`${flags} input.ts`), project.errors]).toEqual([0, expect.anything()]);
  const entries = project.entries();
  return { entries, entry: entries[0], fields: byName(entries[0]), warnings: project.errors };
}

/** The schemas of an entry or a definition, by name and without it. */
export function byName(definition: any): Record<string, any> {
  return Object.fromEntries((definition?.schemas ?? []).map(({ name, ...fields }: any) => [name, fields]));
}
