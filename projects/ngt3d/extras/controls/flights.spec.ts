import { signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { NgtsOrbitControls } from 'ngt3d/extras';
import { PerspectiveCamera } from 'three';
import { rounded, stage } from '../spec-support/stage';

async function orbit(attributes = '', members = {}) {
  const shown = signal(true);
  const bed = await stage(`@if (shown()) { <ngts-orbit-controls ${attributes} /> }`, { shown, ...members });
  const part: NgtsOrbitControls = bed.fixture.debugElement.query(
    By.directive(NgtsOrbitControls),
  ).componentInstance;
  return { ...bed, shown, part, controls: part.controls()! };
}

describe('flyTo', () => {
  it('goes around the target and not through it, and arrives', async () => {
    const { part, controls, advance } = await orbit();
    const flight = part.flyTo({ position: [0, 1, -5], target: [0, 1, 0], duration: 1 });
    expect(rounded(controls.object.position)).toEqual([0, 0, 5]);
    await advance(1, 0.5);
    expect(controls.getDistance()).toBeCloseTo(5);
    await advance(1, 0.5);
    expect([await flight, rounded(controls.object.position), rounded(controls.target)]).toEqual([
      true,
      [0, 1, -5],
      [0, 1, 0],
    ]);
  });

  it('moves a camera of its own, keeps what is left out, and heads for the limit', async () => {
    const camera = new PerspectiveCamera();
    camera.position.z = 2;
    const { part, store, advance } = await orbit('[camera]="camera" maxDistance="4"', { camera });
    void part.flyTo({ position: [0, 0, 100], duration: 1 });
    await advance(1, 0.5);
    expect([camera.position.z, store.camera().position.z].map(Math.round)).toEqual([3, 5]);
    void part.flyTo({ target: [1, 0, 0] });
    await advance(1, 1);
    expect(rounded(camera.position)).toEqual([0, 0, 3]);
  });

  it.each(['wheel', 'key', 'flight', 'removal'])('gives false and stays, after a %s', async (cause) => {
    const { part, controls, canvas, advance, shown, change } = await orbit('keyEvents enableDamping="false"');
    const flight = part.flyTo({ position: [5, 0, 0], duration: 1 });
    await advance(1, 0.5);
    const init = { bubbles: true, cancelable: true };
    if (cause === 'wheel') canvas.dispatchEvent(new WheelEvent('wheel', { ...init, deltaY: 1 }));
    if (cause === 'key') canvas.dispatchEvent(new KeyboardEvent('keydown', { ...init, code: 'ArrowUp' }));
    if (cause === 'flight') void part.flyTo({});
    await change(() => shown.set(cause !== 'removal'));
    await advance(1, 1);
    expect(await flight).toBe(false);
    expect(controls.object.position.z).toBeCloseTo(3.5, 0);
  });

  it('arrives at once under reduced motion, and refuses bad numbers', async () => {
    const { part, controls, store } = await orbit();
    store.update({ reducedMotion: true });
    expect(await part.flyTo({ position: [3, 0, 0] })).toBe(true);
    expect(rounded(controls.object.position)).toEqual([3, 0, 0]);
    expect(() => part.flyTo({ target: [0, NaN, 0] })).toThrow('three finite numbers for the target');
    expect(() => part.flyTo({ duration: -1 })).toThrow('for duration, not -1');
  });
});
