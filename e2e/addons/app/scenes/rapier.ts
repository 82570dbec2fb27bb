import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { NgtArgs } from 'angular-three';
import {
  NgtrCuboidCollider,
  NgtrInstancedRigidBodies,
  type NgtrInstancedRigidBodyOptions,
  NgtrPhysics,
  NgtrRigidBody,
} from 'angular-three-rapier';
import { Scenes } from '../probe';

/** Whatever is in a scene falls on a floor at y = -2. */
@Component({
  selector: 'app-rapier',
  imports: [NgtArgs, NgtrCuboidCollider, NgtrInstancedRigidBodies, NgtrPhysics, NgtrRigidBody],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <ngtr-physics>
      <ng-template>
        <ngt-object3D cuboidCollider [args]="[9, 1, 9]" [position]="[0, -3, 0]" />
        @switch (scene) {
          @case ('bodies') {
            <ngt-object3D rigidBody [position]="[0, -0.5, 0]" (collisionEnter)="log('landed')">
              <ngt-mesh (click)="log('click')"
                ><ngt-box-geometry /><ngt-mesh-basic-material color="red"
              /></ngt-mesh>
            </ngt-object3D>
            @if (changed()) {
              <ngt-object3D rigidBody [position]="[2, -0.5, 0]" [options]="{ colliders: 'ball' }">
                <ngt-mesh
                  ><ngt-sphere-geometry *args="[0.5]" /><ngt-mesh-basic-material color="blue"
                /></ngt-mesh>
              </ngt-object3D>
            }
          }
          @case ('instances') {
            <ngt-object3D [instancedRigidBodies]="instances">
              <ngt-instanced-mesh *args="[undefined, undefined, 2]"
                ><ngt-box-geometry /><ngt-mesh-basic-material color="blue"
              /></ngt-instanced-mesh>
            </ngt-object3D>
          }
        }
      </ng-template>
    </ngtr-physics>
  `,
})
export default class Rapier extends Scenes {
  protected readonly instances: NgtrInstancedRigidBodyOptions[] = [-2, 2].map((x) => ({
    key: x,
    position: [x, -0.5, 0],
  }));
}
