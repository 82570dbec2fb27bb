import type { Tree } from '@angular-devkit/schematics';
import type { ProjectDefinition } from '@schematics/angular/utility';
import { readFileSync, statSync } from 'node:fs';
import { basename, isAbsolute, posix, relative, resolve } from 'node:path';
import { rootFolder } from '../project/files';
import { refusal } from '../refusal';

/** A folder of the workspace, and the folder of the built app that it becomes. */
interface ServedFolder {
  input: string;
  output: string;
}

export interface ModelFile {
  name: string;
  bytes: Buffer;
  /** Relative to the base href. Undefined if the app does not serve the file. */
  url: string | undefined;
}

export function servedFolders({ targets, sourceRoot = 'src' }: ProjectDefinition): ServedFolder[] {
  const assets = (targets.get('build')?.options?.['assets'] ?? []) as (string | Partial<ServedFolder>)[];
  return [...assets].map((asset) => {
    const { input = '', output = '' } =
      typeof asset === 'string' ? { input: asset, output: posix.relative(sourceRoot, asset) } : asset;
    return { input: posix.join('/', input), output: posix.join('/', output) };
  });
}

/** Looks from the current folder, then from the workspace's root, then among what the app serves. */
export function findModel(tree: Tree, given: string, served: readonly ServedFolder[]): ModelFile {
  const wanted = given.replaceAll('\\', '/');
  const onDisk = resolve(process.cwd(), wanted);
  const fromRoot = relative(rootFolder(), onDisk).replaceAll('\\', '/');
  const name = basename(onDisk);
  const outside = fromRoot.startsWith('../') || isAbsolute(fromRoot);
  if (outside && statSync(onDisk, { throwIfNoEntry: false })?.isFile()) {
    return { name, bytes: readFileSync(onDisk), url: undefined };
  }
  const inApp = posix.join('/', wanted);
  const path = [
    ...(outside ? [] : [`/${fromRoot}`]),
    inApp,
    ...served.map(({ input, output }) => moved(inApp, output, input)),
  ].find((candidate) => candidate && tree.exists(candidate));
  const bytes = path && tree.read(path);
  if (!path || !bytes) {
    throw refusal(
      `there is no file ${given}.`,
      'Give the path of a .glb or .gltf file, such as public/ship.glb.',
    );
  }
  const url = served.map(({ input, output }) => moved(path, input, output)).find(Boolean);
  return { name, bytes, url: url?.slice(1).split('/').map(encodeURIComponent).join('/') };
}

/** Where `path` is once the folder `from` has become `to`; undefined if it is not in that folder. */
function moved(path: string, from: string, to: string): string | undefined {
  const within = posix.relative(from, path);
  return within.split('/')[0] === '..' ? undefined : posix.join(to, within);
}
