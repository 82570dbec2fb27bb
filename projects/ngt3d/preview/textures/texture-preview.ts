import { ChangeDetectionStrategy, Component, inject, Injector, signal } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { textureResource } from 'ngt3d/extras';
import { EquirectangularReflectionMapping, SRGBColorSpace, type Texture, UnsignedByteType } from 'three';
import { Facts } from '../parts/facts';
import { objectUrl } from '../parts/object-url';
import { settled } from '../parts/settled';
import { injectPreview } from '../previewer';
import { sentenceOf } from '../wording';
import { detailsOf, factsOf } from './details';
import { TextureScene } from './texture-scene';

/** Of the causes that the extras give, these are no fault of the file. */
const BEYOND_THIS_PAGE = /GPU lacks|none of those that load|three cannot read|the Basis decoder|not RGBE/;

@Component({
  selector: 'ngt-texture-preview',
  imports: [NgtCanvas, Facts],
  template: `
    @if (shown(); as shown) {
      <div class="view">
        @if (shown.texture; as texture) {
          <ngt-canvas
            frameloop="demand"
            [label]="'3D view of ' + shown.name"
            [flat]="!shown.highRange"
            [linear]="shown.asStored"
            [camera]="{ fov: 50 }"
            [sceneGraph]="scene"
            [sceneGraphInputs]="{ texture, aspect: shown.aspect, around: shown.cube || around() }"
          >
            <p *canvasFallback class="absent">Showing the texture needs WebGL.</p>
          </ngt-canvas>
          @if (shown.panorama) {
            <label class="tools"
              ><input type="checkbox" (change)="around.set(!around())" /> Look around</label
            >
          }
        } @else {
          <p class="absent">Only its details can be shown. {{ shown.obstacle }}</p>
        }
      </div>
      <ngt-preview-facts [facts]="shown.facts" />
    }
  `,
  styleUrl: '../parts/stage.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TexturePreview {
  readonly #injector = inject(Injector);

  protected readonly scene = TextureScene;
  protected readonly around = signal(false);
  protected readonly shown = injectPreview(async (file) => {
    const injector = this.#injector;
    const bytes = await file.readAll(file.limits.texture);
    const details = detailsOf(bytes, file.kind);
    let texture: Texture | undefined;
    let obstacle = 'It is an array or a volume of pictures.';
    try {
      const url = objectUrl(file, bytes);
      if (details.layers <= 1)
        texture = await settled<Texture>(file, injector, () => textureResource(() => url, { injector }));
    } catch (cause) {
      obstacle = sentenceOf(cause);
      if (!BEYOND_THIS_PAGE.test(obstacle)) throw cause;
    }
    const highRange = texture?.type !== UnsignedByteType;
    return {
      texture,
      obstacle,
      highRange,
      // Bytes with no colour space, or those of a normal map, go to the screen unchanged.
      asStored: !highRange && texture?.colorSpace !== SRGBColorSpace,
      name: file.name,
      facts: factsOf(details),
      aspect: details.width / details.height,
      cube: details.faces === 6,
      panorama: texture?.mapping === EquirectangularReflectionMapping,
    };
  });
}
