import { Component, computed, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { NgtArgs } from 'angular-three';
import { gltfResource, injectGLTF, injectTexture, textureResource } from 'angular-three-soba/loaders';
import { animations } from 'angular-three-soba/misc';
import { Scenes } from '../probe';

@Component({
  selector: 'app-loaders',
  imports: [NgtArgs],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @switch (scene) {
      @case ('gltf') {
        <ngt-group (click)="log($event.object.name); play()"
          ><ngt-primitive *args="[model.scene()]"
        /></ngt-group>
      }
      @case ('older') {
        @if (olderModel(); as model) {
          <ngt-mesh [geometry]="model.meshes['Square'].geometry"
            ><ngt-mesh-basic-material [map]="olderTexture()"
          /></ngt-mesh>
        }
      }
      @case ('texture') {
        <ngt-mesh><ngt-plane-geometry /><ngt-mesh-basic-material [map]="texture.value()" /></ngt-mesh>
      }
    }
  `,
})
export default class Loaders extends Scenes {
  protected readonly model = gltfResource(() => '/square.gltf', { useDraco: false });
  protected readonly olderModel = injectGLTF(() => '/square.gltf', { useDraco: false });
  protected readonly texture = textureResource(() => (this.changed() ? '/blue.png' : '/red.png'));
  protected readonly olderTexture = injectTexture(() => '/blue.png');
  private readonly player = animations(
    this.model.value,
    computed(() => this.model.value()?.scene),
  );

  protected play(): void {
    if (this.player.isReady) this.player.actions['Slide']?.play();
  }
}
