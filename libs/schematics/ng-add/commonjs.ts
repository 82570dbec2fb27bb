import type { Tree } from '@angular-devkit/schematics';
import type { Application } from '../project/application';
import { addToOption, buildsWith } from '../project/build-lists';

const OPTION = 'allowedCommonJsDependencies';

/** The preview of tables loads Papa Parse, which has no ES module. The build would warn of that. */
export function allowCommonJs(tree: Tree, app: Application): void {
  for (const build of buildsWith(app, OPTION)) {
    const listed = (build.options[OPTION] ?? []) as string[];
    if (!listed.includes('papaparse') && !listed.includes('*'))
      addToOption(tree, build, OPTION, () => '"papaparse"');
  }
}
