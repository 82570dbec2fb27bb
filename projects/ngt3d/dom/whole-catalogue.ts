import {
  Directive,
  type EnvironmentProviders,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import { NgtCanvasContent, NgtCanvasFallback, NgtCanvasImpl, NgtRoutedSceneGraph } from 'ngt3d';
import { type NgtRendererOptions, provideNgtRenderer as provideRenderer, ɵfallBackOn } from 'ngt3d/renderer';
import * as THREE from 'three';

function catalogueAllOfThree(): void {
  ɵfallBackOn(THREE);
}

/** Makes every class of three.js an element. `NgtCanvas` includes it. */
@Directive({ selector: 'ngt-canvas' })
export class NgtWholeCatalogue {
  constructor() {
    catalogueAllOfThree();
  }
}

/** The canvas, with every class of three.js as an element, and so all of three.js in the bundle. */
export const NgtCanvas: [
  typeof NgtCanvasImpl,
  typeof NgtCanvasContent,
  typeof NgtCanvasFallback,
  typeof NgtRoutedSceneGraph,
  typeof NgtWholeCatalogue,
] = [NgtCanvasImpl, NgtCanvasContent, NgtCanvasFallback, NgtRoutedSceneGraph, NgtWholeCatalogue];

/** The provider of `ngt3d/renderer`, with every class of three.js as an element. */
export function provideNgtRenderer(options?: NgtRendererOptions): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideRenderer(options),
    provideEnvironmentInitializer(catalogueAllOfThree),
  ]);
}
