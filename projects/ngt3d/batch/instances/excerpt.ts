import { type InstancedBufferAttribute, InstancedMesh } from 'three';
import { addSpan, Changes, createAttribute } from './changes';
import type { Region } from './region';

/** The attributes that have numbers for each instance. */
export type Channel = 'instanceMatrix' | 'instanceColor';

const CHANNELS: readonly Channel[] = ['instanceMatrix', 'instanceColor'];

/** A copy of the instances of a mesh that lie in a region. They keep their order, on which the picture may depend. */
export class Excerpt {
  readonly mesh: InstancedMesh;
  /** Null once it is out of date. */
  region: Region | null = null;
  size = 0;
  /** For each of its instances, the index in the whole. */
  private readonly indices: Uint32Array;

  constructor(
    private readonly whole: InstancedMesh,
    readonly capacity: number,
  ) {
    this.indices = new Uint32Array(capacity);
    const mesh = (this.mesh = new InstancedMesh(whole.geometry, whole.material, 0));
    mesh.instanceMatrix = createAttribute(capacity, 16);
    mesh.instanceColor = whole.instanceColor && createAttribute(capacity, 3);
    mesh.matrixAutoUpdate = mesh.matrixWorldAutoUpdate = false;
    mesh.raycast = () => undefined;
  }

  fill(region: Region, indices: Uint32Array): void {
    this.region = region;
    this.size = indices.length;
    this.indices.set(indices);
    for (const channel of CHANNELS) this.copyFrom(0, channel);
  }

  /** Makes it draw as the whole would. */
  imitate(): void {
    const { geometry, material, matrixWorld, layers, boundingSphere, renderOrder } = this.whole;
    const { castShadow, receiveShadow, name, userData, morphTargetInfluences } = this.whole;
    Object.assign(this.mesh, { geometry, material, matrixWorld, layers, boundingSphere, renderOrder });
    Object.assign(this.mesh, { castShadow, receiveShadow, name, userData, morphTargetInfluences });
  }

  /** Takes over what has changed in the whole. An instance that has left the region stays, which does no harm. */
  follow(channel: Channel, { few }: Changes): void {
    const { region } = this;
    if (!region) return;
    if (!few) return channel === 'instanceColor' ? this.copyFrom(0, channel) : void (this.region = null);
    const target = this.mesh[channel] as InstancedBufferAttribute;
    const changes = new Changes(this.size);
    const entering = new Set<number>();
    for (const index of few) {
      const slot = this.slotFor(index);
      if (slot < this.size && this.indices[slot] === index) {
        this.copy(channel, slot, slot + 1);
        changes.add(slot);
      } else if (channel === 'instanceMatrix' && region.holds(index)) entering.add(index);
    }
    if (!changes.isEmpty) {
      changes.addRangesTo(target);
      target.needsUpdate = true;
    }
    if (this.size + entering.size > this.capacity) this.region = null;
    else if (entering.size > 0) this.admit([...entering].sort((a, b) => a - b));
  }

  /** Merges from the back, so that each instance is moved once. */
  private admit(entering: readonly number[]): void {
    const slots = entering.map((index) => this.slotFor(index));
    const attributes = CHANNELS.flatMap((channel) => this.mesh[channel] ?? []);
    let end = this.size;
    for (let at = entering.length - 1; at >= 0; end = slots[at--]) {
      const slot = slots[at];
      for (const { array, itemSize } of [...attributes, { array: this.indices, itemSize: 1 }])
        array.copyWithin((slot + at + 1) * itemSize, slot * itemSize, end * itemSize);
      this.indices[slot + at] = entering[at];
      for (const channel of CHANNELS) this.copy(channel, slot + at, slot + at + 1);
    }
    this.size += entering.length;
    for (const attribute of attributes) this.upload(attribute, slots[0]);
  }

  /** The first slot whose index is no less than this. */
  private slotFor(index: number): number {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.indices[middle] < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private copyFrom(first: number, channel: Channel): void {
    this.copy(channel, first, this.size);
    const attribute = this.mesh[channel];
    if (attribute && this.size > first) this.upload(attribute, first);
  }

  private copy(channel: Channel, first: number, end: number): void {
    const [from, to] = [this.whole[channel]?.array, this.mesh[channel]?.array];
    if (!from || !to) return;
    const size = channel === 'instanceMatrix' ? 16 : 3;
    for (let slot = first; slot < end; slot++) {
      const start = this.indices[slot] * size;
      for (let at = 0; at < size; at++) to[slot * size + at] = from[start + at];
    }
  }

  private upload(attribute: InstancedBufferAttribute, first: number): void {
    addSpan(attribute, first, this.size);
    attribute.needsUpdate = true;
  }
}
