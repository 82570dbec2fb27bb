// Shows a template whose bindings depend on `step()`, on one renderer that lasts for the whole search.
import * as ng from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import * as ngt from 'ngt3d';
import { NgtBatch, NgtInstances } from 'ngt3d/batch';
import { NgtAwaitArgs, NgtBoxGeometryElement, NgtSphereGeometryElement } from 'ngt3d/elements';
import { NgtsGLTF } from 'ngt3d/extras';
import { NGT_MOTION } from 'ngt3d/motion';
import * as THREE from 'three';
import { imports as parts } from '../parts';
import { Dancer } from './dancer';
import { runFrame, takeOverFrames } from './frames';
import { createStock, makeFiles } from './stock';
import { awaitText, watchText } from './typesetting';

export const SIDE = 64;
const GEOMETRIES = [NgtAwaitArgs, NgtBoxGeometryElement, NgtSphereGeometryElement];
const IMPORTS: any[] = [
  GEOMETRIES,
  ngt.NgtCanvas,
  ngt.NgtArgs,
  ngt.NgtPortal,
  NgtBatch,
  NgtInstances,
  NgtsGLTF,
  NGT_MOTION,
  Dancer,
  parts,
];

export const problems: string[] = [];
const picture = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE }).getContext(
  '2d',
  {
    willReadFrequently: true,
  },
)!;
let app: ng.ApplicationRef;
let gl: any;
let defined = 0;

export async function useRenderer(kind: 'WebGL' | 'WebGPU') {
  await makeFiles();
  takeOverFrames();
  watchText();
  const canvas = document.createElement('canvas');
  gl =
    kind === 'WebGL'
      ? new THREE.WebGLRenderer({ canvas, alpha: true })
      : await (await import('ngt3d/webgpu')).webgpu({ antialias: false })(canvas);
  gl.localClippingEnabled = true;
  // Fair warnings of a random scene: a path that leads nowhere, a transition with nothing to move, and what the
  // WebGPU renderer cannot draw.
  const fair =
    /^ngt3d: .* (sets "|has a transition|has no three.js object to move)|attribute "\w+" not found|LineLoop are not supported/;
  const note = (...parts: unknown[]) => fair.test(parts.join(' ')) || problems.push(parts.join(' '));
  Object.assign(console, { warn: note, error: note });
  app = await createApplication({ providers: [ngt.provideNgtRenderer()] });
  // The picture is what the canvas last drew of its own accord.
  ngt.addAfterEffect(() => {
    picture.clearRect(0, 0, SIDE, SIDE);
    picture.drawImage(canvas, 0, 0);
    // Compiling takes most of the time, so a program stays for the next scene that needs the same.
    for (const program of gl.info.programs ?? []) program.usedTimes = Math.max(program.usedTimes, 1e6);
  });
  return gl.backend?.isWebGPUBackend ? 'WebGPU' : 'WebGL';
}

export function compile(template: string) {
  return ng.Component({
    template,
    imports: IMPORTS,
    schemas: [ng.CUSTOM_ELEMENTS_SCHEMA],
    host: { style: `display: block; width: ${SIDE}px; height: ${SIDE}px`, [`data-scene-${defined++}`]: '' },
  })(class Scene {});
}

async function rest() {
  for (let frames = 0; frames < 1000; frames++) {
    app.tick();
    await app.whenStable();
    const typesets = await awaitText();
    if (!(await runFrame()) && !typesets) return;
  }
  problems.push('The canvas never rests.');
}

/** Goes through the steps, and gives what `look` finds at the last. `between` runs after each of the others. */
export async function play<T>(
  type: ng.Type<unknown>,
  steps: number[],
  look: (state: ngt.NgtState, heard: any[]) => T,
  between?: (state: ngt.NgtState) => void,
) {
  const { stock, dispose } = createStock();
  const [step, heard] = [ng.signal(steps[0]), [] as any[]];
  const ref = ng.createComponent(type, { environmentInjector: app.injector });
  let store!: ngt.NgtCanvasImpl['store'];
  Object.assign(ref.instance as object, {
    gl,
    stock,
    step,
    heard,
    keep: (given: typeof store) => (store = given),
  });
  document.body.prepend(ref.location.nativeElement);
  app.attachView(ref.hostView);
  try {
    for (const [index, next] of steps.entries()) {
      step.set(next);
      await rest();
      if (index < steps.length - 1) between?.(store.snapshot);
    }
    return look(store.snapshot, heard);
  } finally {
    ref.destroy();
    ref.location.nativeElement.remove();
    await runFrame();
    dispose();
  }
}

/** What is wrong with a scene that went through so many steps, beside one without motion that began at the last; or null. */
export async function differenceOf(template: string, count: number) {
  const type = compile(template);
  const steps = Array.from({ length: count }, (_, index) => index);
  const pixels = () => picture.getImageData(0, 0, SIDE, SIDE).data;
  const still = template.replace(/ \[(transition|enter|leave)\]="[^"]*"/g, '');
  const changed = await play(type, steps, pixels);
  const fresh = await play(still === template ? type : compile(still), steps.slice(-1), pixels);
  const differs = (pixel: number) =>
    [0, 1, 2, 3].some((at) => Math.abs(changed[pixel * 4 + at] - fresh[pixel * 4 + at]) > 3);
  const wrong = Array.from({ length: SIDE * SIDE }, (_, pixel) => pixel).filter(differs).length;
  const colors = new Set(new Uint32Array(fresh.buffer)).size;
  const code = gl.isWebGLRenderer && gl.getContext().getError();
  if (code) problems.push(`WebGL has error ${code}.`);
  // Where two surfaces cross, a pixel or two goes to the one that was made first.
  const fault = problems.splice(0)[0] ?? (wrong > 2 ? `${wrong} pixels differ from a fresh render.` : null);
  return { fault, telling: colors > 1 };
}
