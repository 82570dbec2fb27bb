// The paths that the compiler lets a transition name. A directive cannot know its element's type, so these are
// the paths of any element.
import type { NgtValue } from 'ngt3d';
import type * as THREE from 'three';
import type { NgtTiming } from './timing';

/**
 * Properties that three's own classes lack: those of the extras and the effects, and any that you add.
 * @example
 * declare module 'ngt3d/motion' { interface NgtMotionProperties { waveHeight: number } }
 */
export interface NgtMotionProperties {
  target: THREE.Vector3;
  fontSize: number;
  fillOpacity: number;
  letterSpacing: number;
  outlineWidth: number;
  outlineColor: THREE.Color;
  outlineOpacity: number;
  strokeWidth: number;
  strokeColor: THREE.Color;
  dashOffset: number;
  cellColor: THREE.Color;
  cellSize: number;
  sectionColor: THREE.Color;
  sectionSize: number;
  fadeDistance: number;
  sunPosition: THREE.Vector3;
  radius: number;
  threshold: number;
  hiddenOpacity: number;
  range: number;
  blur: number;
  exposure: number;
  temperature: number;
  tint: number;
  hue: number;
  saturation: number;
  contrast: number;
}

type Materials =
  | THREE.MeshPhysicalMaterial
  | THREE.MeshPhongMaterial
  | THREE.PointsMaterial
  | THREE.LineDashedMaterial
  | THREE.SpriteMaterial;
type Cameras = THREE.PerspectiveCamera | THREE.OrthographicCamera;
type Lights = THREE.SpotLight | THREE.HemisphereLight | THREE.RectAreaLight;
type Others = THREE.Scene | THREE.Sprite | THREE.InstancedMesh | THREE.Texture | THREE.Fog | THREE.FogExp2;

type Axis<Value> = Value extends THREE.Color
  ? 'r' | 'g' | 'b'
  : Value extends THREE.Quaternion
    ? never
    : Value extends { x: number }
      ? keyof Value & ('x' | 'y' | 'z' | 'w')
      : never;

/** A constant such as `side` has a narrower type than `number`, and so drops out. */
type Entry<Path extends string, Value> = number extends Value
  ? [Path, number]
  : Value extends THREE.Color | THREE.Euler | THREE.Quaternion | THREE.Vector2 | THREE.Vector3 | THREE.Vector4
    ? [Path, NgtValue<Value>] | [`${Path}.${Axis<Value>}`, number]
    : never;

/** A pair of a path and its value, for each property of each of these types that can glide. */
type EntriesOf<T, Prefix extends string = ''> = T extends unknown
  ? {
      [Key in Exclude<keyof T & string, NoPath>]: unknown extends T[Key]
        ? never
        : Entry<`${Prefix}${Key}`, T[Key]>;
    }[Exclude<keyof T & string, NoPath>]
  : never;

type NoPath = 'id' | 'version' | keyof NgtTiming | `_${string}`;

type Entries =
  | EntriesOf<Materials | Cameras | Lights | Others | THREE.Color | THREE.Vector4 | NgtMotionProperties>
  | EntriesOf<Materials, 'material.'>
  | EntriesOf<THREE.Texture, 'map.' | 'material.map.'>
  | EntriesOf<THREE.Fog | THREE.FogExp2, 'fog.'>
  | EntriesOf<THREE.Object3D, 'target.'>
  | [`morphTargetInfluences.${number}`, number];

/** What lies below these is not known before run time. */
type Open =
  | 'uniforms'
  | 'userData'
  | 'children'
  | 'shadow'
  | 'drawRange'
  | 'material.uniforms'
  | 'material.userData'
  | `material.${number}`;

/** The values that an element enters from or leaves to, by path. */
export type NgtMotionValues = { readonly [Pair in Entries as Pair[0]]?: Pair[1] } & Readonly<
  Record<`${Open}.${string}`, unknown>
>;

/** A key of a transition. It covers the paths below it. */
export type NgtMotionPath =
  | Entries[0]
  | Open
  | `${Open}.${string}`
  | 'material'
  | 'map'
  | 'material.map'
  | 'fog'
  | 'morphTargetInfluences';

/**
 * What `transition` takes. Options at the top are for every binding, and those under a path for that one.
 * With paths alone, only those glide. `true` is the default spring, and `false` a jump.
 */
export type NgtTransitionOptions = NgtTiming & {
  readonly [Path in NgtMotionPath]?: NgtTiming | boolean;
};
