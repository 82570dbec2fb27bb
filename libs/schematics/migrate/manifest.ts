import type { Tree } from '@angular-devkit/schematics';
import { readFileSync } from 'node:fs';
import { addJsonEntry, removeJsonEntry, replaceJsonValue } from '../editing/json';
import { readText } from '../editing/text';
import { MANIFEST } from '../ng-add/package-files';
import { PACKAGE_JSON, rangeOf, readManifest, releaseOf, SECTIONS } from '../project/manifest';

export const OLD = 'angular-three';
export const NEW = 'ngt3d';
const FIRST_THREE = 170;
const FIRST_ADD_ON = 4;

/** The package.json of the workspace that is being moved. */
export class WorkspaceManifest {
  constructor(private readonly tree: Tree) {}

  has(name: string): boolean {
    return rangeOf(readManifest(this.tree), name) !== undefined;
  }

  drop(name: string): void {
    for (const section of SECTIONS) removeJsonEntry(this.tree, PACKAGE_JSON, section, name);
  }

  /** Installs ngt3d under `name`, which is its own or angular-three's, and drops the other. */
  dependOn(name: typeof OLD | typeof NEW): void {
    const manifest = readManifest(this.tree);
    const own = JSON.parse(readFileSync(MANIFEST, 'utf8')) as { version: string };
    const earlier =
      rangeOf(manifest, NEW) ??
      /^npm:ngt3d@(.*)|^((?:file|git\S*?):.*ngt3d.*)/
        .exec(rangeOf(manifest, OLD) ?? '')
        ?.slice(1)
        .join('');
    const source = earlier ?? `^${own.version}`;
    // A tarball or a git URL can be installed under any name as it is.
    const range = name === OLD && !/[:/]/.test(source) ? `npm:${NEW}@${source}` : source;
    if (!this.has(name)) addJsonEntry(this.tree, PACKAGE_JSON, 'dependencies', name, range);
    for (const section of SECTIONS) {
      const listed = manifest[section] ?? {};
      if (name in listed && listed[name] !== range)
        replaceJsonValue(this.tree, PACKAGE_JSON, [section, name], range);
      removeJsonEntry(this.tree, PACKAGE_JSON, section, name === OLD ? NEW : OLD);
    }
  }

  /** The add-ons import ngxtension without listing it: it came as a peer of angular-three. */
  keepPeerOfAddOns(): void {
    if (!this.has('ngxtension'))
      addJsonEntry(this.tree, PACKAGE_JSON, 'dependencies', 'ngxtension', '>=3.0.0');
  }

  /** The releases that ngt3d does not work with, each as `file:line: what`. */
  outdated(addOns: readonly string[]): string[] {
    const manifest = readManifest(this.tree);
    const three = Number(releaseOf(this.tree, 'three')?.split('.')[1]);
    const oldAddOns = addOns.filter(
      (name) => Number(/^[~^]?(\d+)\./.exec(rangeOf(manifest, name) ?? '')?.[1]) < FIRST_ADD_ON,
    );
    return [
      ...(three < FIRST_THREE
        ? [`${this.placeOf('three')}: ngt3d needs three 0.${FIRST_THREE} or later.`]
        : []),
      ...oldAddOns.map(
        (name) => `${this.placeOf(name)}: ${name} runs on ngt3d from its version ${FIRST_ADD_ON}.`,
      ),
    ];
  }

  text(): string {
    return readText(this.tree, PACKAGE_JSON);
  }

  private placeOf(name: string): string {
    const lines = this.text().split(/\r\n|\r|\n/);
    return `package.json:${lines.findIndex((line) => line.includes(`"${name}"`)) + 1}`;
  }
}
