import { ChangeDetectionStrategy, Component, computed, input, untracked } from '@angular/core';
import { injectBeforeRender, NgtArgs, type NgtNullish } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { inTestBed } from 'ngt3d/kit';
import { ShaderChunk, type Texture, Vector2, type WebGLRenderer, type WebGLRenderTarget } from 'three';
import { withValues } from '../passes/renderer-state';
import { type NgtpNodeFunction, Shader, withPrefix } from '../passes/shader';
import { faultOf } from '../passes/webgl-painter';
import { NgtpEffectBase } from '../stack/effect';
import type { Frame, Step } from '../stack/frame';
import { booleanOr } from '../stack/inputs';

/** A pass for three's `EffectComposer`, such as those in `three/addons/postprocessing`. */
export interface NgtpPass {
  enabled?: boolean;
  needsSwap?: boolean;
  setSize?(width: number, height: number): void;
  render(
    gl: WebGLRenderer,
    write: WebGLRenderTarget,
    read: WebGLRenderTarget,
    delta: number,
    masked: boolean,
  ): void;
}

interface Settings {
  uniforms: Record<string, unknown>;
  pass: NgtpPass | null;
}

/** Keeps a fragment's names apart from those around it. */
const OWN = 'own0';

/** What a fragment can call. It has no line break, so that errors name the fragment's own lines. */
const BEFORE_FRAGMENT =
  'uniform sampler2D wholePicture; vec4 pictureAt(vec2 uv) { vec4 seen = read(wholePicture, uv); return vec4(straight(seen), coverOf(seen)); } ';

/** An effect of one's own sees straight alpha. Light that had more colour than alpha keeps that difference. */
const MULTIPLY = /* glsl */ `
vec4 multiplied(vec4 before, vec4 after) {
  return vec4(after.rgb * after.a, max(after.a + min(before.a, 1.0) - coverOf(before), 0.0));
}`;

const AFTER_FRAGMENT = /* glsl */ `
vec4 effect(vec4 color, vec2 uv) {
  return multiplied(color, own0effect(vec4(straight(color), coverOf(color)), uv));
}`;

const RESULT_OF_PASS = /* glsl */ `
uniform sampler2D result;
vec4 effect(vec4 color, vec2 uv) {
  return read(result, uv);
}`;

