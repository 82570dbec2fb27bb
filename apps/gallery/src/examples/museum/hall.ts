import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { gltfResource, NgtsGLTF, NgtsOrbitControls, textureResource } from 'ngt3d/extras';
import { RepeatWrapping } from 'three';
import { EASEL } from './exhibit';
import { Logo } from './logo';
import { PICTURES } from './pictures';
import { Ring } from './ring';

const WALLS = 'models/generated/walls.glb';

@Component({
  selector: 'app-hall',
  imports: [Logo, NGT_ELEMENTS, NgtsGLTF, NgtsOrbitControls, Ring],
  template: `
    @if (loaded(); as hall) {
      <ngt-primitive *args="[hall.light]" attach="environment" />
      <!-- The walls sink into the dusk, and leave the eye to the pictures. -->
      <ngt-fog *args="['#07141b', 6, 38]" attach="fog" />
      <ngts-gltf [src]="walls" />
      <!-- The shine of the floor is the same model again, upside down beneath it. -->
      <ngts-gltf [src]="walls" [scale]="[1, -1, 1]" />

      <ngt-primitive *args="[hall.floor['Inlays']]" />
      <ngt-mesh [geometry]="hall.floor['Tiles'].geometry" [renderOrder]="-1">
        <ngt-mesh-standard-material
          [map]="hall.marble.map"
          [roughnessMap]="hall.marble.roughnessMap"
          [envMap]="hall.light"
          [envMapIntensity]="0.22"
          transparent
          [opacity]="0.8"
        />
      </ngt-mesh>

      <ngt-spot-light [position.y]="9" color="#bfe3ff" [intensity]="150" [angle]="0.62" [penumbra]="1" />

      <app-ring [textures]="hall.pictures" />
      <ngts-orbit-controls
        [target]="[0, 1.95, 3]"
        [enablePan]="false"
        [enableZoom]="false"
        [rotateSpeed]="0.35"
        [minAzimuthAngle]="-0.7"
        [maxAzimuthAngle]="0.7"
        [minPolarAngle]="1.2"
        [maxPolarAngle]="1.8"
      />
    } @else {
      <app-logo />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Hall {
  protected readonly walls = WALLS;

  // The walls and the easel are asked for here too, so that all appears at once. Each is still fetched once.
  private readonly models = gltfResource(() => ({ floor: 'models/generated/floor.glb', WALLS, EASEL }));
  private readonly light = textureResource(() => 'models/generated/hall.hdr');
  private readonly pictures = textureResource(() => PICTURES.map(({ url }) => url));
  private readonly marble = textureResource(
    () => ({ map: 'models/generated/marble.png', roughnessMap: 'models/generated/polish.png' }),
    {
      onLoad: (textures) => {
        for (const texture of Object.values(textures)) {
          texture.wrapS = texture.wrapT = RepeatWrapping;
          texture.anisotropy = 4;
        }
      },
    },
  );

  protected readonly loaded = computed(() => {
    const { models, light, marble, pictures } = this;
    if (!models.hasValue() || !light.hasValue() || !marble.hasValue() || !pictures.hasValue()) return null;
    return {
      floor: models.value().floor.meshes,
      light: light.value(),
      marble: marble.value(),
      pictures: pictures.value(),
    };
  });
}
