import {
  type Accessor,
  Document,
  Extension,
  type GLTF,
  type Material,
  type Mesh,
  type Node,
  NodeIO,
  type TypedArray,
  type WriterContext,
} from '@gltf-transform/core';
import * as THREE from 'three';

const SEMANTICS: Record<string, string> = {
  position: 'POSITION',
  normal: 'NORMAL',
  uv: 'TEXCOORD_0',
  color: 'COLOR_0',
  skinIndex: 'JOINTS_0',
  skinWeight: 'WEIGHTS_0',
};
const PATHS: Record<string, GLTF.AnimationChannelTargetPath> = {
  position: 'translation',
  quaternion: 'rotation',
};

/** Marks every material as unlit: for a model whose light is in its vertex colours. */
class Unlit extends Extension {
  static override EXTENSION_NAME = 'KHR_materials_unlit';
  override readonly extensionName = Unlit.EXTENSION_NAME;

  read(): this {
    return this;
  }

  write({ jsonDoc }: WriterContext): this {
    for (const material of jsonDoc.json.materials ?? []) material.extensions = { [this.extensionName]: {} };
    return this;
  }
}

/** Writes a scene as a `.glb`. three's own exporter needs a browser. */
export function toGlb(scene: THREE.Object3D): Promise<Uint8Array> {
  return new NodeIO().registerExtensions([Unlit]).writeBinary(new Converter(scene).document);
}

class Converter {
  readonly document = new Document();
  private readonly buffer = this.document.createBuffer();
  private readonly nodes = new Map<THREE.Object3D, Node>();
  private readonly meshes = new Map<THREE.BufferGeometry, Mesh>();
  private readonly materials = new Map<THREE.Material, Material>();

  constructor(scene: THREE.Object3D) {
    const root = this.document.createScene(scene.name);
    for (const child of scene.children) root.addChild(this.node(child));
    for (const [object, node] of this.nodes)
      if (object instanceof THREE.SkinnedMesh) this.addSkin(node, object.skeleton);
    for (const clip of scene.animations) this.addClip(clip, scene);
    this.document.getRoot().setDefaultScene(root).getAsset().generator = 'ngt3d gallery';
  }

  private node(object: THREE.Object3D): Node {
    const node = this.document
      .createNode(object.name)
      .setTranslation(object.position.toArray())
      .setRotation(object.quaternion.toArray())
      .setScale(object.scale.toArray());
    if (object instanceof THREE.Mesh) node.setMesh(this.meshes.get(object.geometry) ?? this.mesh(object));
    for (const child of object.children) node.addChild(this.node(child));
    this.nodes.set(object, node);
    return node;
  }

  private mesh({ geometry, material }: THREE.Mesh): Mesh {
    const one = material as THREE.MeshStandardMaterial;
    const primitive = this.document
      .createPrimitive()
      .setMaterial(this.materials.get(one) ?? this.material(one))
      .setIndices(geometry.index && this.accessor(geometry.index.array, 1));
    for (const [name, { array, itemSize, normalized }] of Object.entries(geometry.attributes)) {
      primitive.setAttribute(SEMANTICS[name], this.accessor(array, itemSize).setNormalized(normalized));
    }
    const mesh = this.document.createMesh().addPrimitive(primitive);
    this.meshes.set(geometry, mesh);
    return mesh;
  }

  private material(source: THREE.MeshStandardMaterial): Material {
    const { name, color, emissive = new THREE.Color(0), metalness = 0, roughness = 1 } = source;
    if (!source.isMeshStandardMaterial) this.document.createExtension(Unlit);
    const material = this.document
      .createMaterial(name)
      .setBaseColorFactor([color.r, color.g, color.b, 1])
      .setEmissiveFactor([emissive.r, emissive.g, emissive.b])
      .setMetallicFactor(metalness)
      .setRoughnessFactor(roughness);
    this.materials.set(source, material);
    return material;
  }

  private addSkin(node: Node, { bones, boneInverses }: THREE.Skeleton): void {
    const inverses = new Float32Array(boneInverses.flatMap(({ elements }) => elements));
    const skin = this.document.createSkin().setInverseBindMatrices(this.accessor(inverses, 16));
    for (const bone of bones) skin.addJoint(this.nodes.get(bone) as Node);
    node.setSkin(skin);
  }

  private addClip({ name, tracks }: THREE.AnimationClip, scene: THREE.Object3D): void {
    const animation = this.document.createAnimation(name);
    for (const track of tracks) {
      const [target, property] = track.name.split('.');
      const sampler = this.document
        .createAnimationSampler()
        .setInput(this.accessor(track.times, 1))
        .setOutput(this.accessor(track.values, track.getValueSize()));
      const channel = this.document
        .createAnimationChannel()
        .setTargetNode(this.nodes.get(scene.getObjectByName(target) as THREE.Object3D) as Node)
        .setTargetPath(PATHS[property])
        .setSampler(sampler);
      animation.addSampler(sampler).addChannel(channel);
    }
  }

  private accessor(array: THREE.TypedArray, size: number): Accessor {
    const type = size === 1 ? 'SCALAR' : size === 16 ? 'MAT4' : (`VEC${size}` as GLTF.AccessorType);
    return this.document
      .createAccessor('', this.buffer)
      .setType(type)
      .setArray(array as TypedArray);
  }
}
