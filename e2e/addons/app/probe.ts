import { signal } from '@angular/core';

/** What the scenes share with the specs. The page's address is `/<entry point>/<scene>`. */
export const probe = {
  entry: location.pathname.split('/')[1],
  scene: location.pathname.split('/')[2],
  /** A scene shows its second state while this is set. */
  changed: signal(false),
  /** Clearing this destroys the scene, and leaves the canvas. */
  shown: signal(true),
  logged: [] as unknown[],
  log(value: unknown): void {
    probe.logged.push(value);
  },
};

/** The base of each entry point's component, whose template has a case for each scene. */
export abstract class Scenes {
  protected readonly scene = probe.scene;
  protected readonly changed = probe.changed;
  protected readonly log = probe.log;
}
