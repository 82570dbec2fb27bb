import type { Signal } from '@angular/core';
import type * as THREE from 'three';
import type { NgtRendererLike } from '../base/is-renderer';
import type { NgtEventManager, NgtEventPrefix, NgtHits } from '../types/events';
import type { SignalState } from '../types/signal-state';
import type { NgtCamera, NgtDpr, NgtFrameloop, NgtPerformance, NgtSize, NgtState } from '../types/state';
import type { NgtParameters, NgtRef, NgtVector3, Overwrite } from '../types/values';

/** What a `gl` factory is given: the canvas's defaults for the constructor of a renderer. */
export interface NgtGLDefaultOptions extends Omit<THREE.WebGLRendererParameters, 'context'> {
  canvas: HTMLCanvasElement;
  antialias: boolean;
  alpha: boolean;
  powerPreference: 'high-performance';
}

/**
 * Constructor options and properties for the `WebGLRenderer`, a renderer, or a function that makes one. The
 * function gets the defaults; under `[sceneGraph]`, it gets the canvas.
 */
export type NgtGLOptions =
  | (Omit<THREE.WebGLRendererParameters, keyof THREE.WebGLRenderer> & NgtParameters<THREE.WebGLRenderer>)
  | THREE.WebGLRendererParameters
  | NgtRendererLike
  | ((
      defaultsOrCanvas: NgtGLDefaultOptions & HTMLCanvasElement,
    ) => NgtRendererLike | Promise<NgtRendererLike>);

/** Properties for the default camera. `manual`, `aspect` or an edge of the frustum stops it following the size. */
export type NgtCameraParameters = NgtParameters<
  THREE.PerspectiveCamera & Pick<THREE.OrthographicCamera, 'left' | 'right' | 'top' | 'bottom'>
> & { manual?: boolean };

/** Whether shadows are drawn, their kind, or properties for the renderer's `shadowMap`. */
export type NgtShadows =
  boolean | 'basic' | 'percentage' | 'soft' | 'variance' | Partial<THREE.WebGLShadowMap>;

/** The inputs of the canvas that configure it. */
export interface NgtCanvasOptions {
  gl?: NgtGLOptions;
  camera?: NgtCamera | NgtCameraParameters;
  orthographic?: boolean;
  lookAt?: NgtVector3;
  shadows?: NgtShadows;
  flat?: boolean;
  linear?: boolean;
  legacy?: boolean;
  dpr?: NgtDpr;
  frameloop?: NgtFrameloop;
  fps?: number;
  performance?: Partial<Omit<NgtPerformance, 'regress'>>;
  scene?: THREE.Scene | NgtParameters<THREE.Scene>;
  raycaster?:
    | THREE.Raycaster
    | NgtParameters<Overwrite<THREE.Raycaster, { params: Partial<THREE.RaycasterParameters> }>>;
  size?: NgtSize;
  events?: (store: SignalState<NgtState>) => Partial<NgtEventManager>;
  eventSource?: NgtRef<HTMLElement>;
  eventPrefix?: NgtEventPrefix;
  hits?: NgtHits;
  liveHover?: boolean;
}

/** The same, as signals. */
export type CanvasInputs = { readonly [Key in keyof NgtCanvasOptions]-?: Signal<NgtCanvasOptions[Key]> };
