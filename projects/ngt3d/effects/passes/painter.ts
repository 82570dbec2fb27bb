import {
  CustomBlending,
  type Material,
  NoBlending,
  OneFactor,
  OneMinusDstAlphaFactor,
  OneMinusSrcAlphaFactor,
  type Texture,
  type WebGLRenderer,
  type WebGLRenderTarget,
} from 'three';
import type { Shader } from './shader';

/** What a pass does besides running its shaders. */
export interface PassOptions {
  /** The first shader gets its colour from here, and otherwise transparent black. */
  readonly from?: Texture;
  /** Lays the result over or under what is in the target, in place of replacing that. */
  readonly blend?: 'over' | 'under';
  /** For the WebGPU renderer: does to `from` what three does on the way to the canvas. */
  readonly develop?: { readonly toneMapping: number; readonly colorSpace: string };
}

/** A compiled pass. */
export interface Program {
  readonly material: Material;
  draw(from: Texture | undefined): void;
}

/** Draws passes that cover a target, and keeps their programs. There is one kind for each of three's renderers. */
export abstract class Painter {
  private readonly programs = new Map<string, Program & { shaders: readonly Shader[] }>();

  constructor(readonly gl: WebGLRenderer) {}

  /** Runs the shaders as one pass. A target of null is the canvas. */
  paint(shaders: readonly Shader[], target: WebGLRenderTarget | null, options: PassOptions = {}): void {
    const key = `${shaders.map(({ id }) => id)} ${this.variantOf(options)}`;
    let program = this.programs.get(key);
    if (!program) {
      this.programs.set(key, (program = { ...this.compile(shaders, options), shaders }));
      setBlending(program.material, options.blend);
    }
    if (this.gl.getRenderTarget() !== target) this.gl.setRenderTarget(target);
    program.draw(options.from);
  }

  /** Frees the programs that hold one of these shaders. */
  forget(shaders: readonly Shader[]): void {
    for (const [key, program] of this.programs) {
      if (!program.shaders.some((shader) => shaders.includes(shader))) continue;
      program.material.dispose();
      this.programs.delete(key);
    }
  }

  dispose(): void {
    for (const { material } of this.programs.values()) material.dispose();
    this.programs.clear();
  }

  /** Whatever in the options calls for a program of its own. */
  protected variantOf({ from, blend }: PassOptions): string {
    return `${!!from} ${blend}`;
  }

  protected abstract compile(shaders: readonly Shader[], options: PassOptions): Program;
}

function setBlending(material: Material, blend: PassOptions['blend']): void {
  const [source, destination] =
    blend === 'over' ? [OneFactor, OneMinusSrcAlphaFactor] : [OneMinusDstAlphaFactor, OneFactor];
  Object.assign(material, {
    depthTest: false,
    depthWrite: false,
    transparent: !!blend,
    blending: blend ? CustomBlending : NoBlending,
    blendSrc: source,
    blendDst: destination,
  });
}
