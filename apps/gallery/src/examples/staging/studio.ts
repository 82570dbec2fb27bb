import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsCenter, NgtsContactShadows, NgtsEnvironment, NgtsFloat, NgtsOrbitControls } from 'ngt3d/extras';
import { Television } from './television';

@Component({
  selector: 'app-studio',
  imports: [
    NGT_ELEMENTS,
    NgtsCenter,
    NgtsContactShadows,
    NgtsEnvironment,
    NgtsFloat,
    NgtsOrbitControls,
    Television,
  ],
  template: `
    <ngts-orbit-controls
      [target]="[0, 0.7, 0]"
      [maxPolarAngle]="1.5"
      [enablePan]="false"
      [dampingFactor]="0.2"
    />
    <ngt-color *args="['#e9e4dc']" attach="background" />
    <ngts-environment preset="studio" [rotation]="[0, (turn() * pi) / 180, 0]" />
    <ngts-contact-shadows [size]="8" [far]="1.6" [blur]="blur()" color="#2a2018" />

    <ngts-center top [rotation.y]="0.2"><app-television /></ngts-center>

    <ngts-float [enabled]="floating()" [position]="[-2, 0.75, 0.7]" [floatIntensity]="2">
      <ngt-mesh>
        <ngt-sphere-geometry [args]="[0.5, 48, 24]" />
        <ngt-mesh-standard-material [metalness]="1" [roughness]="0.1" />
      </ngt-mesh>
    </ngts-float>
    <ngts-float [enabled]="floating()" [position]="[1.95, 0.75, 0.9]" [rotationIntensity]="4">
      <ngt-mesh [rotation]="[-0.6, 0.2, 0]">
        <ngt-torus-geometry [args]="[0.36, 0.16, 24, 48]" />
        <ngt-mesh-standard-material color="#ffc65c" [metalness]="1" [roughness]="0.25" />
      </ngt-mesh>
    </ngts-float>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Studio {
  /** In degrees. */
  readonly turn = input(0);
  readonly blur = input(0.3);
  readonly floating = input(true);

  protected readonly pi = Math.PI;
}
