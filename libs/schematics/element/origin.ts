import { posix, win32 } from 'node:path';
import { specifierFor } from '../editing/imports';
import { refusal } from '../refusal';
import type { TypedWorkspace } from './typed-workspace';

/** The module that a class comes from. */
export interface Origin {
  /** What the generated file imports. */
  specifier: string;
  /** What `--from` would be at the workspace's root. */
  from: string;
  /** Its file on disk. A module that is missing, or that a `declare module` makes, has none. */
  file?: string;
}

/** Reads `--from` as a package or an alias, or else as a file in the current folder or the workspace's root. */
export function findOrigin(workspace: TypedWorkspace, given: string, importer: string): Origin {
  const from = given.trim().replaceAll('\\', '/');
  if (!/^[^\p{Cc}\p{Zl}\p{Zp}]+$/u.test(from)) {
    throw refusal(
      `${JSON.stringify(given)} is not the name of a module.`,
      'Give --from a package or a file.',
    );
  }
  const isAbsolute = win32.isAbsolute(from);
  const file = isAbsolute || from.startsWith('.') ? undefined : workspace.resolve(from, importer);
  if (file) return { specifier: from, from, file };

  const paths = isAbsolute
    ? [from]
    : [workspace.startFolder, workspace.root].map((top) => posix.join(top, from));
  const own = paths.map((path) => workspace.resolve(path, importer)).find(Boolean);
  if (!own) return { specifier: from, from };
  const module = own.replace(/(\.d)?\.([cm]?)tsx?$/, (_, __, kind: string) => (kind ? `.${kind}js` : ''));
  return {
    specifier: specifierFor(importer, module),
    from: specifierFor(workspace.onDisk('angular.json'), module),
    file: own,
  };
}
