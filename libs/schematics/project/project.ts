import type { Tree } from '@angular-devkit/schematics';
import { type ProjectDefinition, readWorkspace } from '@schematics/angular/utility';
import { posix } from 'node:path';
import { readJson } from '../editing/json';
import { refusal } from '../refusal';
import { WORKSPACE_FILE } from './application';

/** An application or a library. Its paths start at the workspace's root, with a slash. */
export interface Project {
  name: string;
  definition: ProjectDefinition;
  sourceRoot: string;
  /** Where Angular's own schematics put new files. */
  codeFolder: string;
  tsConfig: string;
}

/** The project of this name, or else the only one. */
export async function findProject(tree: Tree, wanted: string | undefined): Promise<Project> {
  if (!tree.exists(WORKSPACE_FILE))
    throw refusal('found no angular.json.', 'Run this in an Angular CLI workspace.');
  // Angular's reader does not say where a mistake is.
  readJson(tree, WORKSPACE_FILE);
  const { projects } = await readWorkspace(tree);
  const names = [...projects.keys()];
  const project = wanted || names.length === 1 ? projects.get(wanted || names[0]) : undefined;
  if (!project) {
    throw refusal(
      `the workspace has ${wanted ? `no project named "${wanted}"` : `${names.length || 'no'} projects`}.`,
      names.length > 0 ? `Choose one with --project: ${names.join(', ')}.` : 'Generate an application first.',
    );
  }
  const sourceRoot = posix.join('/', project.sourceRoot ?? posix.join(project.root, 'src'));
  const build = project.targets.get('build');
  const tsConfig = [build?.options, ...Object.values(build?.configurations ?? {})]
    .map((options) => options?.['tsConfig'])
    .find((value) => typeof value === 'string');
  return {
    name: wanted || names[0],
    definition: project,
    sourceRoot,
    codeFolder: posix.join(sourceRoot, project.extensions['projectType'] === 'library' ? 'lib' : 'app'),
    tsConfig: posix.join('/', tsConfig ?? 'tsconfig.json'),
  };
}
