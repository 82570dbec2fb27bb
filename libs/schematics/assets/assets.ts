import type { Rule } from '@angular-devkit/schematics';
import { findApplication } from '../project/application';
import { serveAssets } from './serve';

/** The options that `schema.json` describes. */
export interface AssetsOptions {
  project?: string;
}

/** The step of `ng add` that is needed again when the packages move, or when three changes under its copies. */
export function assets(options: AssetsOptions): Rule {
  return async (tree, { logger }) => serveAssets(tree, await findApplication(tree, options.project), logger);
}
