import { existsSync } from 'node:fs';
import Module from 'node:module';
import { dirname, join } from 'node:path';
import { rootFolder } from './files';

/** What Yarn's Plug'n'Play adds to Node's modules. */
interface PlugAndPlay {
  findPnpApi?(folder: string): { resolveToUnqualified(name: string, from: string): string | null } | null;
}

/**
 * The folder on disk of a package that the workspace finds elsewhere than in its own `node_modules`: at the root of
 * a monorepo, or in an archive of Yarn's. Undefined for one that is in its usual place, or not installed.
 */
export function outsideFolderOf(name: string): string | undefined {
  const root = rootFolder();
  const folder = nearestInstall(name, root);
  if (folder === join(root, 'node_modules', name)) return undefined;
  try {
    const yarn = (Module as PlugAndPlay).findPnpApi?.(`${root}/`);
    return yarn?.resolveToUnqualified(name, `${root}/`) ?? folder;
  } catch {
    // Yarn throws for a package that is not installed.
    return undefined;
  }
}

function nearestInstall(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(from) === from ? undefined : nearestInstall(name, dirname(from));
}