/** An effect of your own: a GLSL function or a three.js pass for WebGL, and a TSL function for WebGPU. */
@Component({
  selector: 'ngtp-effect',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[seat]" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtpEffect extends NgtpEffectBase<Settings> {
  /** GLSL with `vec4 effect(vec4 color, vec2 uv)`. It may call `pictureAt(uv)` for any other pixel. */
  readonly fragment = input<NgtNullish<string>>();
  /** Values for the uniforms that the fragment declares. `time` and `resolution` are filled in. */
  readonly uniforms = input<NgtNullish<Record<string, unknown>>>();
  /** In place of a fragment. It stays yours to dispose of. */
  readonly pass = input<NgtNullish<NgtpPass>>();
  /** What is used under the WebGPU renderer. */
  readonly node = input<NgtNullish<NgtpNodeFunction>>();
  /** Keeps a canvas on demand drawing, and `time` running. Under reduced motion both stop. */
  readonly animated = input(false, { transform: booleanOr(false) });

  protected readonly gliding = null;
  protected step: Step | null = null;
  private readonly onNodes = 'isWebGPURenderer' in (this.store.snapshot.gl ?? {});
  private readonly code = computed(() =>
    this.onNodes ? this.node() : this.pass() ? RESULT_OF_PASS : this.fragment(),
  );
  private readonly moves = computed(() => this.animated() && !this.store.reducedMotion());
  private readonly inTestBed = inTestBed();
  private compiled: unknown;
  private sized: readonly unknown[] = [];
  private time = 0;
  private delta = 0;

  constructor() {
    super();
    injectBeforeRender(({ delta }) => {
      this.delta = delta;
      if (this.moves()) this.time += delta;
    });
  }

  protected read(): Settings {
    const code = this.code();
    this.moves();
    if (code !== this.compiled) untracked(() => this.compile(code));
    if (this.pass() && this.fragment()) throw this.checks.error('takes a fragment or a pass, not both.');
    if (!code && this.onNodes && (this.fragment() || this.pass()))
      throw this.checks.error('needs a node under the WebGPU renderer, which runs no GLSL.');
    if (!code && !this.onNodes && this.node())
      throw this.checks.error('needs a fragment or a pass under the WebGL renderer, which runs no TSL.');
    return { uniforms: this.uniforms() ?? {}, pass: this.onNodes ? null : (this.pass() ?? null) };
  }

  protected shows({ pass }: Settings): boolean {
    return pass?.enabled !== false;
  }

  protected prepare({ uniforms, pass }: Settings, frame: Frame, picture: Texture): void {
    const { shader } = this.step as Step;
    const resolution = new Vector2(frame.width, frame.height);
    if (pass) shader.set({ result: this.runPass(pass, frame, picture) });
    else {
      const given = Object.entries({ time: this.time, resolution, ...uniforms });
      shader.values = Object.fromEntries(given.map(([name, value]) => [OWN + name, value]));
      shader.set({ wholePicture: picture });
    }
    if (this.moves()) this.invalidate();
  }

  private compile(code: NgtNullish<string | NgtpNodeFunction>): void {
    if (this.step) this.forget(this.step.shader);
    this.step = this.compiled = null;
    if (typeof code === 'function') this.step = this.stepOfNode(code);
    else if (code === RESULT_OF_PASS)
      this.step = { shader: this.shader(code), readsPicture: true, needsRange: true };
    else if (code) this.step = this.stepOfFragment(code);
    this.compiled = code;
  }

  private stepOfNode(node: NgtpNodeFunction): Step {
    const readsPicture = node.length > 1;
    // three's own nodes take a texture with multiplied alpha, and give the same.
    const source = `${MULTIPLY}
      vec4 effect(vec4 color, vec2 uv, vec4 answer) { return ${readsPicture ? 'answer' : 'multiplied(color, answer)'}; }`;
    const guarded: NgtpNodeFunction = (color, picture) => {
      try {
        const answer = node(color, picture);
        if (answer?.isNode) return answer;
        throw this.checks.error('needs a function that returns a node.');
      } catch (error) {
        this.stage.report(error);
        return readsPicture ? picture : color;
      }
    };
    return { shader: this.shader(new Shader(source, guarded)), readsPicture };
  }

  private stepOfFragment(fragment: string): Step {
    const own = withPrefix(withChunks(fragment), OWN);
    if (!own.includes(`${OWN}effect`))
      throw this.checks.error('needs a fragment with the function vec4 effect(vec4 color, vec2 uv).');
    const readsPicture = /\bpictureAt\b/.test(own);
    const head = (readsPicture ? BEFORE_FRAGMENT : '') + (/^\s*#/.test(own) ? '\n#line 1\n' : '');
    const shader = new Shader(head + own + MULTIPLY + AFTER_FRAGMENT);
    const { gl } = this.store.snapshot;
    const fault = !this.inTestBed && 'isWebGLRenderer' in gl && faultOf(gl, shader);
    if (fault) throw this.checks.error(`cannot compile its fragment: ${fault.replaceAll(OWN, '')}`);
    return { shader: this.shader(shader), readsPicture };
  }

  /** A pass may draw into the target that it reads, so it gets a copy. */
  private runPass(pass: NgtpPass, { gl, painter, width, height }: Frame, picture: Texture): Texture {
    const [read, write] = [0, 1].map((name) =>
      this.targets.get(name, { width, height, isWide: true, depth: 'buffer' }),
    );
    if ([pass, width, height].some((value, at) => value !== this.sized[at])) pass.setSize?.(width, height);
    this.sized = [pass, width, height];
    painter.paint([], read, { from: picture });
    withValues(gl, { autoClear: true }, () => pass.render(gl, write, read, this.delta, false));
    return (pass.needsSwap === false ? read : write).texture;
  }
}

function withChunks(source: string): string {
  const chunks = ShaderChunk as Record<string, string>;
  return source.replace(/#include +<(\w+)>/g, (line, name: string) =>
    name in chunks ? withChunks(chunks[name]) : line,
  );
}
