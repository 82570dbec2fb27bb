// The meshes in a batch are never changed. For as long as a renderer draws, the group shows it other
// children instead: a few meshes that draw many each, and whatever has to draw alone.
import { is, type NgtState, type SignalState } from 'ngt3d';
import { watchTemplates } from 'ngt3d/kit';
import { type Camera, Group, Matrix4, Object3D, type Scene } from 'three';
import { Drawers } from './drawers';
import { canMix } from './lots';
import { watchRenders } from './render-watch';
import { type NgtUnbatched, Survey } from './survey';

/** Both of three's renderers call `update` on a `LOD` just before they look at its children. */
function createCue(update: (camera: Camera) => void): Object3D {
  const cue = Object.assign(new Object3D(), { isLOD: true, autoUpdate: true, update });
  cue.layers.enableAll();
  return cue;
}

/** Someone else's override may know nothing of instances, and would be tinted by their colours. */
function isOverridden(scene: Object3D): boolean {
  const material = (scene as Partial<Scene>).overrideMaterial;
  return !!material && !('isShadowPassMaterial' in material || 'isShadowNodeMaterial' in material);
}

/** The object of an `<ngt-batch>`. */
export class BatchGroup extends Group {
  /** An older three has no such property. */
  override static = false;

  #survey = new Survey();
  #drawers: Drawers | null = null;
  #store: SignalState<NgtState> | null = null;
  /** Asked in the first render, when the renderer is sure to have its context. */
  #mayMix: boolean | null = null;
  #stopObserving: (() => void) | null = null;
  /** Set while it is static. */
  #stopWatching: (() => void) | null = null;

  #content = this.children;
  readonly #standIns = [createCue((camera) => this.#prepare(camera))];
  /** For each render under way, the children that it sees. */
  readonly #shown: Object3D[][] = [];
  #prepared = false;

  #matricesStale = true;
  #surveyStale = true;
  readonly #lastPlace = new Matrix4();

  drawIn(store: SignalState<NgtState>): void {
    if (store === this.#store) return;
    this.#stopDrawing();
    this.#store = store;
    this.#drawers = new Drawers('isWebGPURenderer' in store.snapshot.gl);
    this.#stopObserving = watchRenders(store, this);
  }

  markStale(): void {
    this.#matricesStale = this.#surveyStale = true;
  }

  explain(): NgtUnbatched[] {
    return [...this.#survey.unbatched];
  }

  release(): void {
    this.static = false;
    this.#followStatic();
    this.#stopDrawing();
  }

  enterRender(scene: Object3D): void {
    if (this.#shown.length === 0) this.#content = this.children;
    this.children = isOverridden(scene) ? this.#content : this.#standIns;
    this.#shown.push(this.children);
  }

  leaveRender(): void {
    this.#shown.pop();
    this.children = this.#shown.at(-1) ?? this.#content;
    this.#prepared &&= this.#shown.length > 0;
  }

  override updateMatrixWorld(force?: boolean): void {
    if (this.#prepared) return;
    this.#followStatic();
    if (this.#stopWatching && !this.#matricesStale) {
      this.#showing([], () => super.updateMatrixWorld(force));
      if (this.matrixWorld.equals(this.#lastPlace)) return;
    }
    this.#withContent(() => super.updateMatrixWorld(force || this.#matricesStale || !!this.#stopWatching));
    this.#lastPlace.copy(this.matrixWorld);
    this.#matricesStale = false;
    this.#surveyStale = true;
  }

  // A render callback that edits or searches the scene means the real children.

  override add(...objects: Object3D[]): this {
    this.markStale();
    return this.#withContent(() => super.add(...objects));
  }

  override remove(...objects: Object3D[]): this {
    this.markStale();
    return this.#withContent(() => super.remove(...objects));
  }

  override traverse(visit: (object: Object3D) => unknown): void {
    this.#withContent(() => super.traverse(visit));
  }

  override traverseVisible(visit: (object: Object3D) => unknown): void {
    this.#withContent(() => super.traverseVisible(visit));
  }

  override getObjectsByProperty(name: string, value: unknown, result?: Object3D[]): Object3D[] {
    return this.#withContent(() => super.getObjectsByProperty(name, value, result));
  }

  override getObjectByProperty(name: string, value: unknown): Object3D | undefined {
    return this.#withContent(() => super.getObjectByProperty(name, value));
  }

  #followStatic(): void {
    if (!!this.static === !!this.#stopWatching) return;
    this.#stopWatching?.();
    this.#stopWatching = this.static ? watchTemplates((...change) => this.#noteChange(...change)) : null;
    this.markStale();
  }

  #withContent<T>(action: () => T): T {
    return this.children === this.#standIns ? this.#showing(this.#content, action) : action();
  }

  #showing<T>(children: Object3D[], action: () => T): T {
    const before = this.children;
    this.children = children;
    try {
      return action();
    } finally {
      this.children = before;
    }
  }

  /** Runs once for each outermost render that reaches the group; a nested one reuses the result. */
  #prepare(camera: Camera): void {
    if (this.#prepared || !this.#drawers || !this.#store) return;
    this.#prepared = true;
    if (this.#surveyStale || !this.#stopWatching) {
      this.#surveyStale = false;
      this.#mayMix ??= canMix(this.#store.snapshot.gl);
      const lots = this.#survey.run(this.#content, this.renderOrder, this.#mayMix);
      this.#standIns[0].children = [
        ...this.#survey.loners,
        ...this.#drawers.update(lots, this.#survey.origin),
      ];
      this.#survey.sweep();
    }
    this.#drawers.cull(camera);
  }

  /** A binding elsewhere in the scene counts only if it may reach a geometry or material in here. */
  #noteChange(changed: object, path: string): void {
    if (this.#matricesStale) return;
    if (is.object3D(changed)) {
      let above = changed as Object3D | null;
      while (above && above !== this) above = above.parent;
      if (above || /^(material|geometry)\./.test(path)) this.markStale();
    } else if (!is.material(changed) || this.#survey.hasSeen(changed)) {
      this.markStale();
    }
  }

  #stopDrawing(): void {
    this.#stopObserving?.();
    this.#drawers?.dispose();
    this.#survey.dispose();
    this.#survey = new Survey();
    this.#standIns[0].children = [];
    this.#store = this.#drawers = this.#mayMix = this.#stopObserving = null;
    this.markStale();
  }
}
