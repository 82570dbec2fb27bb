import type { ElementRef } from '@angular/core';
import { ngtInternal } from 'ngt3d/renderer';
import type * as THREE from 'three';
import type { NgtRendererLike } from '../canvas/options';
import type { NgtInstanceNode } from '../store/instance-state';

/** How `is.equ` compares. By default, arrays by their items and other objects by identity. */
export interface NgtEquConfig {
  arrays?: 'reference' | 'shallow';
  objects?: 'reference' | 'shallow';
  /** When false, members that only the second value has are ignored. */
  strict?: boolean;
}

function flagged<T>(flag: `is${string}`): (value: unknown) => value is T {
  return (value): value is T => !!(value as Record<string, unknown> | null | undefined)?.[flag];
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function equ(
  a: unknown,
  b: unknown,
  { arrays = 'shallow', objects = 'reference', strict = true }: NgtEquConfig = {},
): boolean {
  if (!isObject(a) || !isObject(b) || Array.isArray(a) !== Array.isArray(b)) return a === b;
  if ((Array.isArray(a) ? arrays : objects) === 'reference') return a === b;
  const [first, second] = [a, b] as Record<string, unknown>[];
  const isSame = (key: string): boolean =>
    Array.isArray(a) && objects === 'shallow'
      ? equ(first[key], second[key], { objects, strict })
      : first[key] === second[key];
  return (
    Object.keys(a).every((key) => key in b && isSame(key)) &&
    (!strict || Object.keys(b).every((key) => key in a))
  );
}

/** Type guards. Those for three's classes go by its flags, so they hold across copies of three. */
export const is = {
  /** An object that is no array and no function. */
  obj: (value: unknown): value is object => isObject(value) && !Array.isArray(value),
  ref: (value: unknown): value is ElementRef => isObject(value) && 'nativeElement' in value,
  /** An object that the renderer knows. */
  instance: (value: unknown): value is NgtInstanceNode => !!ngtInternal.findInstance(value),
  material: /* @__PURE__ */ flagged<THREE.Material>('isMaterial'),
  geometry: /* @__PURE__ */ flagged<THREE.BufferGeometry>('isBufferGeometry'),
  camera: /* @__PURE__ */ flagged<THREE.Camera>('isCamera'),
  perspectiveCamera: /* @__PURE__ */ flagged<THREE.PerspectiveCamera>('isPerspectiveCamera'),
  orthographicCamera: /* @__PURE__ */ flagged<THREE.OrthographicCamera>('isOrthographicCamera'),
  scene: /* @__PURE__ */ flagged<THREE.Scene>('isScene'),
  object3D: /* @__PURE__ */ flagged<THREE.Object3D>('isObject3D'),
  /** By any flag: `is.three<Mesh>(value, 'isMesh')`. */
  three: <T extends object>(value: unknown, flag: Extract<keyof T, `is${string}`>): value is T =>
    flagged<T>(flag)(value),
  renderer: (value: unknown): value is NgtRendererLike =>
    isObject(value) && 'render' in value && typeof value.render === 'function',
  colorRepresentation: (value: unknown): value is THREE.ColorRepresentation =>
    typeof value === 'string' || typeof value === 'number' || flagged('isColor')(value),
  colorSpaceExist: <T extends object>(
    value: T,
  ): value is T & (T extends NgtRendererLike ? { outputColorSpace: string } : { colorSpace: string }) =>
    'colorSpace' in value || 'outputColorSpace' in value,
  equ,
};
