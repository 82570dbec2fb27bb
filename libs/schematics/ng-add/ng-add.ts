import type { Rule } from '@angular-devkit/schematics';
import { NodePackageInstallTask, RunSchematicTask } from '@angular-devkit/schematics/tasks';
import { serveAssets } from '../assets/serve';
import { findApplication } from '../project/application';
import { raiseBudgets } from './budgets';
import { allowCommonJs } from './commonjs';
import { addPackages, addThree } from './dependencies';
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
    if ([addThree(tree), addPackages(tree)].includes(true)) {
      const install = context.addTask(new NodePackageInstallTask());
      // Only then is it known where three is.
      context.addTask(new RunSchematicTask('assets', { project: app.name }), [install]);
    }
    for (const change of raiseBudgets(tree, app)) context.logger.info(change);
    serveAssets(tree, app, context.logger);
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
