import type { Tree } from '@angular-devkit/schematics';
import { type ProjectDefinition, readWorkspace, type WorkspaceDefinition } from '@schematics/angular/utility';
import { posix } from 'node:path';
import { type JsonPath, readJson } from '../editing/json';
import { refusal } from '../refusal';

export const WORKSPACE_FILE = '/angular.json';

/** The default options of the build, or those of one of its configurations. */
export interface BuildOptions {
  name: string;
  /** Where they are in the workspace file. */
  path: JsonPath;
  options: Record<string, unknown>;
}

/** An application of the workspace. Its paths start at the workspace's root, with a slash. */
export interface Application {
  name: string;
  sourceRoot: string;
  main: string;
  buildOptions: BuildOptions[];
}

/** The application of this name, or else the only one. */
export async function findApplication(tree: Tree, wanted: string | undefined): Promise<Application> {
  if (!tree.exists(WORKSPACE_FILE)) {
    throw refusal('found no angular.json.', 'Run ng add in an Angular CLI workspace, or install by hand.');
  }
  const written = readJson(tree, WORKSPACE_FILE) as { projects: Record<string, object> };
  const [name, project] = chooseProject(await readWorkspace(tree), wanted);
  const build = project.targets.get('build');
  if (!build) throw refusal(`"${name}" has no build target.`, 'Add one to angular.json, or install by hand.');

  const target = ['projects', name, 'architect' in written.projects[name] ? 'architect' : 'targets', 'build'];
  const buildOptions: BuildOptions[] = [
    { name: 'default options', path: [...target, 'options'], options: build.options ?? {} },
    ...Object.entries(build.configurations ?? {}).map(([key, options = {}]) => ({
      name: key,
      path: [...target, 'configurations', key],
      options,
    })),
  ];
  const sourceRoot = posix.join('/', project.sourceRoot ?? posix.join(project.root, 'src'));
  const entry = build.options?.['browser'] ?? build.options?.['main'];
  const main = typeof entry === 'string' ? posix.join('/', entry) : posix.join(sourceRoot, 'main.ts');
  return { name, sourceRoot, main, buildOptions };
}

/** Whether it is an application whose builder has Angular's options. Another would refuse an `assets` list. */
export function takesAssets({ extensions, targets }: ProjectDefinition): boolean {
  const builder = targets.get('build')?.builder ?? '';
  return extensions['projectType'] !== 'library' && /:(application|browser(-esbuild)?)$/.test(builder);
}

function chooseProject(
  { projects }: WorkspaceDefinition,
  wanted: string | undefined,
): [string, ProjectDefinition] {
  const apps = [...projects].filter(([, project]) => project.extensions['projectType'] !== 'library');
  const chosen = wanted ? apps.find(([name]) => name === wanted) : apps.length === 1 && apps[0];
  if (chosen) return chosen;

  const advice =
    apps.length > 0
      ? `Choose an application with --project: ${apps.map(([name]) => name).join(', ')}.`
      : 'Make an application first, with ng generate application.';
  if (!wanted) throw refusal(`the workspace has ${apps.length || 'no'} applications.`, advice);
  if (projects.has(wanted)) throw refusal(`"${wanted}" is a library, and has no providers or page.`, advice);
  throw refusal(`the workspace has no project named "${wanted}".`, advice);
}
