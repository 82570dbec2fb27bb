import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { NgtArgs, NgtSelection } from 'angular-three';
import {
  NgtpBloom,
  NgtpBrightnessContrast,
  NgtpChromaticAberration,
  NgtpColorAverage,
  NgtpEffectComposer,
  NgtpHueSaturation,
  NgtpNoise,
  NgtpOutline,
  NgtpPixelation,
  NgtpSepia,
  NgtpVignette,
} from 'angular-three-postprocessing';
import { NgtpN8AO } from 'angular-three-postprocessing/n8ao';
import { BlendFunction } from 'postprocessing';
import { Vector2 } from 'three';
import { Scenes } from '../probe';
import { Tile } from '../tile';

@Component({
  selector: 'app-postprocessing',
  imports: [
    NgtArgs,
    NgtSelection,
    Tile,
    NgtpN8AO,
    NgtpBloom,
    NgtpBrightnessContrast,
    NgtpChromaticAberration,
    NgtpColorAverage,
    NgtpEffectComposer,
    NgtpHueSaturation,
    NgtpNoise,
    NgtpOutline,
    NgtpPixelation,
    NgtpSepia,
    NgtpVignette,
  ],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <ngt-color *args="[scene === 'vignette' || scene === 'n8ao' ? 'white' : 'black']" attach="background" />
    <ngt-group selection>
      <ngt-mesh [select]="scene === 'outline' && !changed()"
        ><ngt-plane-geometry *args="[2, 2]" /><ngt-mesh-basic-material color="red"
      /></ngt-mesh>
      @if (scene === 'n8ao') {
        <app-tile color="white" [at]="[0, 0, -0.5]" [size]="20" />
      }
      <ngtp-effect-composer [options]="{ multisampling: 0, autoClear: scene !== 'outline' }">
        @switch (scene) {
          @case ('bloom') {
            <ngtp-bloom
              [options]="{ intensity: changed() ? 0 : 8, luminanceThreshold: 0, mipmapBlur: true }"
            />
          }
          @case ('brightness') {
            <ngtp-brightness-contrast [options]="{ brightness: 0.5 }" />
          }
          @case ('aberration') {
            <ngtp-chromatic-aberration [options]="{ offset: shift }" />
          }
          @case ('order') {
            @if (changed()) {
              <ngtp-color-average />
            }
            <ngtp-sepia />
          }
          @case ('average') {
            @if (!changed()) {
              <ngtp-color-average />
            }
          }
          @case ('hue') {
            <ngtp-hue-saturation
              [options]="{ hue: 2.0944 }"
              [blendFunction]="normal"
              [opacity]="changed() ? 0 : 1"
            />
          }
          @case ('noise') {
            <ngtp-noise [blendFunction]="normal" />
          }
          @case ('outline') {
            <ngtp-outline [options]="{ visibleEdgeColor: 255, edgeStrength: 100 }" />
          }
          @case ('pixelation') {
            <ngtp-pixelation [options]="{ granularity: 50 }" />
          }
          @case ('vignette') {
            <ngtp-vignette [options]="{ darkness: 1 }" />
          }
          @case ('n8ao') {
            <ngtp-n8ao [options]="{ aoRadius: 2, intensity: 10, color: 'blue' }" />
          }
        }
      </ngtp-effect-composer>
    </ngt-group>
  `,
})
export default class Postprocessing extends Scenes {
  protected readonly normal = BlendFunction.NORMAL;
  protected readonly shift = new Vector2(0.2, 0);
}
