import type { GltfJson, GltfPrimitive } from './gltf-file';

/** three follows child nodes by recursion. */
const MOST_LEVELS = 1000;
/** An accessor with no data stands for zeros, so a tiny file can ask for any number of them. */
const MOST_EMPTY_VERTICES = 1_000_000;
const MOST_EMPTY_BYTES = 2 ** 30;

const COMPONENTS: Record<string, number | undefined> = {
  VEC2: 2,
  VEC3: 3,
  VEC4: 4,
  MAT2: 4,
  MAT3: 9,
  MAT4: 16,
};
const COMPONENT_BYTES: Record<number, number | undefined> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2 };

type Accessor = NonNullable<GltfJson['accessors']>[number];

const damaged = (cause: string): Error => new Error(`it is damaged: ${cause}`);
const listOf = <T>(value: T[] | undefined): T[] => (Array.isArray(value) ? value : []);

function entry<T>(list: T[] | undefined, index: number, what: string): T {
  const found = listOf(list)[index];
  if (!found) throw damaged(`it refers to ${what} ${index}, which it does not have`);
  return found;
}

/** Refuses a document that would overflow the stack of three's parser, or fill the memory with nothing. */
export function checkStructure(json: GltfJson): void {
  const nodes = [...checkNodes(json)].map((index) => entry(json.nodes, index, 'node'));
  const meshes = new Set(nodes.flatMap(({ mesh }) => mesh ?? []));
  const primitives = [...meshes].flatMap((index) => listOf(entry(json.meshes, index, 'mesh').primitives));
  const used = new Set(primitives.flatMap((primitive) => accessorsOf(primitive)));
  for (const { samplers, channels } of listOf(json.animations)) {
    for (const { sampler, target } of listOf(channels)) {
      if (target?.node === undefined) continue;
      const { input, output } = entry(samplers, sampler, 'sampler');
      used.add(input).add(output);
    }
  }

  let emptyBytes = 0;
  for (const index of used) {
    const accessor = entry(json.accessors, index, 'accessor');
    if (accessor.bufferView === undefined) emptyBytes += accessor.count * bytesOfOne(accessor);
    else checkData(json, accessor, index);
  }
  const instances = nodes.flatMap(({ extensions }) =>
    Object.values(extensions?.EXT_mesh_gpu_instancing?.attributes ?? {}),
  );
  const emptyVertices = primitives
    .flatMap(({ attributes, indices }) => [attributes?.['POSITION'] ?? -1, indices ?? -1])
    .filter((index) => used.has(index))
    .concat(instances)
    .map((index) => entry(json.accessors, index, 'accessor'))
    .reduce(
      (sum, { bufferView, count, sparse }) =>
        sum + (bufferView === undefined ? count - (sparse?.count ?? 0) : 0),
      0,
    );
  if (emptyVertices > MOST_EMPTY_VERTICES)
    throw damaged(`it declares ${emptyVertices} vertices or instances that are in no buffer`);
  if (emptyBytes > MOST_EMPTY_BYTES)
    throw damaged(`it declares ${emptyBytes} bytes of values that are in no buffer`);
}

/** Gives the nodes that the parser will load. */
function checkNodes({ nodes, scenes, animations }: GltfJson): Iterable<number> {
  const heights = new Map<number, number>();
  const above = new Set<number>();
  const heightOf = (index: number): number => {
    if (above.has(index)) throw damaged(`its nodes form a cycle, in which node ${index} is within itself`);
    let height = heights.get(index) ?? 1;
    if (above.size + height > MOST_LEVELS)
      throw new Error(`its nodes are nested more than ${MOST_LEVELS} deep`);
    if (heights.has(index)) return height;
    above.add(index);
    for (const child of listOf(entry(nodes, index, 'node').children))
      height = Math.max(height, 1 + heightOf(child));
    above.delete(index);
    heights.set(index, height);
    return height;
  };
  for (const scene of listOf(scenes)) listOf(scene.nodes).forEach(heightOf);
  for (const { channels } of listOf(animations))
    for (const { target } of listOf(channels)) if (target?.node !== undefined) heightOf(target.node);
  return heights.keys();
}

/** Without those that a decoder such as Draco's fills, which it does from a view that its extension names. */
function accessorsOf({ attributes = {}, indices, targets, extensions = {} }: GltfPrimitive): number[] {
  const decoded = Object.values(extensions).some((extension) => extension?.bufferView !== undefined);
  const own = decoded ? [] : [...Object.values(attributes), ...(indices === undefined ? [] : [indices])];
  return [...own, ...listOf(targets).flatMap((target) => Object.values(target))];
}

function bytesOfOne({ type, componentType }: Accessor): number {
  return (COMPONENTS[type] ?? 1) * (COMPONENT_BYTES[componentType] ?? 4);
}

function checkData(json: GltfJson, accessor: Accessor, index: number): void {
  const { bufferView = -1, byteOffset = 0, count } = accessor;
  const view = entry(json.bufferViews, bufferView, 'buffer view');
  // Such a view is decoded from other bytes.
  if (view.extensions) return;
  entry(json.buffers, view.buffer, 'buffer');
  const needed = byteOffset + (count - 1) * (view.byteStride || bytesOfOne(accessor)) + bytesOfOne(accessor);
  if (needed > view.byteLength)
    throw damaged(
      `the ${count} values of accessor ${index} need ${needed} bytes, and it has ${view.byteLength}`,
    );
}
