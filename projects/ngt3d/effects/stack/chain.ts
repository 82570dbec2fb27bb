import {
  type Camera,
  type Scene,
  type Texture,
  Vector2,
  type WebGLRenderer,
  type WebGLRenderTarget,
} from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import { createDistanceShader, describeDepth } from '../passes/distance';
import type { Painter, PassOptions } from '../passes/painter';
import { asPasses, onTransparent, undeveloped } from '../passes/renderer-state';
import { Shader } from '../passes/shader';
import { type TargetShape, Targets } from '../passes/targets';
import type { Frame, Member, Route, Step } from './frame';

/** One drawing of a scene through a stack. */
export interface Job {
  readonly members: readonly Member[];
  readonly scene: Scene;
  readonly camera: Camera;
  /** As many as the scene would have had, unless given. */
  readonly samples: number | undefined;
  /** The picture's width in CSS pixels. */
  readonly cssWidth: number;
  drawScene(): void;
}

interface Link extends Step {
  readonly member: Member;
}

const ENCODE = /* glsl */ `
vec4 effect(vec4 color, vec2 uv) {
  return recolored(color, toShown(straight(color)));
}`;

const DECODE = /* glsl */ `
vec4 effect(vec4 color, vec2 uv) {
  return recolored(color, toLinear(straight(color)));
}`;

const CLAMP = /* glsl */ `
vec4 effect(vec4 color, vec2 uv) {
  return clamp(color, vec4(0.0), vec4(1.0));
}`;

/** Draws a scene into a target, and from there through the effects to where it would have gone. */
export class Chain {
  /** Lays the latest picture under what is on the canvas. It is set only on the `developed` route. */
  repeatUnder: (() => void) | null = null;

  private readonly gl: WebGLRenderer;
  private readonly targets = new Targets();
  private readonly encode = new Shader(ENCODE);
  private readonly decode = new Shader(DECODE);
  private readonly clamp = new Shader(CLAMP);
  private readonly distance = createDistanceShader();
  /** Asking WebGL for these may wait for the GPU. */
  private readonly canvas: { samples: number; stencil: boolean; hasHalfFloats: boolean };

  constructor(readonly painter: Painter) {
    const gl = (this.gl = painter.gl);
    if ('isWebGPURenderer' in gl) {
      const { samples, stencil } = gl as unknown as WebGPURenderer;
      this.canvas = { samples, stencil, hasHalfFloats: true };
    } else {
      const { antialias, stencil } = gl.getContext().getContextAttributes() ?? {};
      const hasHalfFloats = ['float', 'half_float'].some((kind) =>
        gl.extensions.has(`EXT_color_buffer_${kind}`),
      );
      this.canvas = { samples: antialias ? 4 : 0, stencil: !!stencil, hasHalfFloats };
    }
  }

  run(job: Job): void {
    const { gl } = this;
    const links = job.members.flatMap((member): Link[] => {
      member.join(this.painter);
      const step = member.step();
      if (step) step.shader.isOn = member.shows(job.scene);
      return step ? [{ ...step, member }] : [];
    });
    const shown = links.filter(({ shader }) => shader.isOn);
    if (shown.length === 0) return job.drawScene();

    const destination = gl.getRenderTarget();
    const route = routeTo(gl, destination);
    const { width, height } = destination ?? gl.getDrawingBufferSize(new Vector2());
    if (width < 1 || height < 1) return;
    // By what is enabled and not by what shows, so that a hover makes no new targets.
    const needs = (what: keyof Step): boolean => links.some((link) => link[what] && link.member.isEnabled());
    const isWide = this.canvas.hasHalfFloats && (route === 'linear' || needs('needsRange'));
    const samples = job.samples ?? destination?.samples ?? this.canvas.samples;
    const sceneTarget = this.targets.get('scene', {
      width,
      height,
      isWide: isWide || route === 'developed',
      // WebGPU knows only these two.
      samples: samples > 0 && 'isWebGPURenderer' in gl ? 4 : samples,
      depth: needs('needsDepth') ? 'texture' : 'buffer',
      stencil: destination?.stencilBuffer ?? this.canvas.stencil,
    });
    if (!('isWebGPURenderer' in gl))
      imitateCanvas(
        sceneTarget,
        route === 'direct' ? (destination?.texture.colorSpace ?? gl.outputColorSpace) : null,
        isWide,
      );
    const isOverlay = !gl.autoClear;
    this.drawScene(job, sceneTarget, isOverlay);

    let distances: Texture | undefined;
    const frame: Frame = {
      gl,
      painter: this.painter,
      scene: job.scene,
      camera: job.camera,
      route,
      width,
      height,
      pixelRatio: job.cssWidth > 0 ? width / job.cssWidth : 1,
      distances: () => (distances ??= this.measure(frame, sceneTarget)),
    };
    asPasses(gl, () => {
      const [shaders, from] = this.drawAllButLast(frame, links, sceneTarget.texture, {
        width,
        height,
        isWide,
      });
      const last = [...shaders, route === 'linear' ? this.decode : this.clamp];
      const present = (blend: PassOptions['blend']): void => {
        const paint = (): void => this.painter.paint(last, destination, { from, blend });
        if (route === 'developed') undeveloped(gl, paint);
        else paint();
      };
      if (route === 'direct' && !isOverlay) {
        // Whatever is drawn next must not meet the depth of an earlier frame.
        gl.setRenderTarget(destination);
        gl.clear(false, true, true);
      }
      present(isOverlay ? 'over' : undefined);
      if (route === 'developed') this.repeatUnder = () => asPasses(gl, () => present('under'));
    });
  }

