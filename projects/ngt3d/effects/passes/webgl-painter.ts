import {
  BufferAttribute,
  BufferGeometry,
  GLSL3,
  type IUniform,
  Mesh,
  OrthographicCamera,
  RawShaderMaterial,
  type WebGLRenderer,
} from 'three';
import { Painter, type PassOptions, type Program } from './painter';
import { GLSL, SHARED } from './prelude';
import { type Shader, uniformsOf, withPrefix } from './shader';

const VERTEX = /* glsl */ `
in vec3 position;
out vec2 vUv;
void main() {
  vUv = position.xy * 0.5 + 0.5;
  gl_Position = vec4(position, 1.0);
}`;

const HEAD = /* glsl */ `
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp sampler3D;
#define texture2D texture
in vec2 vUv;
out vec4 passColor;
uniform sampler2D passSource;
`;

/** Draws passes with three's `WebGLRenderer`. */
export class WebGlPainter extends Painter {
  private readonly camera = new OrthographicCamera();
  private readonly triangle = new Mesh(
    new BufferGeometry().setAttribute(
      'position',
      new BufferAttribute(Float32Array.of(-1, -1, 0, 3, -1, 0, -1, 3, 0), 3),
    ),
  );

  override dispose(): void {
    super.dispose();
    this.triangle.geometry.dispose();
  }

  protected compile(shaders: readonly Shader[], { from }: PassOptions): Program {
    const uniforms: Record<string, IUniform> = { passSource: { value: null } };
    let hasMore = false;
    const copies = shaders.flatMap((shader, at) => {
      const on = (uniforms[`passUses${at}`] = { value: true });
      const own = [...uniformsOf(shader.source)].map(([name, type]) => {
        const [isPicture, zero] = [/^sampler\w+$/.test(type), zeroOf(type)];
        let uniform: IUniform | undefined;
        return () => {
          // One that is off may have freed its pictures.
          const value = isPicture && !shader.isOn ? null : (shader.values[name] ?? (isPicture ? null : zero));
          if (value === undefined) return;
          hasMore ||= !uniform;
          (uniform ??= uniforms[prefixAt(at) + name] = { value }).value = value;
        };
      });
      return [() => void (on.value = shader.isOn), ...own];
    });
    const fragmentShader = fragmentOf(shaders, !!from);
    const material = new RawShaderMaterial({
      glslVersion: GLSL3,
      vertexShader: VERTEX,
      fragmentShader,
      uniforms,
    });
    return {
      material,
      draw: (source) => {
        uniforms['passSource'].value = source ?? null;
        for (const copy of copies) copy();
        // three uploads only the uniforms that had a value when it linked the program. An array may come later.
        if (hasMore) material.dispose();
        hasMore = false;
        this.triangle.material = material;
        this.triangle.frustumCulled = false;
        this.gl.render(this.triangle, this.camera);
      },
    };
  }
}

/** What the compiler has against a shader, if anything. In a shared pass, it would take the others down with it. */
export function faultOf(gl: WebGLRenderer, shader: Shader): string | null {
  const context = gl.getContext();
  const trial = context.createShader(context.FRAGMENT_SHADER);
  if (!trial) return null;
  context.shaderSource(trial, `#version 300 es\n${fragmentOf([shader], true)}`);
  context.compileShader(trial);
  const isSound = context.getShaderParameter(trial, context.COMPILE_STATUS) || context.isContextLost();
  const log = isSound ? null : (context.getShaderInfoLog(trial) ?? '');
  context.deleteShader(trial);
  return log && log.replaceAll(prefixAt(0), '').replaceAll('\0', '').trim();
}

/** The value of a uniform that has been given none. Arrays and structs have no such thing. */
function zeroOf(type: string): unknown {
  const [, kind, size] = /^(?:[biu]?(vec|mat)([234])|float|u?int|bool)$/.exec(type) ?? [null, null];
  if (kind === null) return undefined;
  return kind ? new Array(kind === 'mat' ? Number(size) ** 2 : Number(size)).fill(0) : 0;
}

function prefixAt(index: number): string {
  return `step${index}x`;
}

function fragmentOf(shaders: readonly Shader[], hasSource: boolean): string {
  const steps = shaders.map(
    ({ source }, at) => `uniform bool passUses${at};\n#line 1\n${withPrefix(source, prefixAt(at))}`,
  );
  const calls = shaders.map((_, at) => `if (passUses${at}) color = ${prefixAt(at)}effect(color, vUv);`);
  const first = hasSource ? 'fetch(passSource, vUv)' : 'vec4(0.0)';
  return [
    HEAD,
    GLSL,
    SHARED,
    ...steps,
    `void main() {\nvec4 color = ${first};`,
    ...calls,
    'passColor = color;\n}',
  ].join('\n');
}
