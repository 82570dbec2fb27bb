import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  input,
  isDevMode,
  untracked,
} from '@angular/core';
import { NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { afterTemplates, drawingOf, inTestBed, type NgtDrawHook, NgtPart, nodeClassesOf } from 'ngt3d/kit';
import { type Object3D, REVISION, type WebGLRenderer } from 'three';
import { NodePainter } from '../passes/node-painter';
import type { Painter } from '../passes/painter';
import { WebGlPainter } from '../passes/webgl-painter';
import { Chain } from './chain';
import { booleanOr, numberOr } from './inputs';
import { keepUnderOverlays } from './overlays';
import { Row } from './seat';

/** The oldest release whose WebGPU renderer is known to read a depth buffer with several samples. */
const FIRST_ON_NODES = 176;

/** Development only: the enabled stacks of each scene. */
const stacks = /* @__PURE__ */ new WeakMap<object, Set<object>>();

/** Draws the scene that it stands in through the effects inside it, in their order. */
@Component({
  selector: 'ngtp-effects',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[object]" attach="none"><ng-content /></ngt-primitive>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtpEffects extends NgtPart {
  /** While false, the scene is drawn as if there were no stack. */
  readonly enabled = input(true, { transform: booleanOr(true) });
  /** Samples per pixel, against jagged edges: as many as the scene has without a stack, unless given. */
  readonly samples = input(undefined, { transform: numberOr(undefined) });

  private readonly row = new Row();
  protected readonly object: Object3D = this.row;
  private chain: Chain | null = null;
  private checkedSamples: number | undefined;
  private isDrawing = false;
  private isReleaseDue = false;
  private stopOverlays: (() => void) | null = null;

  constructor() {
    super();
    this.track(() => {
      const samples = this.samples();
      this.enabled();
      this.checkedSamples = undefined;
      if (samples !== undefined)
        this.checkedSamples = Math.round(this.checks.notNegative('samples', samples));
    });
    if (isDevMode()) afterNextRender(() => this.warnIfNeverDrawn());
    if (isDevMode()) this.warnIfSecond();
    if (inTestBed()) return;
    // A portal's scene has no step of its own: it is drawn by whoever wants it.
    const stop = drawingOf(this.store).around(
      this.store.snapshot.previousRoot ? 'render' : 'scene',
      this.draw,
    );
    // While the context is lost, freeing them is quiet. Afterwards, WebGL would complain of foreign objects.
    this.track(() => this.store.contextLost() && this.release());
    inject(DestroyRef).onDestroy(() => {
      stop();
      this.release();
    });
  }

  private readonly draw: NgtDrawHook = (drawScene, scene, camera) => {
    const { gl, scene: own, size } = this.store.snapshot;
    if (this.isDrawing || scene !== own) return drawScene();
    if (this.chain) this.chain.repeatUnder = null;
    untracked(() => {
      // A headset draws two views into a target of its own, and effects in screen space look wrong in stereo.
      const members = this.enabled() && !gl.xr?.isPresenting ? this.row.members() : [];
      if (!members.some((member) => member.isEnabled())) {
        this.chain?.rest();
        for (const member of this.row.members()) member.rest();
        return drawScene();
      }
      this.chain ??= this.createChain(gl);
      // A cube camera's six views would have seams.
      if ('isCubeTexture' in (gl.getRenderTarget()?.texture ?? {})) return drawScene();
      this.isDrawing = true;
      try {
        this.chain.run({
          members,
          scene,
          camera,
          samples: this.checkedSamples,
          cssWidth: size.width,
          drawScene,
        });
      } finally {
        this.isDrawing = false;
        if (this.isReleaseDue) this.release();
      }
    });
  };

  private createChain(gl: WebGLRenderer): Chain {
    const chain = new Chain(this.createPainter(gl));
    if ('isWebGPURenderer' in gl)
      this.stopOverlays = drawingOf(this.store).around('render', keepUnderOverlays(gl, chain));
    return chain;
  }

  private createPainter(gl: WebGLRenderer): Painter {
    const classes = nodeClassesOf(gl);
    if (classes && parseInt(REVISION) < FIRST_ON_NODES)
      throw this.checks.error(`needs three 0.${FIRST_ON_NODES} or later with WebGPU, not 0.${REVISION}.`);
    if (classes) return new NodePainter(gl, classes);
    if ('isWebGLRenderer' in gl) return new WebGlPainter(gl);
    throw this.checks.error(`needs the canvas's own WebGL renderer, or [gl]="webgpu()" from ngt3d/webgpu.`);
  }

  private warnIfNeverDrawn(): void {
    if (this.store.snapshot.scene.parent)
      console.warn(
        'ngt3d: <ngtp-effects> does nothing in a portal into another scene. Put it in that scene.',
      );
  }

  private warnIfSecond(): void {
    this.stage.follow((onCleanup) => {
      if (!this.enabled()) return;
      const { scene } = this.store.snapshot;
      const enabled = stacks.get(scene) ?? new Set();
      stacks.set(scene, enabled.add(this));
      onCleanup(() => enabled.delete(this));
      // One may take over from another in the same change detection.
      afterTemplates(() => {
        if ([...enabled].indexOf(this) > 0)
          console.warn(
            'ngt3d: a scene has a second <ngtp-effects>, so one of them sees no depth. Put all its effects in one.',
          );
      });
    });
  }

  private release(): void {
    // It may be destroyed while the scene is being drawn into its target.
    this.isReleaseDue = this.isDrawing;
    if (this.isReleaseDue) return;
    this.stopOverlays?.();
    this.chain?.dispose();
    this.chain = this.stopOverlays = null;
    for (const member of this.row.members()) member.rest();
  }
}