  /** Frees the targets, and keeps the programs. */
  rest(): void {
    this.repeatUnder = null;
    this.targets.dispose();
  }

  dispose(): void {
    this.rest();
    this.painter.dispose();
  }

  private drawScene(job: Job, target: WebGLRenderTarget, isOverlay: boolean): void {
    const { gl } = this;
    const [before, face, level] = [gl.getRenderTarget(), gl.getActiveCubeFace(), gl.getActiveMipmapLevel()];
    gl.setRenderTarget(target);
    try {
      if (isOverlay) onTransparent(gl, job.drawScene);
      else job.drawScene();
    } finally {
      gl.setRenderTarget(before, face, level);
    }
  }

  /** Returns the shaders of the last pass, and the picture that it begins with. */
  private drawAllButLast(
    frame: Frame,
    links: readonly Link[],
    scene: Texture,
    shape: TargetShape,
  ): [Shader[], Texture] {
    const { gl, painter } = this;
    let [picture, turn] = [scene, 0];
    const flush = (
      shaders: readonly Shader[],
      name: string | number,
      develop?: PassOptions['develop'],
    ): void => {
      const target = this.targets.get(name, shape);
      painter.paint(shaders, target, { from: picture, develop });
      picture = target.texture;
    };
    if (frame.route === 'linear') flush([this.encode], 'shown');
    if (frame.route === 'developed')
      flush([], 'shown', { toneMapping: gl.toneMapping, colorSpace: gl.outputColorSpace });
    let light: Texture | null = picture;
    let pending: Shader[] = [];
    for (const link of links) {
      const { member, shader } = link;
      if (link.readsPicture) {
        if (pending.some(({ isOn }) => isOn)) flush(pending, turn++ % 2);
        pending = [];
      }
      shader.isOn &&= member.prepare(frame, link.light === 'seeks' ? (light ?? picture) : picture);
      if (shader.isOn && !link.light) light = null;
      pending.push(shader);
    }
    return [pending, picture];
  }

  private measure({ gl, camera, width, height }: Frame, scene: WebGLRenderTarget): Texture {
    const target = this.targets.get('distances', { width, height });
    this.painter.paint([describeDepth(this.distance, gl, camera)], target, {
      from: scene.depthTexture as Texture,
    });
    return target.texture;
  }
}

function routeTo(gl: WebGLRenderer, destination: WebGLRenderTarget | null): Route {
  if (!('isWebGPURenderer' in gl)) return !destination || isLikeCanvas(destination) ? 'direct' : 'linear';
  // What is drawn over the canvas's picture joins it in the renderer's own linear target.
  return destination || !(gl as WebGLRenderer).autoClear ? 'linear' : 'developed';
}

function isLikeCanvas(target: WebGLRenderTarget): boolean {
  return !!(target as { isXRRenderTarget?: boolean }).isXRRenderTarget;
}

/**
 * `WebGLRenderer` draws into the target of a headset just as into the canvas, and with the same programs. Into any
 * other it draws linear light, and no later pass could tell what `toneMapped: false` or the background had been.
 */
function imitateCanvas(target: WebGLRenderTarget, colorSpace: string | null, isWide: boolean): void {
  Object.assign(target, { isXRRenderTarget: colorSpace !== null });
  // Left to itself, an sRGB texture of bytes would encode the colours once more.
  Object.assign(target.texture, {
    colorSpace: colorSpace ?? '',
    internalFormat: isWide ? 'RGBA16F' : 'RGBA8',
  });
}
