import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  linkedSignal,
  output,
  signal,
  untracked,
} from '@angular/core';
import type { NgtEulerInput, NgtNumberInput } from 'ngt3d/elements';
import { NgtPart } from 'ngt3d/kit';
import {
  CubeTexture,
  EquirectangularReflectionMapping,
  NoColorSpace,
  SRGBColorSpace,
  type Texture,
  UnsignedByteType,
  UVMapping,
} from 'three';
import { valueSignal } from '../loading/value-signal';
import { textureResource } from '../textures/texture-resource';
import { paintStudio } from './studio';

type Source = Texture | Texture[] | 'studio' | null;

function toBackground(value: boolean | '' | 'true' | 'false' | 'only'): boolean | 'only' {
  return value === 'only' ? value : booleanAttribute(value);
}

/** Lights the scene with its surroundings: a panorama, a cube map, or a built-in studio. */
@Component({ selector: 'ngts-environment', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
export class NgtsEnvironment extends NgtPart {
  /** The URL of a panorama or a cube map, or of six images: +x, -x, +y, -y, +z, -z. */
  readonly files = input<string | readonly string[] | null>();
  /** A texture of your own, in place of `files`. It is not changed or disposed. */
  readonly map = input<Texture | null>();
  /** What to use when there is neither. It is the default, unless one of them is bound to null. */
  readonly preset = input<'studio'>();
  /** Also shows it behind the scene; with `only`, it gives no light. */
  readonly background = input(false, { transform: toBackground });
  readonly environmentIntensity = input<NgtNumberInput>();
  readonly backgroundIntensity = input<NgtNumberInput>();
  /** From 0 to 1. */
  readonly backgroundBlurriness = input<NgtNumberInput>();
  /** Turns the light and the background together. */
  readonly rotation = input<NgtEulerInput>();

  /** The scene has got this texture. */
  readonly loaded = output<Texture>();

  private readonly texture = signal<Texture | null>(null);

  constructor() {
    super();
    this.chooseTexture();
    this.fill('environment', () => this.background() !== 'only', this.texture);
    this.fill('environmentIntensity', () => this.background() !== 'only', this.environmentIntensity);
    this.fill('environmentRotation', () => this.background() !== 'only', this.rotation);
    this.fill('background', this.background, this.texture);
    this.fill('backgroundIntensity', this.background, this.backgroundIntensity);
    this.fill('backgroundBlurriness', this.background, this.backgroundBlurriness);
    this.fill('backgroundRotation', this.background, this.rotation);
    this.track(() => {
      const texture = this.texture();
      if (texture) this.loaded.emit(texture);
    });
  }

  private chooseTexture(): void {
    const files = textureResource(() => (this.map() ? null : this.files()), { keepPrevious: true });
    const loaded = valueSignal(files) as () => Source;
    const wantsStudio = computed(() => {
      const [files, map, preset] = [this.files(), this.map(), this.preset()];
      if (preset !== undefined) this.checks.oneOf('preset', preset, ['studio']);
      return !files && !map && (!!preset || (files === undefined && map === undefined));
    });
    // Whatever was there stays until a file has come.
    const chosen = linkedSignal({
      source: (): Source | undefined => {
        if (wantsStudio()) return 'studio';
        if (this.map() || !this.files()) return this.map() ?? null;
        return files.isLoading() ? undefined : loaded();
      },
      computation: (next, before): Source => (next === undefined ? (before?.value ?? null) : next),
    });
    this.track((onCleanup) => {
      onCleanup(() => this.texture.set(null));
      const source = chosen();
      const texture = source === 'studio' ? paintStudio() : source && this.surroundingsOf(source);
      if (texture && texture !== source) onCleanup(() => texture.dispose());
      this.texture.set(texture);
    });
  }

  /** A texture is shared with all who load its file, so one that needs other settings is copied. */
  private surroundingsOf(source: Texture | Texture[]): Texture {
    const texture = Array.isArray(source) ? this.cubeOf(source) : source;
    const untagged =
      texture.type === UnsignedByteType &&
      texture.colorSpace === NoColorSpace &&
      !texture.isRenderTargetTexture &&
      !this.store.linear();
    if (texture.mapping !== UVMapping && !untagged) return texture;
    const copy = texture.clone();
    if (copy.mapping === UVMapping) copy.mapping = EquirectangularReflectionMapping;
    if (untagged) copy.colorSpace = SRGBColorSpace;
    return copy;
  }

  private cubeOf(faces: Texture[]): CubeTexture {
    if (faces.length !== 6) throw this.checks.error(`needs one URL or six for files, not ${faces.length}.`);
    const sizes = faces.flatMap(({ image }) => [(image as ImageData).width, (image as ImageData).height]);
    if (new Set(sizes).size > 1) throw this.checks.error('needs six square images of one size for a cube.');
    if (faces.some((face) => 'isDataTexture' in face || 'isCompressedTexture' in face)) {
      throw this.checks.error('makes a cube of plain images only. Put other formats in one file.');
    }
    const cube = new CubeTexture(faces.map(({ image }) => image));
    cube.needsUpdate = true;
    return cube;
  }

  /** Claims a property of the scene as an attached child would, so that what was there comes back. */
  private fill(property: string, applies: () => unknown, value: () => unknown): void {
    this.track((onCleanup) => {
      const [scene, wanted] = [this.store.scene(), applies() ? value() : null];
      if (wanted === null || wanted === undefined) return;
      onCleanup(this.claim(scene, property, wanted, { assign: wanted === untracked(this.texture) }));
    });
  }
}
