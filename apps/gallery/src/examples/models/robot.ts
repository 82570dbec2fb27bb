// Written by `ng generate ngt3d:gltf`. It is yours to change.
import { ChangeDetectionStrategy, Component, type ElementRef, input, viewChild } from '@angular/core';
import type { NgtEuler, NgtVector3 } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { injectAnimations, injectModelParts, injectNgtsGLTFLoader } from 'ngt3d/extras';
import type * as THREE from 'three';

export type RobotClip = 'Idle' | 'Walk' | 'Wave';

export interface RobotParts {
  hips: THREE.Bone;
  head: THREE.Bone;
  visor: THREE.Mesh;
  eyes: THREE.Mesh;
  leftArm: THREE.Bone;
  leftForearm: THREE.Bone;
  rightArm: THREE.Bone;
  rightForearm: THREE.Bone;
  leftLeg: THREE.Bone;
  rightLeg: THREE.Bone;
  shell: THREE.SkinnedMesh;
  limbs: THREE.SkinnedMesh;
}

/** Where each part is in the file. */
const NODES = {
  hips: 'Hips',
  head: 'Head',
  visor: 'Visor',
  eyes: 'Eyes',
  leftArm: 'LeftArm',
  leftForearm: 'LeftForearm',
  rightArm: 'RightArm',
  rightForearm: 'RightForearm',
  leftLeg: 'LeftLeg',
  rightLeg: 'RightLeg',
  shell: 'Shell',
  limbs: 'Limbs',
} as const;

@Component({
  selector: 'app-robot',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-group [position]="position()" [rotation]="rotation()" [scale]="scale()">
      @if (parts(); as parts) {
        <ngt-group #scene>
          <ngt-primitive *args="[parts.hips]">
            <ngt-primitive *args="[parts.head]">
              <ngt-mesh
                [name]="parts.visor.name"
                [userData]="parts.visor.userData"
                [geometry]="parts.visor.geometry"
                [material]="parts.visor.material"
              />
              <ngt-mesh
                [name]="parts.eyes.name"
                [userData]="parts.eyes.userData"
                [geometry]="parts.eyes.geometry"
                [material]="parts.eyes.material"
              />
            </ngt-primitive>
            <ngt-primitive *args="[parts.leftArm]">
              <ngt-primitive *args="[parts.leftForearm]" />
            </ngt-primitive>
            <ngt-primitive *args="[parts.rightArm]">
              <ngt-primitive *args="[parts.rightForearm]" />
            </ngt-primitive>
            <ngt-primitive *args="[parts.leftLeg]" />
            <ngt-primitive *args="[parts.rightLeg]" />
          </ngt-primitive>
          <ngt-skinned-mesh
            [name]="parts.shell.name"
            [userData]="parts.shell.userData"
            [geometry]="parts.shell.geometry"
            [material]="parts.shell.material"
            [skeleton]="parts.shell.skeleton"
          />
          <ngt-skinned-mesh
            [name]="parts.limbs.name"
            [userData]="parts.limbs.userData"
            [geometry]="parts.limbs.geometry"
            [material]="parts.limbs.material"
            [skeleton]="parts.limbs.skeleton"
          />
        </ngt-group>
      }
      <ng-content />
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Robot {
  readonly src = input('models/generated/robot.glb');
  readonly position = input<NgtVector3>();
  readonly rotation = input<NgtEuler>();
  readonly scale = input<NgtVector3>();
  readonly clip = input<RobotClip | null>();
  readonly speed = input(1);

  private readonly model = injectNgtsGLTFLoader(this.src);
  protected readonly parts = injectModelParts<RobotParts>(this.model, NODES);
  private readonly scene = viewChild<ElementRef<THREE.Group>>('scene');
  readonly animations = injectAnimations<RobotClip>(this.model, {
    root: this.scene,
    clip: this.clip,
    speed: this.speed,
  });
}
