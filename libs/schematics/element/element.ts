import type { Rule, Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { writeCode } from '../project/files';
import { installedName } from '../project/manifest';
import { findProject } from '../project/project';
import { checkFileIsFree, checkTagIsFree } from './conflicts';
import { describeElement } from './directive';
import { printElementFile } from './element-file';
import { findClass } from './find-class';
import { readModules } from './modules';
import { namesFor } from './names';
import { TypedWorkspace } from './typed-workspace';

/** The options that `schema.json` describes. */
export interface ElementOptions {
  className: string;
  from: string;
  name?: string;
  path?: string;
  project?: string;
  overwrite?: boolean;
}

/** Generates a directive like those of `NGT_ELEMENTS`, for any other class. */
export function element(options: ElementOptions): Rule {
  return async (tree: Tree, { logger }) => {
    const project = await findProject(tree, options.project);
    const names = namesFor(options.className, options.name);
    const path = posix.join('/', options.path ?? project.codeFolder, names.file);
    checkFileIsFree(tree, path, !!options.overwrite);

    const library = installedName(tree);
    const modules = readModules(new TypedWorkspace(tree, project.tsConfig), library, options.from, path);
    const found = findClass(modules, names.className);
    checkTagIsFree(tree, project, modules, { path, names, info: found.info });

    const description = describeElement(found.info, modules);
    for (const omission of description.omissions) logger.warn(`ngt3d: ${omission}`);
    const code = printElementFile({ ...description, ...found, names, origin: modules.origin, library });
    writeCode(tree, path, code);
    logger.info(`Add ${names.directive} to a component's imports, and write <${names.tag} />.`);
  };
}
