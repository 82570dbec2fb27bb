import { Directive, InjectionToken, type Type } from '@angular/core';
import { NgtRoutedScene } from '../directives/routed-scene';

/** The component that `sceneGraph="routed"` stands for. */
export const ROUTED_SCENE = /* @__PURE__ */ new InjectionToken<Type<unknown>>('ROUTED_SCENE');

/**
 * Makes `sceneGraph="routed"` work; `NgtCanvas` includes it. As a directive, it brings the router only into
 * the bundles of templates that have a `sceneGraph`.
 */
@Directive({
  selector: 'ngt-canvas[sceneGraph]',
  providers: [{ provide: ROUTED_SCENE, useValue: NgtRoutedScene }],
})
export class NgtRoutedSceneGraph {}
