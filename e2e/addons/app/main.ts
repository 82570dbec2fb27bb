import { NgComponentOutlet } from '@angular/common';
import { Component, input, type Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { extend, injectStore, type NgtShadows } from 'angular-three';
import { NgtsLoader } from 'angular-three-soba/loaders';
import { NgtsStats } from 'angular-three-soba/stats';
import { NgtCanvas, provideNgtRenderer } from 'angular-three/dom';
import * as THREE from 'three';
import { probe } from './probe';

const ENTRIES: Record<string, (() => Promise<{ default: Type<unknown> }>) | undefined> = {
  abstractions: () => import('./scenes/abstractions'),
  cameras: () => import('./scenes/cameras'),
  cannon: () => import('./scenes/cannon'),
  controls: () => import('./scenes/controls'),
  differences: () => import('./scenes/differences'),
  effects: () => import('./scenes/effects'),
  gizmos: () => import('./scenes/gizmos'),
  loaders: () => import('./scenes/loaders'),
  materials: () => import('./scenes/materials'),
  misc: () => import('./scenes/misc'),
  performances: () => import('./scenes/performances'),
  postprocessing: () => import('./scenes/postprocessing'),
  rapier: () => import('./scenes/rapier'),
  shaders: () => import('./scenes/shaders'),
  staging: () => import('./scenes/staging'),
  stats: async () => ({ default: (await import('./tile')).Tile }),
  studio: () => import('./scenes/studio'),
};

/** A bare `shadows` is of another kind on each renderer, so all but one scene name the kind. */
const SHADOWS: Record<string, NgtShadows | undefined> = {
  'differences/soft-shadows': true,
  'misc/soft-shadows': 'basic',
};

let scenes: Type<unknown> | null = null;

@Component({
  selector: 'app-content',
  imports: [NgComponentOutlet],
  template: '<ng-container *ngComponentOutlet="shown() ? scenes : null" />',
})
class Content {
  readonly shown = input(true);
  protected readonly scenes = scenes;

  constructor() {
    Object.assign(window, { store: injectStore() });
  }
}

@Component({
  selector: 'app-root',
  imports: [NgtCanvas, NgtsLoader, NgtsStats, Content],
  styles: ':host { display: block; position: fixed; inset: 0; background: black }',
  template: `
    @if (probe.entry === 'stats') {
      @if (probe.shown()) {
        <ngt-canvas [stats]="{ domClass: 'meter' }"><app-content *canvasContent /></ngt-canvas>
      }
    } @else {
      <ngt-canvas flat [shadows]="shadows" [gl]="{ stencil: true }">
        <app-content *canvasContent [shown]="probe.shown()" />
      </ngt-canvas>
    }
    @if (probe.scene === 'loader') {
      <ngts-loader />
    }
  `,
})
class App {
  protected readonly probe = probe;
  protected readonly shadows = SHADOWS[`${probe.entry}/${probe.scene}`] ?? 'percentage';
}

async function start(): Promise<void> {
  extend(THREE);
  Object.assign(window, { probe });
  scenes = (await ENTRIES[probe.entry]?.())?.default ?? null;
  await bootstrapApplication(App, { providers: [provideNgtRenderer()] });
}

void start();
