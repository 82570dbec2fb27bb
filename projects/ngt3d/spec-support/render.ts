import { NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  ErrorHandler,
  type Provider,
  type EnvironmentProviders,
  type Type,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { extend, NgtArgs, NgtCanvas, NgtCanvasImpl, NgtParent, NgtPortal, provideNgtRenderer } from 'ngt3d';
import { ɵSceneRenderer } from 'ngt3d/renderer';
import * as THREE from 'three';

/** Which of the two ways of writing an element this run uses. */
const TYPED = 'TYPED_ELEMENTS' in globalThis;
// Loading the typed elements puts their classes in the catalogue, which a run with `extend` must not rely on.
const ELEMENTS = TYPED ? jest.requireActual('ngt3d/elements').NGT_ELEMENTS : [NgtArgs, NgtParent];
if (!TYPED) extend(THREE);

// Unlike the compiler, Angular's run-time check lets any binding on an object through.
beforeEach(() => {
  if (!TYPED) return;
  const { prototype } = ɵSceneRenderer;
  const { setProperty } = prototype;
  jest.spyOn(prototype, 'setProperty').mockImplementation(function (this: unknown, handle, name, value) {
    if (!(handle instanceof Node)) console.error(`[${name}] is no input.`);
    setProperty.call(this, handle, name, value);
  });
});

/** Binds a path that no typed element has an input for. */
export function bindPath(path: string, expression: string) {
  return TYPED ? `[parameters]="{ '${path}': ${expression} }"` : `[${path}]="${expression}"`;
}

type Members = object | (() => object | void);

interface Options {
  imports?: any[];
  /** Attributes and bindings for `<ngt-canvas>`, which see the same members as the scene. */
  canvas?: string;
  providers?: (Provider | EnvironmentProviders)[];
}

const COMMON = [ELEMENTS, NgtPortal, NgTemplateOutlet, NgComponentOutlet];
let defined = 0;

/** Defines an OnPush component. A function for its `members` runs in its constructor. */
export function component(
  selector: string,
  template: string,
  members: Members = {},
  imports: any[] = [],
): Type<any> {
  class Scene {
    constructor() {
      Object.assign(this, typeof members === 'function' ? members() : members);
    }
  }
  return Component({
    selector,
    template,
    imports: [...COMMON, ...imports],
    schemas: TYPED ? [] : [CUSTOM_ELEMENTS_SCHEMA],
    changeDetection: ChangeDetectionStrategy.OnPush,
    // Angular warns of two components that look alike.
    host: { [`data-component-${defined++}`]: '' },
  })(Scene);
}

/** A renderer that draws nothing. */
export function fakeRenderer() {
  return {
    render: jest.fn((scene: THREE.Scene, camera: THREE.Camera) => {
      scene.updateMatrixWorld();
      camera.updateMatrixWorld();
    }),
    clearDepth: jest.fn(),
    setSize: jest.fn(),
    setPixelRatio: jest.fn(),
    shadowMap: { enabled: false, type: THREE.PCFShadowMap },
    toneMapping: THREE.NoToneMapping,
    outputColorSpace: THREE.SRGBColorSpace,
    autoClear: true,
  };
}

/** Sets up an app with the renderer, and gives the list that its `ErrorHandler` fills. */
export function configure(providers: Options['providers'] = [provideNgtRenderer()]) {
  const errors: Error[] = [];
  TestBed.configureTestingModule({
    rethrowApplicationErrors: false,
    providers: [
      { provide: ErrorHandler, useValue: { handleError: (error: Error) => errors.push(error) } },
      ...providers,
    ],
  });
  reported.push(errors);
  return errors;
}

let reported: Error[][] = [];
afterEach(() => {
  const unclaimed = reported.flat();
  reported = [];
  expect(unclaimed).toEqual([]);
});

/** Lets change detection run, and then the microtasks that it leaves. */
export async function stable(fixture: { whenStable(): Promise<unknown> }) {
  await fixture.whenStable();
  await Promise.resolve();
}

/** Shows a component in a canvas of its own, in the app that `configure` has set up. */
export async function show(content: Type<unknown>, canvas = '', members: Members = {}) {
  const gl = fakeRenderer();
  const frameloop = /frameloop/.test(canvas) ? '' : 'frameloop="never"';
  const Page = component(
    'app-page',
    `<ngt-canvas [gl]="gl" ${frameloop} ${canvas}><ng-container *canvasContent [ngComponentOutlet]="content" /></ngt-canvas>`,
    { ...(typeof members === 'function' ? {} : members), gl, content },
    [NgtCanvas],
  );
  const fixture = TestBed.createComponent(Page);
  fixture.autoDetectChanges();
  await stable(fixture);
  const { store } = fixture.debugElement.children[0].injector.get(NgtCanvasImpl);
  const { scene } = store.snapshot;
  return {
    fixture,
    store,
    scene,
    gl,
    /** Makes a change, and waits until the scene shows it. */
    change: async (action: () => unknown = () => undefined) => {
      action();
      await stable(fixture);
    },
    /** The object with this name. */
    get: (name: string): any => scene.getObjectByName(name),
    /** Runs a frame, `seconds` after the last one. */
    frame: (seconds = 0) => store.snapshot.advance(store.snapshot.clock.elapsedTime + seconds),
  };
}

/** Renders a template as the scene of a canvas that draws nothing. */
export async function render(template: string, members: Members = {}, options: Options = {}) {
  const errors = configure([provideNgtRenderer(), ...(options.providers ?? [])]);
  const shown = await show(
    component('app-scene', template, members, options.imports),
    options.canvas,
    members,
  );
  /** The messages that have reached the `ErrorHandler`, which no longer fail the test. */
  const takeErrors = () => errors.splice(0).map((error) => error.message);
  return { ...shown, takeErrors };
}

/** The names of an object's children. */
export function names(parent: THREE.Object3D) {
  return parent.children.map((child) => child.name);
}

/** Counts an object's `dispose` events. */
export function disposals(object: any) {
  const listener = jest.fn();
  object.addEventListener('dispose', listener);
  return listener;
}
