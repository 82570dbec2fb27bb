import { Component, computed, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { loaderResource, NgtArgs } from 'angular-three';
import {
  fbxResource,
  gltfResource,
  injectGLTF,
  injectTexture,
  textureResource,
} from 'angular-three-soba/loaders';
import { animations } from 'angular-three-soba/misc';
import { CubeTextureLoader } from 'three';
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
      @case ('fbx') {
        @if (fbx.value(); as fbx) {
          <ngt-mesh [geometry]="$any(fbx.children[0]).geometry"
            ><ngt-mesh-basic-material color="red"
          /></ngt-mesh>
        }
      }
      @case ('draco') {
        @if (compressed.value(); as model) {
          <ngt-mesh [geometry]="model.meshes['Square'].geometry"
            ><ngt-mesh-basic-material color="red"
          /></ngt-mesh>
        }
      }
      @case ('cube-map') {
        <ngt-value attach="background" [rawValue]="cubeMaps.value()?.[0]" />
      }
    }
  `,
})
export default class Loaders extends Scenes {
  protected readonly model = gltfResource(() => '/square.gltf', { useDraco: false });
  protected readonly olderModel = injectGLTF(() => '/square.gltf', { useDraco: false });
  protected readonly texture = textureResource(() => (this.changed() ? '/blue.png' : '/red.png'));
  protected readonly olderTexture = injectTexture(() => '/blue.png');
  protected readonly fbx = fbxResource(() => this.urlIn('fbx', '/square.fbx'));
  protected readonly compressed = gltfResource(() => this.urlIn('draco', '/square-draco.gltf'), {
    useDraco: '/draco/',
  });
  // angular-three's types know neither this loader nor a list of lists.
  protected readonly cubeMaps = loaderResource(
    () => CubeTextureLoader as any,
    () => [this.scene === 'cube-map' ? Array<string>(6).fill('/blue.png') : ''] as string[],
  );
  private readonly player = animations(
    this.model.value,
    computed(() => this.model.value()?.scene),
  );

  private urlIn(scene: string, url: string): string {
    return this.scene === scene ? url : '';
  }

  protected play(): void {
    if (this.player.isReady) this.player.actions['Slide']?.play();
  }
}
