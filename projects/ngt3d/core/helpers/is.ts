import type { ElementRef } from '@angular/core';
import { ɵfindInstance, ɵhasFlag, ɵisObject } from 'ngt3d/renderer';
import type * as THREE from 'three';
import type { NgtInstanceNode } from '../base/instance-state';
import { isRenderer, type NgtRendererLike } from '../base/is-renderer';

/** How `is.equ` compares. By default, arrays by their items and other objects by identity. */
export interface NgtEquConfig {
  arrays?: 'reference' | 'shallow';
  objects?: 'reference' | 'shallow';
  /** When false, members that only the second value has are ignored. */
  strict?: boolean;
}

function equ(
  a: unknown,
  b: unknown,
  { arrays = 'shallow', objects = 'reference', strict = true }: NgtEquConfig = {},
): boolean {
  if (!ɵisObject(a) || !ɵisObject(b) || Array.isArray(a) !== Array.isArray(b)) return a === b;
  if ((Array.isArray(a) ? arrays : objects) === 'reference') return a === b;
  const isSame = (key: string): boolean =>
    Array.isArray(a) && objects === 'shallow' ? equ(a[key], b[key], { objects, strict }) : a[key] === b[key];
  return (
    Object.keys(a).every((key) => key in b && isSame(key)) &&
    (!strict || Object.keys(b).every((key) => key in a))
  );
}

/** Type guards. Those for three's classes go by its flags, so they hold across copies of three. */
export const is = {
  // Each guard spells out its type: an inferred one would publish the type arguments of one release of three.
  /** An object that is no array and no function. */
  obj: (value: unknown): value is object => ɵisObject(value) && !Array.isArray(value),
  ref: (value: unknown): value is ElementRef => ɵisObject(value) && 'nativeElement' in value,
  /** An object that the renderer knows. */
  instance: (value: unknown): value is NgtInstanceNode => !!ɵfindInstance(value),
  material: (value: unknown): value is THREE.Material => ɵhasFlag(value, 'isMaterial'),
  geometry: (value: unknown): value is THREE.BufferGeometry => ɵhasFlag(value, 'isBufferGeometry'),
  camera: (value: unknown): value is THREE.Camera => ɵhasFlag(value, 'isCamera'),
  perspectiveCamera: (value: unknown): value is THREE.PerspectiveCamera =>
    ɵhasFlag(value, 'isPerspectiveCamera'),
  orthographicCamera: (value: unknown): value is THREE.OrthographicCamera =>
    ɵhasFlag(value, 'isOrthographicCamera'),
  scene: (value: unknown): value is THREE.Scene => ɵhasFlag(value, 'isScene'),
  object3D: (value: unknown): value is THREE.Object3D => ɵhasFlag(value, 'isObject3D'),
  /** By any flag: `is.three<Mesh>(value, 'isMesh')`. */
  three: <T extends object, Flag extends keyof T = keyof T>(
    value: unknown,
    flag: Extract<Flag, `is${string}`>,
  ): value is T => ɵhasFlag(value, flag),
  renderer: (value: unknown): value is NgtRendererLike => isRenderer(value),
  colorRepresentation: (value: unknown): value is THREE.ColorRepresentation =>
    typeof value === 'string' || typeof value === 'number' || ɵhasFlag(value, 'isColor'),
  colorSpaceExist: <T extends object>(
    value: T,
  ): value is T & (T extends NgtRendererLike ? { outputColorSpace: string } : { colorSpace: string }) =>
    'colorSpace' in value || 'outputColorSpace' in value,
  equ,
};
