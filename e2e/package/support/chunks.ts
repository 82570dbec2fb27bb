import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildFolder, site } from './products';

interface Chunk {
  imports: { path: string; kind: string }[];
  inputs: Record<string, { bytesInOutput: number }>;
}

/** The source files with code in a build: those that load with the page, and those that load later. */
export function bundledFiles(name: string) {
  const stats = JSON.parse(readFileSync(join(buildFolder(name), 'stats.json'), 'utf8'));
  const chunks: Record<string, Chunk> = stats.outputs;
  const scripts = Object.keys(chunks).filter((path) => path.endsWith('.js'));
  const first = new Set(scripts.filter((path) => /^(main|polyfills)\b/.test(path)));
  for (const script of first) {
    for (const { path, kind } of chunks[script].imports) if (kind === 'import-statement') first.add(path);
  }
  const filesIn = (paths: string[]) =>
    paths
      .flatMap((path) => Object.entries(chunks[path].inputs))
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([file]) => file);
  return { initial: filesIn([...first]), lazy: filesIn(scripts.filter((path) => !first.has(path))) };
}

/** The text of all the scripts of a build. */
export function scriptsOf(name: string) {
  const scripts = readdirSync(site(name)).filter((file) => file.endsWith('.js'));
  return scripts.map((file) => readFileSync(join(site(name), file), 'utf8')).join('\n');
}
