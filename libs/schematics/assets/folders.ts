import type { Tree } from '@angular-devkit/schematics';
import { join } from 'node:path';
import { FONT_FOLDER } from '../ng-add/package-files';
import { installedName } from '../project/manifest';
import { outsideFolderOf } from '../project/packages';

/** Files that `ngt3d/extras` fetches on demand, from `ngt3d/<name>/`. */
export interface AssetFolder {
  name: string;
  glob: string;
  /** The same files as `glob`. */
  files: RegExp;
  /** Where they are in a workspace that has its packages in its own `node_modules`. */
  usualPath: string;
  /** Where they are on disk, if that is somewhere else. */
  outside: string | undefined;
}

/** The decoders come from the app's own three, since each fits only the loader of its release. */
export function assetFolders(tree: Tree): AssetFolder[] {
  const library = installedName(tree);
  const three = outsideFolderOf('three');
  const inThree = (path: string): Pick<AssetFolder, 'usualPath' | 'outside'> => ({
    usualPath: `node_modules/three/examples/jsm/libs/${path}`,
    outside: three && join(three, 'examples/jsm/libs', path),
  });
  return [
    {
      name: 'fonts',
      glob: '*',
      files: /./,
      usualPath: `node_modules/${library}/dist/assets/fonts`,
      // During a migration, the package of that name is still angular-three itself.
      outside: outsideFolderOf(library) && FONT_FOLDER,
    },
    {
      name: 'draco',
      glob: 'draco_{wasm_wrapper.js,decoder.wasm}',
      files: /^draco_(wasm_wrapper\.js|decoder\.wasm)$/,
      ...inThree('draco/gltf'),
    },
    { name: 'basis', glob: 'basis_transcoder.*', files: /^basis_transcoder\./, ...inThree('basis') },
  ];
}
