import { ErrorHandler } from '@angular/core';
import { NgtBatch, NgtInstances } from 'ngt3d/batch';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import * as extras from 'ngt3d/extras';
import { NGT_MOTION } from 'ngt3d/motion';
import { NgtTestBed } from 'ngt3d/testing';
import { component } from '../../spec-support/render';

const PARTS = Object.entries(extras).flatMap(([name, part]) => (name.startsWith('Ngts') ? [part] : []));
export const IMPORTS = [NGT_MOTION, NgtBatch, NgtInstances, PARTS];

/** One second, at an even pace. */
export const LINEAR = "{ duration: 1, easing: 'linear' }";

const reported: string[] = [];
afterEach(() => expect(reported.splice(0)).toEqual([]));

/** Renders a scene with motion and every part at hand. No frame has run yet. */
export async function scene(
  template: string,
  members: object | (() => object) = {},
  { imports = [], typed = false, ...options }: { imports?: unknown[]; typed?: boolean; loaded?: any } = {},
) {
  const all = [...IMPORTS, ...imports, typed ? NGT_ELEMENTS : []];
  const bed = NgtTestBed.create(component('app-scene', template, members, all), {
    mockCanvasOptions: { width: 400, height: 300 },
    providers: [
      { provide: ErrorHandler, useValue: { handleError: ({ message }: Error) => reported.push(message) } },
    ],
    ...options,
  });
  await bed.whenStable();
  return {
    ...bed,
    change: async (action: () => unknown) => {
      action();
      await bed.whenStable();
    },
    /** Runs one frame of this many seconds. */
    pass: (seconds: number) => bed.advance(1, seconds),
    get: (name: string): any => bed.getByName(name),
    has: (name: string) => !!bed.scene.getObjectByName(name),
    /** The messages that have reached the `ErrorHandler`, which no longer fail the test. */
    takeErrors: () => reported.splice(0),
  };
}

export function rounded(vector: { toArray(): unknown[] }) {
  return vector.toArray().map((value) => (typeof value === 'number' ? +value.toFixed(3) || 0 : value));
}

/** A cube of one unit, with these attributes on the mesh and on its material. */
export function cube(mesh = '', material = '') {
  return `<ngt-mesh ${mesh}><ngt-box-geometry /><ngt-mesh-basic-material ${material} /></ngt-mesh>`;
}
