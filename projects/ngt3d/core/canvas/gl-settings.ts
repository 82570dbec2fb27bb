import { computed, DestroyRef, inject, untracked } from '@angular/core';
import { ɵbindProperties, ɵdropShadowMap, ɵnoteRenderer, ɵretag } from 'ngt3d/renderer';
import {
  ACESFilmicToneMapping,
  BasicShadowMap,
  ColorManagement,
  type DirectionalLight,
  LinearSRGBColorSpace,
  type Material,
  type Mesh,
  NoToneMapping,
  type Object3D,
  PCFShadowMap,
  REVISION,
  SRGBColorSpace,
  type Texture,
  VSMShadowMap,
  type WebGLRenderer,
} from 'three';
import { isRenderer } from '../base/is-renderer';
import type { Stage } from '../stage/stage';
import type { CanvasInputs, NgtGLOptions, NgtShadows } from './options';

/** From this release, plain PCF is soft and `PCFSoftShadowMap` is deprecated. */
const SOFT_PCF_REVISION = 182;
/** The value of `PCFSoftShadowMap`, which a later three may no longer export. */
const PCF_SOFT = 2;

const CONSTRUCTOR_ONLY =
  /^(alpha|antialias|canvas|context|depth|failIfMajorPerformanceCaveat|logarithmicDepthBuffer|outputBufferType|powerPreference|precision|premultipliedAlpha|preserveDrawingBuffer|reversed?DepthBuffer|stencil)$/;

/** Keeps tone mapping, colour space, shadows and the `[gl]` properties on the renderer. */
export function followGlSettings(inputs: CanvasInputs, stage: Stage, gl: WebGLRenderer): void {
  ɵnoteRenderer(gl);
  const bind = ɵbindProperties(gl, 'ngt-canvas [gl]', stage);
  // A renderer that was passed in may go on to another canvas.
  inject(DestroyRef).onDestroy(() => bind(undefined));
  const shadows = computed(() => shadowProperties(gl.shadowMap && inputs.shadows()));
  const shadowKind = computed(() => {
    const given = inputs.shadows();
    return given && typeof given === 'object' ? `${given.enabled} ${given.type}` : given;
  });
  stage.follow(() => {
    const [flat = false, linear = false, legacy = false] = [inputs.flat(), inputs.linear(), inputs.legacy()];
    ColorManagement.enabled = !legacy;
    const properties = {
      toneMapping: flat ? NoToneMapping : ACESFilmicToneMapping,
      outputColorSpace: linear ? LinearSRGBColorSpace : SRGBColorSpace,
      ...shadows(),
      ...rendererProperties(inputs.gl()),
    };
    untracked(() => bind(properties));
    stage.store.update({ flat, linear, legacy });
    stage.loop.invalidate();
  });
  stage.follow(() => {
    shadowKind();
    const objects = objectsOf(stage);
    // three builds shadows into each shader, and does not notice when they are switched.
    for (const material of materialsOf(objects)) material.needsUpdate = true;
    // Nor does it make a map of the new kind for a light that casts no shadow just now.
    for (const { shadow } of objects as Partial<DirectionalLight>[]) ɵdropShadowMap(shadow);
  });
  stage.follow(() => {
    stage.store.linear();
    const objects = objectsOf(stage);
    untracked(() => {
      for (const holder of [...objects, ...materialsOf(objects)] as object[] as Record<
        string,
        Texture | null
      >[]) {
        // The material of a text inherits its maps.
        for (const key in holder) if (holder[key]?.isTexture) ɵretag(holder[key]);
      }
    });
  });
}

function shadowProperties(shadows: NgtShadows | undefined): Record<string, unknown> {
  if (!shadows) return {};
  const soft = parseInt(REVISION) < SOFT_PCF_REVISION ? PCF_SOFT : PCFShadowMap;
  const kinds = { soft, basic: BasicShadowMap, percentage: PCFShadowMap, variance: VSMShadowMap };
  if (typeof shadows === 'string' && !Object.hasOwn(kinds, shadows)) {
    throw new RangeError(
      `ngt3d: shadows must be true or one of ${Object.keys(kinds).join(', ')}, not "${shadows}".`,
    );
  }
  const given = shadows === true ? {} : typeof shadows === 'string' ? { type: kinds[shadows] } : shadows;
  const entries = Object.entries({ enabled: true, type: soft, ...given });
  return Object.fromEntries(entries.map(([key, value]) => [`shadowMap.${key}`, value]));
}

function rendererProperties(option: NgtGLOptions | undefined): Record<string, unknown> {
  if (!option || typeof option === 'function' || isRenderer(option)) return {};
  return Object.fromEntries(Object.entries(option).filter(([key]) => !CONSTRUCTOR_ONLY.test(key)));
}

/** All the objects of a canvas and of its portals. */
function objectsOf({ store, portals }: Stage): Object3D[] {
  const objects: Object3D[] = [];
  for (const { snapshot } of [store, ...portals]) snapshot.scene?.traverse((object) => objects.push(object));
  return objects;
}

function materialsOf(objects: readonly Object3D[]): Material[] {
  return objects.flatMap((object) => (object as Partial<Mesh>).material ?? []).filter(Boolean);
}
