import type { NgtNodeClasses } from 'ngt3d/kit';
import {
  Data3DTexture,
  DataTexture,
  LinearFilter,
  Matrix3,
  type Texture,
  type ToneMapping,
  Vector2,
  Vector3,
  Vector4,
  type WebGLRenderer,
} from 'three';
import type { Node, TextureNode, WebGPURenderer } from 'three/webgpu';
import { Painter, type PassOptions, type Program } from './painter';
import { GLSL, SHARED, WGSL } from './prelude';
import { type ColorNode, Shader, uniformsOf, withPrefix } from './shader';
import { toWgsl } from './wgsl';

type Input = Node & { value: unknown };
type Builder = Parameters<Node['build']>[0];

/** What a uniform holds until its shader first runs. */
const EMPTY: Record<string, () => unknown> = {
  float: () => 0,
  vec2: () => new Vector2(),
  vec3: () => new Vector3(),
  vec4: () => new Vector4(),
  mat3: () => new Matrix3(),
};

/** Draws passes with three's `WebGPURenderer`: as WGSL, or as GLSL where that has fallen back on WebGL 2. */
export class NodePainter extends Painter {
  private readonly isWgsl: boolean;
  private readonly blanks: Record<string, Texture> = {
    sampler2D: new DataTexture(new Uint8Array(4)),
    sampler3D: new Data3DTexture(new Uint8Array(4)),
  };

  constructor(
    gl: WebGLRenderer,
    private readonly classes: NgtNodeClasses,
  ) {
    super(gl);
    this.isWgsl = 'isWebGPUBackend' in (gl as unknown as WebGPURenderer).backend;
    // A texture that is not filtered would get no sampler.
    for (const blank of Object.values(this.blanks))
      Object.assign(blank, { minFilter: LinearFilter, magFilter: LinearFilter, needsUpdate: true });
  }

  override dispose(): void {
    super.dispose();
    for (const blank of Object.values(this.blanks)) blank.dispose();
  }

  /** A shader reads depth in one way if it has several samples, and in another if not. */
  protected override variantOf(options: PassOptions): string {
    const { from, develop } = options;
    const depth = from?.userData['kindOfDepth'];
    return `${super.variantOf(options)} ${depth} ${develop?.toneMapping} ${develop?.colorSpace}`;
  }

  protected compile(shaders: readonly Shader[], { from, develop }: PassOptions): Program {
    const { CodeNode, NodeMaterial, QuadMesh, RenderOutputNode } = this.classes;
    const prelude = new CodeNode(this.isWgsl ? WGSL + toWgsl(SHARED) : GLSL + SHARED);
    const source = this.chainable(this.inputOf(from ? 'sampler2D' : 'vec4'));
    if (from) source.value = from;
    const copies: (() => void)[] = [];
    let steps = 0;
    const step = (shader: Shader, color: Node, nodes: Record<string, Node> = {}): Node => {
      const inputs: Record<string, Node> = { ...nodes };
      for (const [name, type] of [...uniformsOf(shader.source), ['isOn', 'float']]) {
        if (name in nodes) continue;
        const input = (inputs[name] = this.inputOf(type));
        const blank = this.blanks[type];
        copies.push(() => {
          const value = name === 'isOn' ? +shader.isOn : shader.values[name];
          input.value = blank && !shader.isOn ? blank : (value ?? blank ?? input.value);
        });
      }
      return this.chainable(this.call(shader.source, `step${steps++}x`, prelude, color, inputs));
    };
    let color: Node = develop
      ? new RenderOutputNode(source, develop.toneMapping as ToneMapping, develop.colorSpace)
      : source;
    for (const shader of shaders)
      color = shader.node
        ? this.around(shader, color, source as Node as TextureNode, step)
        : step(shader, color);

    const material = new NodeMaterial();
    material.fragmentNode = color;
    const quad = new QuadMesh(material);
    return {
      material,
      draw: (picture) => {
        if (picture) source.value = picture;
        for (const copy of copies) copy();
        quad.render(this.gl as unknown as WebGPURenderer);
      },
    };
  }

  /** Joins a function in TSL to the chain. Its shader's `effect` gets the function's answer as a third parameter. */
  private around(
    shader: Shader,
    color: Node,
    picture: TextureNode,
    step: (shader: Shader, color: Node, nodes?: Record<string, Node>) => Node,
  ): Node {
    const before = (color as ColorNode).toVar();
    const given = (step(new Shader(STRAIGHT), before) as ColorNode).toVar() as Node as ColorNode;
    return step(shader, before, { answer: shader.node?.(given, picture) as Node });
  }

  /** In an older three, only a proxy around a node has TSL's methods. A texture node makes one of what it is given. */
  private chainable<T extends Node>(node: T): T {
    if ('toVar' in node) return node;
    const { sample, uv } = this.classes.TextureNode.prototype as unknown as Record<
      string,
      (at: Node) => TextureNode
    >;
    return (sample ?? uv).call(this.inputOf('sampler2D'), node).uvNode as Node as T;
  }

  private inputOf(type: string): Input {
    const { Texture3DNode, TextureNode, UniformNode } = this.classes;
    const blank = this.blanks[type];
    if (!blank) return new UniformNode(EMPTY[type](), type) as Node as Input;
    const node = new (type === 'sampler3D' ? Texture3DNode : TextureNode)(blank);
    // three would merge two inputs for good that hold the same texture when the program is built.
    return Object.assign(node, { getUniformHash: () => node.uuid }) as Node as Input;
  }

  /** A node that calls a shader's `effect`, with three's names in the place of those of its uniforms. */
  private call(
    source: string,
    prefix: string,
    prelude: Node,
    color: Node,
    inputs: Record<string, Node>,
  ): Node {
    const { AttributeNode, CodeNode } = this.classes;
    const types = uniformsOf(source);
    const { isOn, answer, ...uniforms } = inputs;
    const [more, passed] = answer ? [', vec4 answer', ', answer'] : ['', ''];
    const entry = `vec4 entry(vec4 color, vec2 uv, float isOn${more}) {
      if (isOn < 0.5) { return color; }
      return effect(color, vec2(uv.x, 1.0 - uv.y)${passed});
    }`;
    const code = withPrefix(source + entry, prefix).replace(/\buniform [^;]+;/g, '');
    const [definition, uv] = [new CodeNode(), new AttributeNode('uv', 'vec2')];
    const generate = (builder: Builder, output: string): string => {
      prelude.build(builder);
      const parameters = [
        color.build(builder, 'vec4'),
        uv.build(builder, 'vec2'),
        isOn.build(builder, 'float'),
      ];
      if (answer) parameters.push(answer.build(builder, 'vec4'));
      let text = code;
      for (const [name, node] of Object.entries(uniforms)) {
        const type = types.get(name) as string;
        const given = node.build(builder, type in this.blanks ? 'property' : type) as string;
        text = text.replace(new RegExp(`\\b${prefix}${name}\\b`, 'g'), given);
      }
      definition.code = this.isWgsl ? toWgsl(text) : text;
      definition.build(builder);
      const { format } = builder as unknown as { format(code: string, from: string, to: string): string };
      return format.call(builder, `${prefix}entry(${parameters.join(', ')})`, 'vec4', output);
    };
    const Base = Object.getPrototypeOf(CodeNode) as new (type: string) => Node;
    return Object.assign(new Base('vec4'), { children: [color, uv, ...Object.values(inputs)], generate });
  }
}

const STRAIGHT = /* glsl */ `
vec4 effect(vec4 color, vec2 uv) {
  return vec4(straight(color), coverOf(color));
}`;
