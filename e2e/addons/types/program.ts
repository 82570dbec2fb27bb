// What an app may have written against angular-three's types. It is compiled, and never run.
// ngt3d refuses exactly the lines that are marked "differs", each for a row of the manual; the remedy follows each.
import { type ElementRef, inject, type Signal, signal } from '@angular/core';
import * as ngt from 'angular-three';
import type { NgtsRoundedBoxOptions } from 'angular-three-soba/abstractions';
import { NgtCanvasImpl } from 'angular-three/dom';
import { NgtTestBed } from 'angular-three/testing';
import * as THREE from 'three';
import { type GLTF, GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';

declare function take<T>(value: T): void;
declare function some<T>(): T;
type Variable<Tag extends keyof HTMLElementTagNameMap> = HTMLElementTagNameMap[Tag];
type Props<Tag extends keyof ngt.NgtThreeElements> = ngt.NgtThreeElements[Tag];

export function templateVariables(
  mesh: Variable<'ngt-mesh'>,
  material: Variable<'ngt-mesh-standard-material'>,
) {
  take<Props<'ngt-mesh-standard-material'>>(material);
  take<Props<'ngt-mesh'>>(mesh);
  take<Partial<Props<'ngt-mesh'>>>(mesh);
  take<ngt.NgtThreeElement<typeof THREE.Mesh>>(mesh);
  take<Props<'ngt-group'>>(some<Variable<'ngt-group'>>());
  take<Props<'ngt-object3D'>>(some<Variable<'ngt-object3D'>>());
  take<Props<'ngt-instanced-mesh'>>(some<Variable<'ngt-instanced-mesh'>>());
  take<Props<'ngt-points'>>(some<Variable<'ngt-points'>>());
  take<Props<'ngt-spot-light'>>(some<Variable<'ngt-spot-light'>>());
  take<Props<'ngt-perspective-camera'>>(some<Variable<'ngt-perspective-camera'>>());
  take<Props<'ngt-box-geometry'>>(some<Variable<'ngt-box-geometry'>>());
  take<Props<'ngt-buffer-geometry'>>(some<Variable<'ngt-buffer-geometry'>>());
  take<Props<'ngt-shader-material'>>(some<Variable<'ngt-shader-material'>>());
  take<Props<'ngt-texture'>>(some<Variable<'ngt-texture'>>());
  take<Props<'ngt-color'>>(some<Variable<'ngt-color'>>());
  take<Props<'ngt-primitive'>>(some<Variable<'ngt-primitive'>>());
  take<Props<'ngt-value'>>(some<Variable<'ngt-value'>>());
  mesh.addEventListener('click', (event) => take<THREE.Vector3>(event.point));
  mesh.removeEventListener('click', (event) => take<THREE.Vector3>(event.point));
  mesh.addEventListener('attached', ({ parent }) => take<THREE.Scene>(parent)); // differs: any
  mesh.addEventListener('attached', ({ parent }) => take<THREE.Scene>(parent as THREE.Scene));
}

export function properties(mesh: Props<'ngt-mesh'>) {
  interface Crate extends Partial<Props<'ngt-mesh'>> {
    weight: number;
  }
  take<Partial<Props<'ngt-mesh'>>>(some<Crate>());
  take<Partial<Props<'ngt-mesh'>>>({ position: [1, 2, 3], layers: 1, raycast: null, attach: ['a', 'b'] });
  take<Partial<Props<'ngt-mesh-basic-material'>>>({ color: [1, 0, 0] });
  take<Partial<Props<'ngt-mesh'>>>({ rotation: [0, 1, 0, 'YXZ'], quaternion: [0, 0, 0, 1] });
  take<Props<'ngt-mesh'>['position']>([1, 2, 3]);
  take<Partial<Props<'ngt-primitive'>>>({ position: 1, name: 'model' });
  mesh.addEventListener('click', () => 0); // differs: optional
  take<string>(mesh.name); // differs: optional
  take<string>(mesh.name!);

  interface Look {
    castShadow: boolean;
  }
  take<Partial<NgtsRoundedBoxOptions>>(some<Look>()); // differs: interface
  take<Partial<NgtsRoundedBoxOptions>>({ ...some<Look>() });
}

export function values(vector: Exclude<ngt.NgtVector3, number>, turn: ngt.NgtQuaternion) {
  if (!Array.isArray(vector)) take<number>(vector.x); // differs: readonly
  if (!Array.isArray(turn)) take<number>(turn.w); // differs: readonly
  if (vector instanceof THREE.Vector3) take<number>(vector.x);
  else take<THREE.Vector3>(new THREE.Vector3(...vector));
  const mutable = some<ngt.NgtMathType<THREE.Quaternion>>();
  take<number>(Array.isArray(mutable) ? mutable[3] : mutable.w);
  take<ngt.NgtVector3>(some<ngt.NgtMathType<THREE.Vector3>>());
  take<ngt.NgtColor>(some<ngt.NgtMathType<THREE.Color>>());
  take<ngt.NgtEuler>(some<ngt.NgtMathType<THREE.Euler>>());
  take<ngt.NgtColor>(['red']); // differs: colour
  take<ngt.NgtColor>('red');
  take<ngt.NgtVector3>(some<Parameters<THREE.Vector3['set']>>());
  take<ngt.NgtMatrix4>(some<Parameters<THREE.Matrix4['set']>>());
  take<Signal<THREE.Vector3>>(ngt.vector3(signal<ngt.NgtVector3>(1)));
  take<Signal<THREE.Vector2 | undefined>>(ngt.vector2(signal({ size: 1 }), 'size', true));
}

export function classes(
  Class: ngt.NgtConstructorRepresentation<THREE.Mesh>,
  Any: ngt.NgtConstructorRepresentation,
) {
  take<THREE.Mesh>(new Class(some<THREE.BufferGeometry>()));
  take<THREE.Mesh>(new Any());
  take<ngt.NgtArguments<typeof THREE.BoxGeometry>>([1, 2]);
  take<ngt.NgtArguments<THREE.Mesh>>([1, 'two']);
  take<ngt.NgtNodeEventMap>(some<ngt.NgtNodeEventMap<ngt.NgtAnyRecord>>());
  take<ngt.NgtOverwrite<{ a: 1; b: 2 }, { b: 3 }>>({ a: 1, b: 3 });
  take<ngt.NgtProperties<{ a: 1; run(): void }>>({ a: 1 });
  take<ngt.NgtElementProperties<typeof THREE.Mesh>['position']>([1, 2, 3]);
}

export function guards(value: unknown, ref: ElementRef<THREE.Mesh | undefined> | THREE.Mesh | undefined) {
  if (ngt.is.three<THREE.Mesh>(value, 'isMesh')) take<THREE.Mesh>(value);
  if (ngt.is.three<THREE.Mesh, 'isMesh'>(value, 'isMesh')) take<THREE.Mesh>(value);
  if (ngt.is.ref(value)) take<THREE.Mesh>(value.nativeElement);
  take<THREE.Mesh | undefined>(ngt.resolveRef(ref));
  take<THREE.Mesh | undefined>(ngt.resolveRef<THREE.Mesh>(ref));
  take<THREE.Mesh | undefined>(ngt.resolveRef(some<ElementRef<THREE.Mesh> | undefined>()));
  take<THREE.Mesh | null | undefined>(ngt.resolveRef(some<ElementRef<THREE.Mesh> | THREE.Mesh | null>()));
}

export function records(options: Signal<{ a: number; b: string }>) {
  take<Signal<number>>(ngt.pick(options, 'a'));
  take<Signal<{ b: string }>>(ngt.omit(options, ['a']));
  take<Signal<{ a: number }>>(ngt.merge(options, { a: 1 }, 'backfill'));
  const state = ngt.signalState({ count: 0, size: { width: 1 } });
  const double: ngt.PartialStateUpdater<{ count: number }> = ({ count }) => ({ count: count * 2 });
  state.update({ count: 1 }, double);
  take<Signal<number>>(state.size.width);
}

export function instances(mesh: THREE.Mesh) {
  const state = ngt.getInstanceState<THREE.Mesh>(mesh)!;
  take<ngt.NgtInstanceState<THREE.Mesh>>(state);
  take<THREE.Mesh>(state.object);
  take<THREE.Vector3>(state.objects()[0]['position']);
  take<THREE.Object3D>(state.parent() as unknown as THREE.Object3D);
  take(state.hierarchyStore); // differs: internals
  take<THREE.Mesh>(ngt.applyProps(mesh, { position: 1 }));
  take<THREE.Mesh>(ngt.prepare(mesh, 'ngt-mesh'));
  take<ngt.NgtAttachable>(
    ngt.createAttachFunction<THREE.Fog, THREE.Scene>(({ parent, child }) => void (parent.fog = child)),
  );
  take<string>(some<ngt.NgtAfterAttach>().node['anything']); // differs: any
  take<THREE.Material>(some<ngt.NgtAfterAttach<THREE.Material>>().node);
  take<THREE.Mesh>(some<ngt.NgtBeforeRenderEvent<THREE.Mesh>>().object);
  ngt.dispose(some<ngt.NgtDisposable>());
}

export function canvas() {
  const store = ngt.injectStore();
  const { camera, viewport, events, internal, size } = store.snapshot;
  take<number>(viewport.getCurrentViewport(camera, [0, 0, 0], size).width);
  take<ngt.NgtEventManager<HTMLElement>>(events);
  take<ngt.NgtFilterFunction | undefined>(events.filter);
  take<HTMLElement>(events.connected); // differs: any
  take<HTMLElement>(events.connected as HTMLElement);
  take<ngt.NgtXRManager>(store.xr());
  take<ngt.NgtCameraLike>(store.camera());
  take<ngt.NgtInternalState>(internal);
  take(internal.interaction); // differs: internals
  store.update({ camera: new THREE.PerspectiveCamera() });
  store.snapshot.setEvents({
    compute: (event, root, previous) => take([event.offsetX, root.pointer(), previous]),
  });
  ngt.beforeRender(some<ngt.NgtBeforeRenderRecord['callback']>(), { priority: () => 1 });
  ngt.addEffect(some<ngt.NgtGlobalRenderCallback>());
  ngt.flushGlobalEffects(some<ngt.NgtGlobalEffectType>(), 0);
  take<number>(ngt.makeDpr([1, 2], window));
  take<ngt.NgtState>(some<Parameters<Parameters<NgtCanvasImpl['created']['subscribe']>[0]>[0]>());
  take(inject(NgtCanvasImpl).pointerMissed);
  take<boolean>(inject(ngt.NgtPortalImpl).portalRendered());
  take<number>(inject(ngt.NgtPortalAutoRender).renderPriority());
  take<Partial<ngt.NgtPortalState>>({ size, events: { priority: 2 } });

  take<ngt.NgtGLOptions>(undefined); // differs: optional
  take<ngt.NgtGLOptions>({ antialias: false, toneMapping: THREE.NoToneMapping });
  take<ngt.NgtGLOptions>(some<THREE.WebGLRendererParameters>());
  take<ngt.NgtGLOptions>((defaults: ngt.NgtGLDefaultOptions) => new THREE.WebGLRenderer(defaults));
  take<ngt.NgtGLOptions>((defaults) => new THREE.WebGLRenderer({ ...defaults, stencil: defaults.stencil }));
  take<ngt.NgtCanvasOptions>({
    scene: some<Partial<THREE.Scene>>(),
    raycaster: some<Partial<THREE.Raycaster>>(),
  });
  take<ngt.NgtCanvasOptions>({
    raycaster: new THREE.Raycaster(),
    camera: { position: [0, 0, 1], zoom: 2, left: 1 },
  });
  take<ngt.NgtCanvasOptions>({ camera: new THREE.OrthographicCamera(), dpr: [1, 2] });
  take<ngt.NgtCanvasOptions>({ events: () => some<ngt.NgtEventManager<HTMLElement>>() });
  some<ngt.NgtRendererLike>().dispose?.();
  take<ngt.NgtRendererFactory2Options>({ verbose: true });
}

export function events(event: ngt.NgtThreeEvent<PointerEvent>, mesh: Signal<ElementRef<THREE.Mesh>>) {
  take<ngt.NgtIntersectionEvent<PointerEvent>>(event);
  take<number[]>([event.pointerId, event.delta, event.distance, event.clientX]);
  (event.target as HTMLElement).setPointerCapture(event.pointerId);
  take<EventTarget | null>(event.target); // differs: target
  take<EventTarget | null>(event.nativeEvent.target);
  take<ngt.NgtThreeEvent<MouseEvent>>(event);
  take<ngt.NgtThreeEvent<MouseEvent>>(some<ngt.NgtObject3DEventsMap['click']>());
  ngt.objectEvents(mesh, { click: ({ point }) => take<THREE.Vector3>(point) });
  ngt.elementEvents(mesh, {
    created: (object) => take<THREE.Mesh>(object),
    added: (added: ngt.ThreeAddedEvent) => take<'added'>(added.type),
    childadded: (added: ngt.ThreeChildAddedEvent) => take<THREE.Mesh>(added.child),
    disposed: (disposed: ngt.ThreeDisposeEvent) => take<THREE.Mesh>(disposed.target),
  });
  inject(ngt.NgtObjectEvents).events.set(mesh);
  inject(ngt.NgtElementEvents).events.set(mesh);
}

export function loading(urls: string[]) {
  const model = ngt.loaderResource(
    () => GLTFLoader,
    () => 'a.glb',
    { extensions: (loader) => loader.setPath('/') },
  );
  take<THREE.Object3D | undefined>(model.value()?.scene);
  take<THREE.Mesh | undefined>(model.value()?.meshes['a']);
  take<GLTF['animations'] | undefined>(model.value()?.['animations']);
  take<THREE.Texture[] | undefined>(
    ngt
      .loaderResource(
        () => THREE.TextureLoader,
        () => urls,
      )
      .value(),
  );
  take<THREE.Texture | undefined>(
    ngt
      .loaderResource(
        () => THREE.TextureLoader,
        () => ({ map: 'a' }),
      )
      .value()?.map,
  );
  take<THREE.Texture | null>(
    ngt.injectLoader(
      () => THREE.TextureLoader,
      () => 'a',
    )(),
  );
  ngt.loaderResource<GLTF, string, typeof GLTFLoader>(() => GLTFLoader, signal('a')); // differs: loader
  ngt.loaderResource(() => GLTFLoader, signal('a'));
  ngt.loaderResource(some<() => ngt.NgtLoaderProto<THREE.Texture>>(), () => 'a');
  ngt.injectLoader.preload(
    () => GLTFLoader,
    () => 'a',
    undefined,
    (data) => take(data),
  );
  take<ngt.NgtInjectedLoader>(ngt.injectLoader);
  take<Promise<GLTF>>(some<ngt.NgtLoader<GLTF>>().loadAsync('a')); // differs: loader
  take<Promise<GLTF>>(some<THREE.Loader<GLTF>>().loadAsync('a'));
  take<GLTF>(some<ngt.NgtLoaderReturnType<GLTF, typeof GLTFLoader>>());
  take<GLTF[]>(some<ngt.NgtLoaderResults<string[], GLTF>>());
  take<ngt.NgtObjectMap>(some<ngt.NgtBranchingReturn<GLTF, ngt.NgtGLTFLike, ngt.NgtObjectMap>>());
  take(some<ngt.NgtObjectMap>()['scene']); // differs: any
  take(some<ngt.NgtObjectMap & ngt.NgtGLTFLike>().scene);
}

export async function tests(Scene: new () => object) {
  const { scene, fireEvent, advance, toGraph, sceneInstanceNode } = NgtTestBed.create(Scene, {
    mockCanvasOptions: { width: 10 },
    canvasConfiguration: { shadows: true },
  });
  await fireEvent(scene.children[0] as ngt.NgtInstanceNode<THREE.Mesh>, 'click', { x: 1 });
  await fireEvent(sceneInstanceNode.objects()[0], 'click');
  await advance(2, [1, 2]);
  take<string>(toGraph()[0].name);
}
