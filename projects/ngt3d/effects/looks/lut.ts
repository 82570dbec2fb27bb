import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  input,
  output,
  untracked,
} from '@angular/core';
import { hasListener, NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { assetResource } from 'ngt3d/kit';
import type { DialInputs } from '../stack/dials';
import { NgtpEffectBase } from '../stack/effect';
import type { Step } from '../stack/frame';
import { numberOr } from '../stack/inputs';
import { type Cube, cubeReader } from './cube-file';

interface Settings {
  cube: Cube | null;
  intensity: number;
}

const SOURCE = /* glsl */ `
uniform sampler3D table;
uniform float size;
uniform vec3 least;
uniform vec3 most;
uniform float intensity;
vec4 effect(vec4 color, vec2 uv) {
  vec3 rgb = straight(color);
  vec3 place = clamp((rgb - least) / (most - least), vec3(0.0), vec3(1.0));
  vec3 graded = lookUp(table, (place * (size - 1.0) + 0.5) / size).rgb;
  return recolored(color, max(mix(rgb, graded, intensity), vec3(0.0)));
}`;

/** Recolours the picture by a lookup table from a `.cube` file, as photo and video editors export it. */
@Component({
  selector: 'ngtp-lut',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[seat]" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtpLut extends NgtpEffectBase<Settings> {
  /** The URL of the file. The earlier table stays until the next has loaded. */
  readonly src = input.required<string | null | undefined>();
  /** How much of the table's colour is taken, from 0 to 1. */
  readonly intensity = input(1, { transform: numberOr(1) });

  /** A table has loaded. */
  readonly loaded = output<void>();
  /** The file did not load. With no listener, the error goes to the `ErrorHandler`. */
  readonly failed = output<Error>();

  protected readonly gliding: DialInputs = { intensity: this.intensity };
  protected readonly step: Step = { shader: this.shader(SOURCE) };
  private readonly file = assetResource(this.src, cubeReader, { keepPrevious: true });
  private readonly cube = computed(() => (this.file.error() ? null : (this.file.value() ?? null)));

  constructor() {
    super();
    // three uploads it again, and then has nothing of the old context to delete.
    this.track(() => this.store.contextLost() && this.cube()?.texture.dispose());
    effect(() => {
      const error = this.file.error();
      const isLoaded = this.file.status() === 'resolved' && !!this.file.value();
      untracked(() => {
        if (isLoaded) this.loaded.emit();
        else if (error && hasListener(this.failed)) this.failed.emit(error);
        else if (error) this.stage.report(error);
      });
    });
  }

  protected read(): Settings {
    return { cube: this.cube(), intensity: this.within('intensity', this.intensity(), 0) };
  }

  protected shows({ cube, intensity }: Settings): boolean {
    return !!cube && intensity > 0;
  }

  protected prepare({ cube, intensity }: Settings): void {
    const { texture, min, max } = cube as Cube;
    this.step.shader.set({ table: texture, size: texture.image.width, least: min, most: max, intensity });
  }
}
