import { computed, untracked } from '@angular/core';
import { ɵbindProperties } from 'ngt3d/renderer';
import {
  ACESFilmicToneMapping,
  BasicShadowMap,
  Color,
  ColorManagement,
  LinearSRGBColorSpace,
  type Mesh,
  NoToneMapping,
  PCFShadowMap,
  REVISION,
  type Scene,
  SRGBColorSpace,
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
  const bind = ɵbindProperties(gl, 'ngt-canvas [gl]', stage);
  const shadows = computed(() => (gl.shadowMap ? shadowProperties(inputs.shadows()) : {}));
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
    inputs.shadows();
    recompileMaterials(stage.store.snapshot.scene);
  });
}

/** Reports a lost context in the store, and draws again when it is back. The result stops that. */
export function watchContext({ store }: Stage, gl: WebGLRenderer): () => void {
  const clear = { color: new Color(), alpha: 0 };
  const onLost = (event: Event): void => {
    // Without this, the browser never restores the context.
    event.preventDefault();
    gl.getClearColor?.(clear.color);
    clear.alpha = gl.getClearAlpha?.();
    store.update({ contextLost: true });
  };
  const onRestored = (): void => {
    gl.setClearColor?.(clear.color, clear.alpha);
    if (gl.shadowMap) gl.shadowMap.needsUpdate = true;
    store.update({ contextLost: false });
  };
  gl.domElement?.addEventListener('webglcontextlost', onLost);
  gl.domElement?.addEventListener('webglcontextrestored', onRestored);
  return () => {
    gl.domElement?.removeEventListener('webglcontextlost', onLost);
    gl.domElement?.removeEventListener('webglcontextrestored', onRestored);
  };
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

/** three builds shadows into each shader, and does not notice when they are switched. */
function recompileMaterials(scene: Scene | null): void {
  scene?.traverse((object) => {
    for (const material of [(object as Partial<Mesh>).material ?? []].flat()) material.needsUpdate = true;
  });
}
