import { refusal } from '../refusal';
import type { GltfDocument, GltfNode, GltfPrimitive } from './document';
import { keyMaker } from './names';

/** One element of the template, and the part of the loaded model that it stands for. */
export interface Part {
  key: string;
  address: string | number | [node: string | number, primitive: number];
  /** The class of the part in three. */
  type: string;
  /** `primitive` shows the part itself, where no element could be made equal to it. */
  tag: string;
  /** The properties that are taken from the part. */
  bound: string[];
  /** The properties that are written as numbers. */
  numbers: Record<string, number[]>;
  children: Part[];
}

/** What a component needs to know of a model. */
export interface Outline {
  roots: Part[];
  clips: string[];
}

/** By the `mode` of a primitive. The rest are triangles. */
const DRAWN_AS = [
  { type: 'Points', tag: 'points' },
  { type: 'LineSegments', tag: 'line-segments' },
  { type: 'LineLoop', tag: 'line-loop' },
  { type: 'Line', tag: 'line' },
];
/** As in the loader of the extras. */
const MOST_LEVELS = 1000;
const TRANSFORM = [
  ['translation', 'position', [0, 0, 0]],
  ['rotation', 'quaternion', [0, 0, 0, 1]],
  ['scale', 'scale', [1, 1, 1]],
] as const;

/** Foresees what three's loader makes of a document's default scene. */
export function outlineOf(document: GltfDocument, file: string): Outline {
  const damaged = (cause: string): Error => refusal(`${file} is damaged: ${cause}.`, 'Export it again.');
  const list = <T>(value: T[] | undefined, what: string): T[] => {
    if (value !== undefined && (!Array.isArray(value) || value.includes(null as T)))
      throw damaged(`its ${what} are not a list`);
    return value ?? [];
  };
  const scene = list(document.scenes, 'scenes')[document.scene ?? 0];
  if (!scene) throw refusal(`${file} has no scene.`, 'Export it again, with the objects to show.');
  const nodes = list(document.nodes, 'nodes');
  const joints = new Set(list(document.skins, 'skins').flatMap((skin) => list(skin.joints, 'joints')));
  const skinnedMeshes = new Set(nodes.filter(({ skin }) => skin !== undefined).map(({ mesh }) => mesh));
  const nameCounts = new Map<unknown, number>();
  for (const { name } of nodes) nameCounts.set(name, (nameCounts.get(name) ?? 0) + 1);
  const keyFor = keyMaker();
  const seen = new Set<number>();

  const partFor = (index: number, parent?: GltfNode, level = 1): Part => {
    if (level > MOST_LEVELS) throw damaged(`its nodes are nested more than ${MOST_LEVELS} deep`);
    const node = Number.isInteger(index) ? nodes[index] : undefined;
    if (!node) throw damaged(`it refers to node ${JSON.stringify(index)}, which it does not have`);
    if (seen.has(index)) throw damaged(`node ${index} is in the scene twice, or within itself`);
    seen.add(index);
    const mesh = node.mesh === undefined ? {} : list(document.meshes, 'meshes')[node.mesh];
    if (!mesh) throw damaged(`node ${index} refers to a mesh that it does not have`);
    const primitives = list(mesh.primitives, 'primitives');

    const name = textOf(node.name);
    const key = keyFor(name || textOf(mesh.name), `node${index}`);
    const address = name && nameCounts.get(name) === 1 ? name : index;
    const skinned = node.skin !== undefined;
    const drawn = (primitive: GltfPrimitive, at: number): Part => ({
      ...shapeOf(primitive, skinned),
      key: keyFor(`${key} ${at}`, key),
      address: [address, at],
      numbers: {},
      children: [],
    });
    const pivoted = [node, parent].some((one) => one?.extras?.pivot !== undefined);
    const special = node.camera !== undefined || Object.keys(node.extensions ?? {}).length > 0 || pivoted;
    // three gives a mesh a skin wherever it is used, if one node does.
    const whole =
      joints.has(index) || special || (!skinned && skinnedMeshes.has(node.mesh) && primitives.length > 0);

    let part: Part = {
      key,
      address,
      type: 'Object3D',
      tag: 'group',
      bound: ['name', 'userData'],
      numbers: {},
      children: [],
    };
    if (whole) part = { ...part, type: joints.has(index) ? 'Bone' : 'Object3D', tag: 'primitive', bound: [] };
    else if (primitives.length === 1) part = { ...part, ...shapeOf(primitives[0], skinned) };
    else part.children = primitives.map(drawn);

    if (!whole) {
      if (node.matrix) part.bound.push('position', 'quaternion', 'scale');
      else part.numbers = transformOf(node, () => damaged(`the transform of node ${index} is not numbers`));
    }
    part.children.push(...list(node.children, 'children').map((child) => partFor(child, node, level + 1)));
    return part;
  };

  const clips = list(document.animations, 'animations').map(
    ({ name }, at) => textOf(name) || `animation_${at}`,
  );
  return { roots: list(scene.nodes, 'nodes').map((index) => partFor(index)), clips: [...new Set(clips)] };
}

/** A part and all below it, in the order of the template. */
export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => [part, ...allParts(part.children)]);
}

function shapeOf(primitive: GltfPrimitive, skinned: boolean): Pick<Part, 'type' | 'tag' | 'bound'> {
  const { mode = 4, attributes = {}, targets = [] } = primitive;
  const morphs = targets.length > 0 ? ['morphTargetInfluences', 'morphTargetDictionary'] : [];
  const bound = ['name', 'userData', 'geometry', 'material', ...morphs];
  if (Object.hasOwn(DRAWN_AS, mode) && typeof mode === 'number') return { ...DRAWN_AS[mode], bound };
  return skinned && attributes['JOINTS_0'] !== undefined && attributes['WEIGHTS_0'] !== undefined
    ? { type: 'SkinnedMesh', tag: 'skinned-mesh', bound: [...bound, 'skeleton'] }
    : { type: 'Mesh', tag: 'mesh', bound };
}

function transformOf(node: GltfNode, damaged: () => Error): Record<string, number[]> {
  const numbers: Record<string, number[]> = {};
  for (const [field, property, neutral] of TRANSFORM) {
    const value = node[field] ?? neutral;
    if (!Array.isArray(value) || value.length !== neutral.length || !value.every(Number.isFinite))
      throw damaged();
    if (value.some((number, at) => number !== neutral[at])) numbers[property] = value.map(shortened);
  }
  return numbers;
}

/** Exporters write a 32-bit float with 17 digits. This gives the fewest that mean the same. */
function shortened(number: number): number {
  if (Math.fround(number) !== number) return number;
  const candidates = Array.from({ length: 9 }, (_, at) => Number(number.toPrecision(at + 1)));
  return candidates.find((candidate) => Math.fround(candidate) === number) ?? number;
}

function textOf(name: unknown): string {
  return typeof name === 'string' ? name : '';
}
