import { NgComponentOutlet } from '@angular/common';
import { Component, input, type Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { extend, injectStore } from 'angular-three';
import { NgtsLoader } from 'angular-three-soba/loaders';
import { NgtsStats } from 'angular-three-soba/stats';
import { NgtCanvas, provideNgtRenderer } from 'angular-three/dom';
import * as THREE from 'three';
import { probe } from './probe';

const ENTRIES: Record<string, (() => Promise<{ default: Type<unknown> }>) | undefined> = {
  abstractions: () => import('./scenes/abstractions'),
  cameras: () => import('./scenes/cameras'),
  controls: () => import('./scenes/controls'),
  gizmos: () => import('./scenes/gizmos'),
  loaders: () => import('./scenes/loaders'),
  materials: () => import('./scenes/materials'),
  misc: () => import('./scenes/misc'),
  performances: () => import('./scenes/performances'),
  postprocessing: () => import('./scenes/postprocessing'),
  shaders: () => import('./scenes/shaders'),
  staging: () => import('./scenes/staging'),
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
      <ngt-canvas flat shadows [gl]="{ stencil: true }">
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
}

async function start(): Promise<void> {
  extend(THREE);
  Object.assign(window, { probe });
  scenes = (await ENTRIES[probe.entry]?.())?.default ?? null;
  await bootstrapApplication(App, { providers: [provideNgtRenderer()] });
}

void start();
