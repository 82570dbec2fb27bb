import { signal } from '@angular/core';
import { is } from 'ngt3d';
import { announceChange } from 'ngt3d/kit';
import type { PerspectiveCamera } from 'three';
import { rebuild } from './geometry';
import { isMath, read, write } from './paths';

/** What the user has edited in objects, materials and geometries, and what it was before. */
export class Changes {
  private readonly originals = new WeakMap<object, Map<string, unknown>>();
  private readonly version = signal(0);

  /** Call it before an edit. */
  expect(target: object, paths: readonly string[]): void {
    const originals = this.originals.get(target) ?? new Map<string, unknown>();
    this.originals.set(target, originals);
    for (const path of paths.filter((each) => !originals.has(each))) {
      const value = read(target, path);
      originals.set(path, isMath(value) ? value.clone() : value);
    }
  }

  /** Call it after an edit. */
  apply(target: object): void {
    if (is.geometry(target)) rebuild(target);
    // A static batch looks again only when it hears of a change.
    announceChange(target);
    this.version.update((count) => count + 1);
  }

  /** The edited paths whose values are not the first ones. It is read as a signal is. */
  pathsOf(target: object): string[] {
    this.version();
    return [...(this.originals.get(target) ?? [])].flatMap(([path, original]) => {
      const value = read(target, path);
      return (isMath(value) && isMath(original) ? value.equals(original) : value === original) ? [] : [path];
    });
  }

  revert(target: object): void {
    const originals = this.originals.get(target);
    if (!originals) return;
    this.originals.delete(target);
    for (const [path, value] of originals) write(target, path, value);
    (target as Partial<PerspectiveCamera>).updateProjectionMatrix?.();
    if (is.material(target)) target.needsUpdate = true;
    this.apply(target);
  }
}
