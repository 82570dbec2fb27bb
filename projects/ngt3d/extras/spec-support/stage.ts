import { ErrorHandler } from '@angular/core';
import * as extras from 'ngt3d/extras';
import { NgtTestBed } from 'ngt3d/testing';
import { component } from '../../spec-support/render';

const PARTS = Object.entries(extras).flatMap(([name, part]) => (name.startsWith('Ngts') ? [part] : []));

let reported: string[] = [];
afterEach(() => expect(reported.splice(0)).toEqual([]));

/** Renders a scene with every part at hand, in a canvas of 400 by 300, and runs its first frame. */
export async function stage(template: string, members: object | (() => object) = {}, options: object = {}) {
  reported = [];
  const bed = NgtTestBed.create(component('app-scene', template, members, PARTS), {
    mockCanvasOptions: { width: 400, height: 300 },
    providers: [
      { provide: ErrorHandler, useValue: { handleError: ({ message }: Error) => reported.push(message) } },
    ],
    ...options,
  });
  /** Makes a change, and runs the frame that shows it. */
  const change = async (action: () => unknown = () => undefined) => {
    action();
    await bed.whenStable();
    await bed.advance(1, 0);
    bed.scene.updateMatrixWorld();
  };
  await change();
  return {
    ...bed,
    change,
    get: (name: string): any => bed.getByName(name),
    /** The messages that have reached the `ErrorHandler`, which no longer fail the test. */
    takeErrors: () => reported.splice(0),
  };
}

/** A vector's numbers, rounded so that they can be compared. */
export function rounded(vector: { toArray(): unknown[] }) {
  return vector.toArray().map((value) => (typeof value === 'number' ? +value.toFixed(2) || 0 : value));
}

/** A cube of one unit, with these attributes. */
export function cube(attributes = '', content = '') {
  return `<ngt-mesh ${attributes}><ngt-box-geometry /><ngt-mesh-basic-material />${content}</ngt-mesh>`;
}
