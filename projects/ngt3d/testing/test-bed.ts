import { afterEveryRender, type ComponentRef, ErrorHandler, type Type } from '@angular/core';
import { type ComponentFixture, TestBed, type TestModuleMetadata } from '@angular/core/testing';
import {
  getInstanceState,
  type NgtAnyRecord,
  type NgtInstanceState,
  type NgtState,
  provideNgtRenderer,
  type SignalState,
  ɵNGT_READY_RESULTS,
  ɵStage,
} from 'ngt3d';
import type { Object3D, Scene } from 'three';
import { Aim } from './aiming';
import { fakeCanvas } from './fake-canvas';
import { createFireEvent, type NgtFireEvent } from './fire-event';
import { LeakWatch } from './leaks';
import { createPointer, type NgtTestPointer } from './pointer';
import { NgtTestCanvas, type NgtTestCanvasOptions } from './test-canvas';

/** Options of `NgtTestBed.create`. Any others go to `TestBed.configureTestingModule`. */
export interface NgtTestBedOptions extends TestModuleMetadata {
  /** Inputs for the component. */
  sceneGraphInputs?: NgtAnyRecord;
  /** The size of the canvas, 1280 by 800 unless given, and a chance to change the element before it is used. */
  mockCanvasOptions?: { width?: number; height?: number; beforeReturn?: (canvas: HTMLCanvasElement) => void };
  /** Inputs for the canvas. */
  canvasConfiguration?: NgtTestCanvasOptions;
  /** What loaders give for these URLs, without loading anything. An `Error` makes the load fail. */
  loaded?: Readonly<Record<string, unknown>>;
}

/** An object in the result of `toGraph`. */
export interface NgtTestGraphedObject {
  type: string;
  name: string;
  children: NgtTestGraphedObject[];
}

/** A scene under test. Its functions can be destructured. Those that are async reject with what the scene throws. */
export interface NgtTestScene<T> {
  store: SignalState<NgtState>;
  fixture: ComponentFixture<NgtTestCanvas>;
  scene: Scene;
  sceneInstanceNode: NgtInstanceState;
  sceneGraphComponentRef: ComponentRef<T>;
  canvas: HTMLCanvasElement;
  pointer: NgtTestPointer;
  fireEvent: NgtFireEvent;
  /** The object with this name, in the scene or a portal. It throws if there is none. */
  getByName<Found extends Object3D = Object3D>(this: void, name: string): Found;
  /** The types and names of the scene's objects. */
  toGraph(this: void): NgtTestGraphedObject[];
  /** Runs the frame callbacks `frames` times, with `delta` seconds each or an array of those. Nothing is drawn. */
  advance(this: void, frames: number, delta?: number | readonly number[]): Promise<void>;
  /** Waits until loaders have finished and the scene shows the present state. */
  whenStable(this: void): Promise<void>;
  /** Destroys the scene, and rejects if it leaves a resource undisposed or a frame callback running. */
  expectNoLeaks(this: void, options?: { shared?: readonly object[] }): Promise<void>;
  destroy(this: void): void;
}

