// The peers are installed and built in tmp/bench, so that the checkout never depends on them.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const WORKSPACE = 'tmp/bench';
const SOURCES = 'apps/bench/contenders';

/** One production build of an entry file of `contenders/`. */
export interface Build {
  readonly name: string;
  readonly entry: string;
  readonly tool: 'angular' | 'vite';
  /** For a scene in Angular: the file of `angular/renderers` to build with. */
  readonly renderer?: string;
}

export function viteBuild(entry: string): Build {
  return { name: entry.replace(/\.\w+$/, '').replace('/', '-'), entry, tool: 'vite' };
}

export function angularBuild(entry: string): Build {
  return { ...viteBuild(entry), tool: 'angular' };
}

function inWorkspace(command: string, env: Record<string, string> = {}): void {
  execSync(command, {
    cwd: WORKSPACE,
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, ...env },
  });
}

function writeJson(name: string, value: object): void {
  writeFileSync(join(WORKSPACE, name), JSON.stringify(value, null, 2));
}

/** Copies the sources, and installs the peers if their list has changed. */
export function install(): void {
  mkdirSync(join(WORKSPACE, 'profiles'), { recursive: true });
  cpSync(SOURCES, WORKSPACE, { recursive: true });
  const stamp = join(WORKSPACE, 'node_modules/.installed-manifest');
  const manifest = readFileSync(join(SOURCES, 'package.json'), 'utf8');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === manifest) return;
  // Some peers list optional companions, such as React Native, that the benchmark has no use for.
  inWorkspace('npm install --legacy-peer-deps --ignore-scripts --no-audit --no-fund');
  writeFileSync(stamp, manifest);
}

/** Builds the package, and puts it among the peers. */
export function installOurs(): void {
  execSync('npm run --silent build', { stdio: ['ignore', 'ignore', 'pipe'] });
  const folder = join(WORKSPACE, 'node_modules/ngt3d');
  rmSync(folder, { recursive: true, force: true });
  for (const name of ['package.json', 'dist']) cpSync(name, join(folder, name), { recursive: true });
}

export function siteOf({ name }: Build): string {
  return join(WORKSPACE, 'sites', name);
}

/** `readable` keeps the names of functions, for a profile. */
export function build(target: Build, readable: boolean): void {
  if (target.tool === 'vite') return inWorkspace(`node build.mjs ${target.entry} sites/${target.name}`);
  if (target.renderer) {
    const source = readFileSync(join(SOURCES, target.entry), 'utf8');
    // The contenders share one source, but typed geometries take their arguments as an input.
    const typed = source.replaceAll('-geometry *args=', '-geometry [args]=');
    writeFileSync(join(WORKSPACE, target.entry), target.renderer === 'typed' ? typed : source);
    writeFileSync(join(WORKSPACE, 'angular/renderer.ts'), `export * from './renderers/${target.renderer}';`);
  }
  writeJson('tsconfig.app.json', {
    compilerOptions: {
      strict: true,
      skipLibCheck: true,
      target: 'ES2022',
      module: 'preserve',
      lib: ['ES2023', 'DOM', 'DOM.Iterable'],
      experimentalDecorators: true,
      types: [],
    },
    files: [target.entry],
  });
  const options = {
    browser: target.entry,
    index: 'page/index.html',
    tsConfig: 'tsconfig.app.json',
    outputPath: { base: `sites/${target.name}`, browser: '' },
    progress: false,
  };
  const architect = { build: { builder: '@angular/build:application', options } };
  writeJson('angular.json', {
    version: 1,
    cli: { analytics: false, cache: { enabled: false } },
    projects: { bench: { projectType: 'application', root: '', architect } },
  });
  inWorkspace('npx ng build bench', readable ? { NG_BUILD_MANGLE: 'false' } : {});
}

export function installedVersion(name: string): string {
  const manifest = readFileSync(join(WORKSPACE, 'node_modules', name, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
