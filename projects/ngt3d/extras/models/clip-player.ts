import {
  type AnimationAction,
  type AnimationClip,
  AnimationMixer,
  LoopOnce,
  LoopRepeat,
  MathUtils,
  type Object3D,
} from 'three';

/** How to play one clip. */
export interface NgtsPlayOptions {
  /** The seconds to blend for, in place of the usual. */
  fade?: number;
  /** With `false` it plays once, from its start, and holds its last pose. */
  loop?: boolean;
}

interface Blend {
  /** The weight that each action had when the blend began. */
  from: Map<AnimationAction, number>;
  to: AnimationAction | undefined;
  elapsed: number;
  duration: number;
}

/** The mixer of one model. It does its own fading: three's starts from full weight, and so jumps if interrupted. */
export class ClipPlayer {
  readonly mixer: AnimationMixer;
  /** Without a prototype, a clip can have any name. */
  readonly actions: Record<string, AnimationAction> = Object.create(null);
  private blend: Blend | null = null;
  private shown = false;

  constructor(
    root: Object3D,
    readonly clips: readonly AnimationClip[],
    onFinished: (name: string) => void,
  ) {
    this.mixer = new AnimationMixer(root);
    for (const clip of clips) this.actions[clip.name] ??= this.mixer.clipAction(clip);
    this.mixer.addEventListener('finished', ({ action }) => onFinished(action.getClip().name));
  }

  blendTo(name: string | null, { fade = 0, loop = true }: NgtsPlayOptions): void {
    const to = name === null ? undefined : this.actionNamed(name);
    const from = new Map<AnimationAction, number>();
    for (const action of Object.values(this.actions)) {
      if (action.isScheduled()) from.set(action, action.getEffectiveWeight());
    }
    if (to) {
      if (!loop || !to.isRunning()) to.reset();
      to.setLoop(loop ? LoopRepeat : LoopOnce, Infinity).play().clampWhenFinished = true;
      from.set(to, from.get(to) ?? 0);
    }
    // A model's first frame has nothing to blend from.
    this.blend = from.size > 0 ? { from, to, elapsed: 0, duration: this.shown ? fade : 0 } : null;
  }

  /** Moves on by one frame, and says whether there is need of another. */
  update(step: number, speed: number): boolean {
    if (this.blend) this.advanceBlend(this.blend, step);
    this.mixer.update(step * speed);
    this.shown = true;
    const playing = speed !== 0 && Object.values(this.actions).some((action) => action.isRunning());
    return playing || this.blend !== null;
  }

  /** Puts the model back in the pose that it had. */
  dispose(): void {
    this.mixer.stopAllAction().uncacheRoot(this.mixer.getRoot());
  }

  private advanceBlend(blend: Blend, step: number): void {
    blend.elapsed += step;
    const done = !(blend.elapsed < blend.duration);
    for (const [action, weight] of blend.from) {
      const goal = action === blend.to ? 1 : 0;
      action.setEffectiveWeight(done ? 1 : MathUtils.lerp(weight, goal, blend.elapsed / blend.duration));
      if (done && goal === 0) action.stop();
    }
    if (done) this.blend = null;
  }

  private actionNamed(name: string): AnimationAction {
    if (name in this.actions) return this.actions[name];
    const names = Object.keys(this.actions).map((known) => JSON.stringify(known));
    throw new Error(
      `ngt3d: the model has no clip ${JSON.stringify(name)}. It has ${names.join(', ') || 'none'}.`,
    );
  }
}
