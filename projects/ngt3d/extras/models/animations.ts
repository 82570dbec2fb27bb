import {
  afterRenderEffect,
  computed,
  effect,
  ElementRef,
  inject,
  type Injector,
  linkedSignal,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { injectMotion, injectStore, is, type NgtNullish, type NgtRef, resolveRef } from 'ngt3d';
import { inContext, whenGone } from 'ngt3d/kit';
import type { AnimationAction, AnimationMixer, Object3D } from 'three';
import { ClipPlayer, type NgtsPlayOptions } from './clip-player';
import type { NgtsModel } from './model-copy';

/** Options of `injectAnimations`. */
export interface NgtsAnimationOptions<Name extends string = string> {
  /** The object that holds the nodes to move, if that is not the model's `scene`. */
  root?: () => NgtNullish<NgtRef<Object3D>>;
  /** The clip to play, or nothing for none. Each change of it is a call of `play` or `stop`. */
  clip?: () => NgtNullish<Name>;
  /** The seconds that one clip takes to blend into the next. Default 0.3. */
  fade?: number | (() => number);
  /** 1 is as recorded, and 0 is a pause. */
  speed?: number | (() => number);
  /** Called when a clip that does not loop has come to its end. */
  onFinished?: (name: Name) => void;
  injector?: Injector;
}

/** The clips of a model, and the means to play them. */
export interface NgtsAnimations<Name extends string = string> {
  /** Empty until the model is there. */
  readonly names: Signal<readonly Name[]>;
  /** The clip that was last asked for, or null after `stop`. */
  readonly current: Signal<Name | null>;
  /** three's own objects, for what `play` does not do. They are new for each model. */
  readonly mixer: Signal<AnimationMixer | null>;
  readonly actions: Signal<Readonly<Partial<Record<Name, AnimationAction>>>>;
  /** Blends into a clip. Before the model is there, it waits for it. */
  play(name: Name, options?: NgtsPlayOptions): void;
  /** Blends back into the pose that the model has without a clip. */
  stop(options?: Pick<NgtsPlayOptions, 'fade'>): void;
}

export const DEFAULT_FADE = 0.3;

/** Plays and cross-fades the clips of a model. On demand, it asks for frames only while something moves. */
export function injectAnimations<Name extends string = string>(
  model: () => NgtNullish<NgtsModel>,
  {
    root,
    clip,
    fade = DEFAULT_FADE,
    speed = 1,
    onFinished,
    injector,
  }: NgtsAnimationOptions<NoInfer<Name>> = {},
): NgtsAnimations<Name> {
  return inContext(injectAnimations, injector, () => {
    const store = injectStore();
    const host = inject<ElementRef<object>>(ElementRef, { optional: true })?.nativeElement;
    const [fadeOf, speedOf] = [fade, speed].map((value) =>
      typeof value === 'function' ? value : () => value,
    );
    const scene = computed(() => model() && (root ? resolveRef(root()) : model()?.scene));
    const clips = computed(() => model()?.animations ?? [], { equal: (a, b) => is.equ(a, b) });
    const player = signal<ClipPlayer | null>(null);
    const wanted = linkedSignal({
      source: computed(() => clip?.() || null),
      computation: (name): { name: Name | null } & NgtsPlayOptions => ({ name }),
    });

    // After rendering, because a mixer looks for its nodes once, and a template may be about to make them.
    afterRenderEffect((onCleanup) => {
      const object = scene();
      const next = object ? new ClipPlayer(object, clips(), (name) => onFinished?.(name as Name)) : null;
      player.set(next);
      // A model that is seen to leave keeps its pose.
      onCleanup(() => (host ? whenGone(host, () => next?.dispose()) : next?.dispose()));
    });
    effect(() => {
      const [{ name, ...options }, current] = [wanted(), player()];
      store.snapshot.invalidate();
      // The player of a new model comes a moment later, and the clip may be one that only that has.
      if (current?.mixer.getRoot() !== scene() || current?.clips !== clips()) return;
      untracked(() => current.blendTo(name, { ...options, fade: options.fade ?? fadeOf() }));
    });
    effect(() => {
      if (speedOf() !== 0) store.snapshot.invalidate();
    });
    let playing = false;
    // A clip under way keeps up with the clock, as sound would.
    injectMotion(({ delta, step }) => (playing = !!player()?.update(playing ? delta : step, speedOf())));

    return {
      names: computed(() => [...new Set(clips().map(({ name }) => name as Name))]),
      current: computed(() => wanted().name),
      mixer: computed(() => player()?.mixer ?? null),
      actions: computed(() => (player()?.actions ?? {}) as Partial<Record<Name, AnimationAction>>),
      play: (name, options) => wanted.set({ ...options, name }),
      stop: (options) => wanted.set({ ...options, name: null }),
    };
  });
}
