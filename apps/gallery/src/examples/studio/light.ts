import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { SceneNode } from 'ngt3d/collab';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { Editor } from './editor';

/** How every light casts its shadow, here and in an exported component. */
export const SHADOW = { 'shadow.mapSize': [1024, 1024], 'shadow.normalBias': 0.03 };

/** A light with a bulb to click on. A sun and a spot shine at the origin. */
@Component({
  selector: 'app-light',
  imports: [NGT_ELEMENTS],
  template: `
    @switch (node().tag) {
      @case ('DirectionalLight') {
        <ngt-directional-light [position]="0" [parameters]="settings()" />
      }
      @case ('SpotLight') {
        <ngt-spot-light
          [position]="0"
          [penumbra]="0.4"
          [angle]="number('angle', 0.5)"
          [parameters]="settings()"
        />
      }
      @default {
        <ngt-point-light [parameters]="settings()" />
      }
    }
    @if (editor.showsHelpers()) {
      <ngt-mesh [userData]="{ isHelper: true }">
        <ngt-octahedron-geometry [args]="[0.16]" />
        <ngt-mesh-basic-material wireframe [color]="settings().color" />
      </ngt-mesh>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Light {
  /** Its values come from peers, so each is checked. */
  readonly node = input.required<SceneNode>();

  protected readonly editor = inject(Editor);
  protected readonly settings = computed(() => {
    const color = String(this.node()['color']);
    return {
      ...SHADOW,
      color: /^#[\da-f]{6}$/i.test(color) ? color : '#ffffff',
      intensity: this.number('intensity', 1),
      castShadow: this.node()['castShadow'] === true,
    };
  });

  protected number(name: string, usual: number): number {
    const value = this.node()[name];
    return typeof value === 'number' ? value : usual;
  }
}
