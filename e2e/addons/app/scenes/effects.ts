// A scene's name lists its effects, as in `/effects/n8ao+bloom`. Its second state has one that does nothing.
import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, effect, viewChild } from '@angular/core';
import { NgtArgs, NgtSelection } from 'angular-three';
import {
  NgtpASCII,
  NgtpBloom,
  NgtpBrightnessContrast,
  NgtpColorDepth,
  NgtpDepth,
  NgtpDepthOfField,
  NgtpDotScreen,
  NgtpEffectComposer,
  NgtpFXAA,
  NgtpGlitch,
  NgtpGodRays,
  NgtpGrid,
  NgtpLensFlare,
  NgtpLUT,
  NgtpOutline,
  NgtpScanline,
  NgtpSelectiveBloom,
  NgtpSepia,
  NgtpShockWave,
  NgtpSMAA,
  NgtpTiltShift,
  NgtpTiltShift2,
  NgtpToneMapping,
  NgtpVignette,
  NgtpWater,
} from 'angular-three-postprocessing';
import { NgtpN8AO } from 'angular-three-postprocessing/n8ao';
import { GlitchMode, LookupTexture, ToneMappingMode } from 'postprocessing';
import { Mesh, MeshBasicMaterial, PointLight, SphereGeometry } from 'three';
import { Scenes } from '../probe';
import { Tile } from '../tile';

@Component({
  selector: 'app-effects',
  imports: [
    NgtArgs,
    NgtSelection,
    Tile,
    NgtpASCII,
    NgtpBloom,
    NgtpBrightnessContrast,
    NgtpColorDepth,
    NgtpDepth,
    NgtpDepthOfField,
    NgtpDotScreen,
    NgtpEffectComposer,
    NgtpFXAA,
    NgtpGlitch,
    NgtpGodRays,
    NgtpGrid,
    NgtpLensFlare,
    NgtpLUT,
    NgtpN8AO,
    NgtpOutline,
    NgtpScanline,
    NgtpSelectiveBloom,
    NgtpSepia,
    NgtpShockWave,
    NgtpSMAA,
    NgtpTiltShift,
    NgtpTiltShift2,
    NgtpToneMapping,
    NgtpVignette,
    NgtpWater,
  ],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <ngt-color *args="['#282828']" attach="background" />
    <ngt-primitive *args="[sun]" /><ngt-primitive *args="[light]" />
    <app-tile color="teal" [at]="[0, -2, -0.5]" [size]="3" />
    <ngt-group selection>
      <ngt-mesh select [rotation.z]="0.3"
        ><ngt-plane-geometry *args="[2, 2]" /><ngt-mesh-basic-material color="orange"
      /></ngt-mesh>
      <ngtp-effect-composer [options]="{ multisampling: 0, autoClear: !scene.includes('outline') }">
        @for (effect of effects(); track $index) {
          @switch (effect) {
            @case ('ascii') {
              <ngtp-ascii />
            }
            @case ('color-depth') {
              <ngtp-color-depth [options]="{ bits: 4 }" />
            }
            @case ('depth') {
              <ngtp-depth />
            }
            @case ('depth-of-field') {
              <ngtp-depth-of-field [options]="{ target: [0, 0, 4], bokehScale: 6, resolutionScale: 0.25 }" />
            }
            @case ('dot-screen') {
              <ngtp-dot-screen />
            }
            @case ('fxaa') {
              <ngtp-fxaa />
            }
            @case ('glitch') {
              <ngtp-glitch [options]="$any({ mode: wild, dtSize: 8 })" />
            }
            @case ('god-rays') {
              <ngtp-god-rays [options]="{ sun, samples: 10 }" />
            }
            @case ('grid') {
              <ngtp-grid [options]="{ scale: 0.5 }" />
            }
            @case ('lens-flare') {
              <ngtp-lens-flare [options]="{ followMouse: true }" />
            }
            @case ('lut') {
              <ngtp-lut [options]="{ lut }" />
            }
            @case ('scanline') {
              <ngtp-scanline />
            }
            @case ('selective-bloom') {
              <ngtp-selective-bloom [lights]="[light]" [options]="{ intensity: 4, luminanceThreshold: 0 }" />
            }
            @case ('shock-wave') {
              <ngtp-shock-wave />
            }
            @case ('smaa') {
              <ngtp-smaa />
            }
            @case ('tilt-shift') {
              <ngtp-tilt-shift [options]="{ focusArea: 0.1 }" />
            }
            @case ('tilt-shift2') {
              <ngtp-tilt-shift2 [options]="{ blur: 1, samples: 4 }" />
            }
            @case ('tone-mapping') {
              <ngtp-tone-mapping [options]="{ mode: filmic }" />
            }
            @case ('water') {
              <ngtp-water [options]="{ factor: 4 }" />
            }
            @case ('bloom') {
              <ngtp-bloom
                [options]="{ intensity: 2, luminanceThreshold: 0.3, mipmapBlur: true, levels: 3 }"
              />
            }
            @case ('n8ao') {
              <ngtp-n8ao [options]="{ aoRadius: 2, intensity: 5, aoSamples: 4, denoiseSamples: 2 }" />
            }
            @case ('outline') {
              <ngtp-outline [options]="{ visibleEdgeColor: 255, edgeStrength: 100 }" />
            }
            @case ('sepia') {
              <ngtp-sepia />
            }
            @case ('vignette') {
              <ngtp-vignette [options]="{ darkness: 1 }" />
            }
            @default {
              <ngtp-brightness-contrast />
            }
          }
        }
      </ngtp-effect-composer>
    </ngt-group>
  `,
})
export default class Effects extends Scenes {
  protected readonly effects = computed(() => (this.changed() ? ['neutral'] : this.scene.split('+')));
  protected readonly sun = new Mesh(new SphereGeometry(0.5), new MeshBasicMaterial()).translateX(-3);
  protected readonly light = new PointLight();
  protected readonly wild = GlitchMode.CONSTANT_WILD;
  protected readonly filmic = ToneMappingMode.ACES_FILMIC;
  protected readonly lut = LookupTexture.createNeutral(4);
  private readonly wave = viewChild(NgtpShockWave);

  constructor() {
    super();
    // Backwards, the table swaps the colours for their opposites.
    (this.lut.image.data as Float32Array).reverse();
    effect(() => {
      const wave = this.wave()?.effectRef()?.nativeElement;
      if (!wave) return;
      wave.explode();
      // It is well under way in the first picture, and lasts.
      Object.assign(wave, { time: 0.5, speed: 0.02, amplitude: 0.5, waveSize: 1, maxRadius: 9 });
    });
  }
}
