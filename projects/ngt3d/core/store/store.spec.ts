import { computed, isSignal } from '@angular/core';
import * as THREE from 'three';
import { render } from '../../spec-support/render';

describe('the store', () => {
  it('has a signal for each field, which fires only for that field', async () => {
    const { store } = await render('');
    const readWidth = jest.fn(() => store.size.width());
    const readSnapshot = jest.fn(() => store.snapshot.size.height);
    const [width, height] = [computed(readWidth), computed(readSnapshot)];
    expect([isSignal(store), isSignal(store.size.width), width(), height()]).toEqual([true, true, 400, 300]);
    store.snapshot.setSize(400, 200);
    expect([width(), height(), store().size.height, readWidth.mock.calls.length]).toEqual([400, 300, 200, 1]);
    store.snapshot.setSize(100, 200);
    expect(width()).toBe(100);
  });

  it('takes changes and functions, in order', async () => {
    const { store } = await render('');
    const controls = new THREE.EventDispatcher();
    store.update({ controls }, (state) => ({ flat: state.controls === controls }));
    expect([store.controls(), store.flat()]).toEqual([controls, true]);
  });

  it('measures the viewport at any point', async () => {
    const { store } = await render('', {}, { canvas: '[camera]="{ fov: 90 }"' });
    const { width, height, distance, factor } = store
      .viewport()
      .getCurrentViewport(store.camera(), [0, 0, 2]);
    [8, 6, 3, 50].forEach((expected, index) =>
      expect([width, height, distance, factor][index]).toBeCloseTo(expected),
    );
  });

  it('holds performance at its minimum until regress() has rested', async () => {
    const { store } = await render('', {}, { canvas: '[performance]="{ min: 0.2 }"' });
    jest.useFakeTimers();
    store.performance().regress();
    jest.advanceTimersByTime(150);
    store.performance().regress();
    jest.advanceTimersByTime(150);
    const during = store.performance.current();
    jest.advanceTimersByTime(50);
    jest.useRealTimers();
    expect([during, store.performance.current()]).toEqual([0.2, 1]);
  });
});
