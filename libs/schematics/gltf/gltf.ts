import type { Rule } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { serveAssets } from '../assets/serve';
import { readText } from '../editing/text';
import { findApplication, takesAssets } from '../project/application';
import { writeCode } from '../project/files';
import { installedName } from '../project/manifest';
import { findProject } from '../project/project';
import { refusal } from '../refusal';
import { printComponent, WRITTEN_MARK } from './component-file';
import { needsDecoder, readDocument } from './document';
import { findModel, servedFolders } from './model-file';
import { componentNames } from './names';
import { outlineOf } from './outline';

/** The options that `schema.json` describes. */
export interface GltfOptions {
  model: string;
  name?: string;
  url?: string;
  shadows?: boolean;
  path?: string;
  project?: string;
  overwrite?: boolean;
}

/** Writes a component whose template has an element for each node of a model. */
export function gltf(options: GltfOptions): Rule {
  return async (tree, { logger }) => {
    const { name, codeFolder, definition } = await findProject(tree, options.project);
    const file = findModel(tree, options.model, servedFolders(definition));
    const document = readDocument(file.bytes, options.model);
    const outline = outlineOf(document, options.model);
    const names = componentNames(file.name, options.name, definition.prefix);

    const path = posix.join('/', options.path ?? codeFolder, names.file);
    if (tree.exists(path) && !readText(tree, path).startsWith(WRITTEN_MARK)) {
      throw refusal(`${path} exists already, and is not from a model.`, 'Use --name or --path.');
    }
    if (tree.exists(path) && !options.overwrite) {
      throw refusal(`${path} exists already.`, 'To replace it, and your changes to it, add --overwrite.');
    }
    const url = options.url ?? file.url ?? encodeURIComponent(file.name);
    const code = printComponent(outline, {
      ...names,
      url,
      shadows: !!options.shadows,
      library: installedName(tree),
    });
    writeCode(tree, path, code);
    if (needsDecoder(document) && takesAssets(definition))
      serveAssets(tree, await findApplication(tree, name), logger);

    if (options.url === undefined && file.url === undefined) {
      logger.warn(
        `ngt3d: the app does not serve ${options.model}. The component asks for "${url}": copy the model, ` +
          'with its buffers and images, into the public folder, or say where it is with --url.',
      );
    }
    logger.info(`Add ${names.className} to a component's imports, and write <${names.tag} /> in a scene.`);
  };
}
