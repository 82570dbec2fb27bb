import { computed, type Signal, untracked } from '@angular/core';
import { ɵbindProperties } from 'ngt3d/renderer';
import { OrthographicCamera, PerspectiveCamera, Scene } from 'three';
import { givenParameters } from '../picking/thin';
import type { Stage } from '../stage/stage';
import { fitCamera, SHAPE_KEYS, toVector3, viewportOf } from '../store/viewport';
import type { NgtCamera } from '../types/state';
import type { CanvasInputs, NgtCameraParameters } from './options';

/** Keeps the store's camera as the inputs describe it. */
export function followCamera(inputs: CanvasInputs, stage: Stage): void {
  const { store } = stage;
  const given = computed(() => {
    const camera = inputs.camera();
    return camera?.isCamera ? (camera as NgtCamera) : null;
  });
  const fallback = computed(() => {
    const camera = createCamera(inputs.orthographic());
    fitCamera(camera, store.snapshot.size);
    return { camera, bind: ɵbindProperties(camera, 'ngt-canvas [camera]', stage), aimed: false };
  });
  stage.follow(() => {
    if (given()) return;
    const own = fallback();
    const parameters = (inputs.camera() ?? {}) as NgtCameraParameters;
    untracked(() => {
      own.bind({ manual: SHAPE_KEYS.some((key) => parameters[key] !== undefined), ...parameters });
      const turned = Object.keys(parameters).some((key) => /^(rotation|quaternion)\b/.test(key));
      if (!own.aimed && !turned) own.camera.lookAt(toVector3(inputs.lookAt() ?? 0));
      own.aimed = true;
      const { camera, size, viewport } = store.snapshot;
      fitCamera(own.camera, size);
      if (camera === own.camera) store.update({ viewport: { ...viewport, ...viewportOf(camera, 0, size) } });
    });
  });
  // Apart from the properties, so that a change to those does not displace a camera that the scene has set.
  stage.follow(() => store.update({ camera: given() ?? fallback().camera }));
}

/** Keeps the store's scene and raycaster as the inputs describe them, and gives the scene. */
export function followScene(inputs: CanvasInputs, stage: Stage): Signal<Scene> {
  const own = new Scene();
  const scene = computed(() => (inputs.scene()?.isScene ? (inputs.scene() as Scene) : own));
  const bindScene = ɵbindProperties(own, 'ngt-canvas [scene]', stage);
  const bindRaycaster = ɵbindProperties(stage.store.snapshot.raycaster, 'ngt-canvas [raycaster]', stage);
  stage.follow(() => {
    const properties = scene() === own ? inputs.scene() : undefined;
    untracked(() => bindScene(properties));
    stage.loop.invalidate();
  });
  stage.follow(() => stage.store.update({ scene: scene() }));
  stage.follow(() => {
    const { params = {}, ...properties } = inputs.raycaster() ?? {};
    // three reads the entries for all kinds of object, so `params` adds to them.
    const entries = Object.entries(params).map(([kind, value]) => [`params.${kind}`, value]);
    for (const value of Object.values(params)) if (value) givenParameters.add(value);
    untracked(() => bindRaycaster({ ...properties, ...Object.fromEntries(entries) }));
  });
  return scene;
}

export function createCamera(orthographic: boolean | undefined): NgtCamera {
  const camera = orthographic
    ? new OrthographicCamera(-1, 1, 1, -1, 0.1, 1000)
    : new PerspectiveCamera(75, 1, 0.1, 1000);
  camera.position.z = 5;
  return Object.assign(camera, { manual: false });
}
