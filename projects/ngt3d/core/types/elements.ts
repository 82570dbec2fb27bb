import type * as THREE from 'three';
import type { NgtPointerEventMap } from './events';
import type { Misspelt } from './misspelling';
import type { SignalState } from './signal-state';
import type { NgtRenderState, NgtState } from './state';
import type { DottedPaths, Loose, NgtConstructorRepresentation, NgtParameters } from './values';

/** Joins `child` to `parent` in a way of your own, and may return what undoes it. */
export type NgtAttachFunction<Child = Loose, Parent = Loose> = (
  parent: Parent,
  child: Child,
  store: SignalState<NgtState>,
) => void | (() => void);

/** What `attach` takes: a dotted path, its parts, a function, or `'none'`. */
export type NgtAttachable<Child = Loose, Parent = Loose> =
  string | readonly (string | number)[] | NgtAttachFunction<Child, Parent>;

/** The event of `(attached)`. */
export interface NgtAfterAttach<Child = THREE.Object3D, Parent = THREE.Object3D> {
  parent: Parent;
  node: Child;
}

/** The event of `(beforeRender)`. */
export interface NgtBeforeRenderEvent<T = THREE.Object3D> {
  state: NgtRenderState;
  object: T;
}

/** The event of `(focus)` and `(blur)`. */
export interface NgtFocusEvent<T = THREE.Object3D> extends THREE.Event<'focus' | 'blur', T> {
  nativeEvent: FocusEvent;
}

/** The events of an element for a `T`, apart from the pointer's. */
export interface NgtLifecycleEventMap<T> {
  created: T;
  attached: NgtAfterAttach<T>;
  updated: T;
  beforeRender: NgtBeforeRenderEvent<T>;
  added: THREE.Event<'added', T>;
  removed: THREE.Event<'removed', T>;
  childadded: THREE.Event<'childadded', T> & { child: THREE.Object3D };
  childremoved: THREE.Event<'childremoved', T> & { child: THREE.Object3D };
  disposed: THREE.Event<'dispose', T>;
  change: THREE.Event<'change', T>;
}

type PickableEventMap<T> = NgtPointerEventMap & Record<'focus' | 'blur', NgtFocusEvent<T>>;

/** The names that two of the events had before angular-three 2. */
interface OlderEventMap<T> {
  afterAttach: NgtAfterAttach<T>;
  afterUpdate: T;
}

type EventMap<T> = NgtLifecycleEventMap<T> &
  OlderEventMap<T> &
  (T extends { isObject3D: true } ? PickableEventMap<T> : unknown);

/**
 * The type of a template variable on an element for a `T`. Angular checks `(event)` as a call of
 * `addEventListener`, so the element's events are overloads of that.
 */
export type NgtElement<T> = Listenable<T> & T & Misspelt<EventMap<T>>;

interface Listenable<T> {
  addEventListener<Name extends keyof EventMap<T>>(
    name: Name,
    listener: (event: EventMap<T>[Name]) => unknown,
  ): void;
}

/** The same in a template, where it also passes for what the element takes, and so for `NgtThreeElements[tag]`. */
type Variable<T> = NgtElement<T> &
  DottedPaths & { removeEventListener: Listenable<T>['addEventListener'] } & {
    // Objects have an `attach` of their own, and geometries have `parameters`.
    [Key in keyof T & keyof Settings<T>]: Settings<T>[Key];
  };

interface Settings<T> {
  attach: NgtAttachFunction<T>;
  parameters: NgtParameters<T>;
}

type PropertiesFor<T> = NgtParameters<
  Omit<T, 'addEventListener' | 'attach' | 'dispose' | 'parameters' | 'raycast'>
> &
  Partial<Listenable<T>> & {
    attach?: NgtAttachable<T>;
    dispose?: (() => void) | null;
    parameters?: NgtParameters<T>;
    raycast?: THREE.Object3D['raycast'] | null;
  };

/** What the element of a class takes, as one record: the type for a component's `options` input. */
export type NgtThreeElement<Class extends NgtConstructorRepresentation> = PropertiesFor<InstanceType<Class>>;

/** The same for each of three's classes, by tag: `NgtThreeElements['ngt-mesh']`. */
export interface NgtThreeElements extends ThreeProperties {
  'ngt-primitive': PropertiesFor<THREE.Object3D>;
  'ngt-value': { rawValue?: unknown; attach?: NgtAttachable };
}

type Three = typeof THREE;
type IsLower<Char extends string> = Char extends Uppercase<Char> ? false : true;
type StartsLower<Text> = Text extends `${infer Char}${string}` ? IsLower<Char> : false;

/** A capital begins a word after a small letter, or between a digit and a small letter. */
type BeginsWord<Before extends string, Char extends string, Rest> =
  Char extends Lowercase<Char> ? false : Before extends `${number}` ? StartsLower<Rest> : IsLower<Before>;

type Tag<
  Name,
  Before extends string = 'a',
  Done extends string = 'ngt',
> = Name extends `${infer Char}${infer Rest}`
  ? Tag<
      Rest,
      Char,
      BeginsWord<Before, Char, Rest> extends true ? `${Done}-${Lowercase<Char>}` : `${Done}${Char}`
    >
  : Done;

type ThreeObjects = {
  [
    Name in keyof Three as Three[Name] extends new (...args: never[]) => object ? Tag<Name> : never
  ]: DefaultInstance<Name>;
};
type ThreeTags = { [Name in keyof ThreeObjects]: Variable<ThreeObjects[Name]> };
type ThreeProperties = { [Name in keyof ThreeObjects]: PropertiesFor<ThreeObjects[Name]> };

/** `InstanceType` would give a generic class its constraints, so that a mesh's `material` had no members. */
type DefaultInstance<Name extends keyof Three> = Name extends keyof GenericDefaults
  ? GenericDefaults[Name]
  : Three[Name] extends new (...args: never[]) => infer T
    ? T
    : never;

interface GenericDefaults {
  Object3D: THREE.Object3D;
  Group: THREE.Group;
  Scene: THREE.Scene;
  Mesh: THREE.Mesh;
  InstancedMesh: THREE.InstancedMesh;
  SkinnedMesh: THREE.SkinnedMesh;
  Line: THREE.Line;
  LineLoop: THREE.LineLoop;
  LineSegments: THREE.LineSegments;
  Points: THREE.Points;
  BufferGeometry: THREE.BufferGeometry;
}

declare global {
  // For the tag of a class that only `extend` knows.
  interface HTMLElementEventMap extends Omit<NgtLifecycleEventMap<Loose>, 'change'>, OlderEventMap<Loose> {
    pointermissed: MouseEvent;
  }

  interface HTMLElementTagNameMap extends ThreeTags {
    'ngt-primitive': Variable<THREE.Object3D>;
    'ngt-value': NgtElement<object> & NgtThreeElements['ngt-value'];
  }
}
