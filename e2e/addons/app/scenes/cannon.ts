import { Component, CUSTOM_ELEMENTS_SCHEMA, type ElementRef, viewChild } from '@angular/core';
import { NgtcPhysics } from 'angular-three-cannon';
import { injectBox, injectPlane, injectSphere } from 'angular-three-cannon/body';
import { injectPointToPoint } from 'angular-three-cannon/constraint';
import { NgtArgs } from 'angular-three';
import type { InstancedMesh, Mesh, Object3D } from 'three';
import { probe, Scenes } from '../probe';

/** A box and two instanced balls that fall on a floor at y = -2, and a box that hangs from a point. */
@Component({
  selector: 'app-bodies',
  imports: [NgtArgs],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <ngt-object3D #floor /><ngt-object3D #hook />
    <ngt-mesh #box (click)="log('click')"
      ><ngt-box-geometry /><ngt-mesh-basic-material color="red"
    /></ngt-mesh>
    <ngt-mesh #weight><ngt-box-geometry /><ngt-mesh-basic-material color="lime" /></ngt-mesh>
    <ngt-instanced-mesh #balls *args="[undefined, undefined, 2]"
      ><ngt-sphere-geometry *args="[0.5]" /><ngt-mesh-basic-material color="blue"
    /></ngt-instanced-mesh>
  `,
})
class Bodies {
  protected readonly log = probe.log;
  private readonly floor = viewChild.required<ElementRef<Object3D>>('floor');
  private readonly hook = viewChild.required<ElementRef<Object3D>>('hook');
  private readonly box = viewChild.required<ElementRef<Mesh>>('box');
  private readonly weight = viewChild.required<ElementRef<Mesh>>('weight');
  private readonly balls = viewChild<ElementRef<InstancedMesh>>('balls');

  constructor() {
    injectPlane(() => ({ position: [0, -2, 0], rotation: [-Math.PI / 2, 0, 0] }), this.floor);
    injectBox(() => ({ mass: 1, args: [1, 1, 1], position: [0, -0.5, 0] }), this.box);
    injectSphere((index) => ({ mass: 1, args: [0.5], position: [index ? 2 : -2, -0.5, 0] }), this.balls);
    injectSphere(() => ({ args: [0.1], position: [0, 3, 0] }), this.hook);
    injectBox(() => ({ mass: 1, args: [1, 1, 1], position: [0, 2, 0] }), this.weight);
    injectPointToPoint(this.hook, this.weight, { options: { pivotA: [0, 0, 0], pivotB: [0, 1, 0] } });
  }
}

@Component({
  selector: 'app-cannon',
  imports: [NgtcPhysics, Bodies],
  template: `
    @switch (scene) {
      @case ('bodies') {
        <ngtc-physics><app-bodies /></ngtc-physics>
      }
    }
  `,
})
export default class Cannon extends Scenes {}
