import type { Rule } from '@angular-devkit/schematics';
import { NodePackageInstallTask } from '@angular-devkit/schematics/tasks';
import { findApplication } from '../project/application';
import { serveAssets } from './assets';
import { raiseBudgets } from './budgets';
import { allowCommonJs } from './commonjs';
import { addThree } from './dependencies';
import { provideAtRoot, providesAnywhere } from './provider';
import { generateStarter } from './starter';
import { isStarterUsed, placeStarter } from './starter-placement';

/** The options that `schema.json` describes. */
export interface NgAddOptions {
  project?: string;
  starter?: boolean;
}

/** Sets up an application for ngt3d. Each step leaves alone what is already done. */
export function ngAdd(options: NgAddOptions): Rule {
  return async (tree, context) => {
    const app = await findApplication(tree, options.project);
    if (addThree(tree)) context.addTask(new NodePackageInstallTask());
    for (const change of raiseBudgets(tree, app)) context.logger.info(change);
    serveAssets(tree, app);
    allowCommonJs(tree, app);

    const starter = options.starter ? generateStarter(tree, app) : undefined;
    if (starter && !isStarterUsed(tree, app, starter)) {
      // A provider on a route does not reach the root component.
      provideAtRoot(tree, app);
      placeStarter(tree, app, starter);
    } else if (!providesAnywhere(tree, app)) {
      provideAtRoot(tree, app);
    }
  };
}