/** Renders scene components in unit tests, with no GPU. */
export class NgtTestBed {
  /** Renders `sceneGraph` in a canvas of its own. It configures `TestBed`, so call it once in a test. */
  static create<T>(sceneGraph: Type<T>, options: NgtTestBedOptions = {}): NgtTestScene<T> {
    const errors: unknown[] = [];
    const rethrow = (): void => {
      if (errors.length > 0) throw errors.splice(0)[0];
    };
    const { fixture, canvas } = createFixture(sceneGraph, options, errors);
    const stage = fixture.debugElement.children[0].injector.get(ɵStage);
    const { store, loop, injector } = stage;
    const aim = new Aim(stage);
    const leaks = new LeakWatch();
    const look = (): void => aim.states().forEach(({ scene }) => scene && leaks.look(scene));
    afterEveryRender(look, { injector });
    TestBed.tick();
    rethrow();
    const { sceneRef } = fixture.componentInstance;
    if (!sceneRef)
      throw new Error(
        'ngt3d/testing: the canvas did not start. A `gl` factory must return its renderer at once.',
      );

    const settle = async (): Promise<void> => {
      TestBed.tick();
      // Removed elements are disposed in a microtask.
      await Promise.resolve();
      rethrow();
    };
    return {
      store,
      fixture,
      canvas,
      scene: store.snapshot.scene,
      sceneInstanceNode: getInstanceState(store.snapshot.scene) as NgtInstanceState,
      sceneGraphComponentRef: sceneRef as ComponentRef<T>,
      pointer: createPointer(canvas, aim, settle),
      fireEvent: createFireEvent(stage, settle),
      getByName: <Found>(name: string) => aim.objectNamed(name) as Found,
      toGraph: () => store.snapshot.scene.children.map(toGraphed),
      advance: async (frames, delta = 1) => {
        await settle();
        for (const seconds of deltasFor(frames, delta)) {
          stage.zone.runOutsideAngular(() => loop.runFrame(seconds, undefined, () => aim.updateMatrices()));
          await settle();
        }
      },
      whenStable: async () => {
        await settle();
        await fixture.whenStable();
        await settle();
      },
      expectNoLeaks: async ({ shared = [] } = {}) => {
        look();
        fixture.destroy();
        await settle();
        const found = leaks.finish([...shared, ...Object.values(options.loaded ?? {})]);
        if (loop.callbackCount > 0) found.push(`${loop.callbackCount} frame callback(s) never unsubscribed`);
        if (found.length === 0) return;
        const advice = 'Dispose of what a component makes; list what is meant to outlive it in `shared`.';
        throw new Error(
          `ngt3d/testing: the scene leaks:\n${found.map((leak) => `- ${leak}\n`).join('')}${advice}`,
        );
      },
      destroy: () => fixture.destroy(),
    };
  }
}

function createFixture(
  sceneGraph: Type<unknown>,
  {
    sceneGraphInputs = {},
    mockCanvasOptions = {},
    canvasConfiguration = {},
    loaded = {},
    ...metadata
  }: NgtTestBedOptions,
  errors: unknown[],
): { fixture: ComponentFixture<NgtTestCanvas>; canvas: HTMLCanvasElement } {
  const providers = [
    provideNgtRenderer(),
    { provide: ɵNGT_READY_RESULTS, useValue: loaded },
    // The renderer keeps a scene running whatever it throws, but a test must fail.
    { provide: ErrorHandler, useValue: { handleError: (error: unknown) => errors.push(error) } },
  ];
  TestBed.configureTestingModule({ ...metadata, providers: [providers, metadata.providers ?? []] });
  const fixture = TestBed.createComponent(NgtTestCanvas);
  fixture.componentRef.setInput('sceneGraph', sceneGraph);
  fixture.componentRef.setInput('sceneGraphInputs', sceneGraphInputs);
  fixture.componentRef.setInput('configuration', canvasConfiguration);
  const canvas: HTMLCanvasElement = fixture.nativeElement.querySelector('canvas');
  const { width = 1280, height = 800, beforeReturn } = mockCanvasOptions;
  fakeCanvas(canvas, width, height);
  beforeReturn?.(canvas);
  return { fixture, canvas };
}

function deltasFor(frames: number, delta: number | readonly number[]): readonly number[] {
  if (!Number.isInteger(frames) || frames < 0)
    throw new RangeError(`ngt3d/testing: cannot advance by ${frames} frames.`);
  if (typeof delta === 'number') return Array<number>(frames).fill(delta);
  if (delta.length >= frames) return delta.slice(0, frames);
  throw new RangeError(`ngt3d/testing: ${frames} frames need as many deltas, not ${delta.length}.`);
}

function toGraphed({ type, name, children }: Object3D): NgtTestGraphedObject {
  return { type, name, children: children.map(toGraphed) };
}
