// Differences that the manual lists. Each shows in one way only, and so proves that this way is compared.
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { NgtHTML } from 'angular-three';
import { NgtsSoftShadows } from 'angular-three-soba/misc';
import { Scenes } from '../probe';
import { Tile } from '../tile';

@Component({
  selector: 'app-note',
  template: 'Note',
  styles: ':host { position: absolute; top: 0; color: transparent }',
})
class Note extends NgtHTML {}

@Component({
  selector: 'app-differences',
  imports: [NgtsSoftShadows, Note, Tile],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <app-tile [at]="[-2, 0, 0]" />
    @switch (scene) {
      @case ('undefined') {
        <ngt-group [position.x]="changed() ? undefined : 0.1"><app-tile color="blue" /></ngt-group>
      }
      @case ('soft-shadows') {
        <ngts-soft-shadows /><ngt-directional-light castShadow [position.z]="3" />
        <ngt-mesh receiveShadow><ngt-plane-geometry /><ngt-mesh-lambert-material /></ngt-mesh>
      }
      @case ('hidden-dom') {
        <app-note />
      }
      @case ('attribute') {
        <ngt-group name="3" (click)="log($event.eventObject.name)"><app-tile color="blue" /></ngt-group>
      }
    }
  `,
})
export default class Differences extends Scenes {}
