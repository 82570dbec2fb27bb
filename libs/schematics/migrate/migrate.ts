import type { Rule, SchematicContext, Tree } from '@angular-devkit/schematics';
import { NodePackageInstallTask } from '@angular-devkit/schematics/tasks';
import { readWorkspace } from '@schematics/angular/utility';
import type ts from 'typescript';
import { followPackageName, serveAssets } from '../assets/serve';
import { applyEdits } from '../editing/source';
import { allowCommonJs } from '../ng-add/commonjs';
import { addPackages } from '../ng-add/dependencies';
import { findApplication, takesAssets, WORKSPACE_FILE } from '../project/application';
import { versionOf } from '../project/manifest';
import { refusal } from '../refusal';
import { leftoversIn } from './leftovers';
import { NEW, OLD, WorkspaceManifest } from './manifest';
import { findScripts, moduleNames, splitModule } from './modules';
import { moveOlderSoba, olderCallsIn, replacedNamesIn, SOBA, softShadowsIn } from './soba';

/** A published package that imports angular-three. Its plugin only generates code. */
const ADD_ON = /^angular-three-(?!plugin$)/;

/**
 * Moves a workspace from angular-three. Published add-ons import that name, and an app must hold one copy
 * of the renderer, so with add-ons ngt3d is installed under that name; without, the imports are rewritten.
 */
export function migrate(): Rule {
  return async (tree, context) => {
    const { logger } = context;
    const manifest = new WorkspaceManifest(tree);
    const sobaVersion = versionOf(tree, SOBA);
    const fromSoba = moveOlderSoba(tree, sobaVersion);
    const { parsed, unreadable } = findScripts(tree);
    const packages = new Set(parsed.flatMap(moduleNames).map((module) => splitModule(module)[0]));
    if (![OLD, NEW].some((name) => manifest.has(name) || packages.has(name))) {
      throw refusal('this workspace does not use angular-three.', 'To set up a new app, run ng add ngt3d.');
    }
    const addOns = [...packages].filter((name) => ADD_ON.test(name)).sort();
    const [from, to] = addOns.length > 0 ? ([NEW, OLD] as const) : ([OLD, NEW] as const);

    const rewritten = parsed.filter((source) => renamePackage(tree, source, from, to)).length;
    const before = manifest.text();
    manifest.dependOn(to);
    if (addOns.length > 0) manifest.keepPeerOfAddOns();
    if (fromSoba.length > 0 && !packages.has(SOBA)) manifest.drop(SOBA);
    followPackageName(tree);
    await setUpApplications(tree, logger);
    if (fromSoba.length > 0)
      logger.info(`Took ${fromSoba.join(', ')} from ${to}/extras in place of ${SOBA}.`);
    if (manifest.text() !== before) context.addTask(new NodePackageInstallTask());

    logger.info(
      addOns.length > 0
        ? `ngt3d is installed under the name ${OLD}, for ${addOns.join(', ')}. Keep importing from "${OLD}".`
        : `Rewrote the imports of ${rewritten} file(s).`,
    );
    const leftovers = [
      ...manifest.outdated(addOns),
      ...unreadable.map(
        (path) => `${path.slice(1)}:1: it is neither UTF-8 nor UTF-16, and was left as it is.`,
      ),
      ...leftoversIn(parsed),
      ...(fromSoba.length > 0 ? olderCallsIn(parsed) : []),
      ...replacedNamesIn(parsed, sobaVersion),
      ...softShadowsIn(parsed),
    ];
    if (leftovers.length > 0) logger.warn(['To move by hand:', ...leftovers].join('\n'));
  };
}

/** Lets every entry point work, as `ng add` does. Under the alias, that command would install a second copy. */
async function setUpApplications(tree: Tree, logger: SchematicContext['logger']): Promise<void> {
  if (!tree.exists(WORKSPACE_FILE)) return;
  for (const [name, project] of (await readWorkspace(tree)).projects) {
    if (!takesAssets(project)) continue;
    const app = await findApplication(tree, name);
    addPackages(tree);
    serveAssets(tree, app, logger);
    allowCommonJs(tree, app);
  }
}

/** Says whether the file names the package at all. */
function renamePackage(tree: Tree, source: ts.SourceFile, from: string, to: string): boolean {
  const edits = moduleNames(source)
    .filter((module) => splitModule(module)[0] === from && module.getText().startsWith(from, 1))
    .map((module) => ({ start: module.getStart() + 1, end: module.getStart() + 1 + from.length, text: to }));
  if (edits.length > 0) applyEdits(tree, source, edits);
  return edits.length > 0;
}
