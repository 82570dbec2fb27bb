// three gives up a whole render when one object throws, and does not say which it was.
import { ɵfindInstance, ɵwatchTemplates, ɵwhere } from 'ngt3d/renderer';
import type { Mesh, Object3D } from 'three';

/** The most renders to spend on a search. What is under suspicion by then stays out together. */
const MOST_TRIALS = 200;
/** Code may mend an object without a word, so it is tried again after this time, and then ever more rarely. */
const FIRST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 600_000;
const MOVE = /^(position|rotation|quaternion|scale)\b/;

/** What is not drawn takes no rays. */
export const leftOut = /* @__PURE__ */ new WeakSet<Object3D>();

/** Keeps the objects that cannot be drawn out of the picture, so that the rest can be. */
export class Quarantine {
  private held = new Set<Object3D>();
  private wait = FIRST_WAIT_MS;
  private retryAt = 0;
  private stopWatching: (() => void) | null = null;

  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly report: (object: Object3D, error: Error) => void,
    private readonly askForFrame: () => void,
  ) {}

  /** Calls `render`, which has to leave the renderer as it was. It throws what no one object is the cause of. */
  draw(scene: Object3D, render: () => void): void {
    if (this.held.size > 0 && performance.now() >= this.retryAt) this.release();
    // On demand, this may be the only frame that follows the mending.
    if (this.held.size > 0) this.timer ??= setTimeout(this.askForFrame, this.retryAt - performance.now() + 1);
    try {
      without(this.held, render);
    } catch (error) {
      const suspects: Object3D[] = [];
      scene.traverseVisible((object) => 'material' in object && suspects.push(object));
      if (suspects.length === 0 || failureOf(suspects, render)) throw error;
      this.hold(this.search(suspects, render, error));
      without(this.held, render);
    }
  }

  release(): void {
    for (const object of this.held) leftOut.delete(object);
    this.held = new Set();
    clearTimeout(this.timer);
    this.timer = undefined;
    this.stopWatching?.();
    this.stopWatching = null;
  }

  private search(all: readonly Object3D[], render: () => void, first: unknown): Object3D[] {
    let trials = 0;
    const among = (group: readonly Object3D[]): readonly Object3D[] => {
      const shown = new Set(group);
      trials++;
      const failure =
        group.length > 0 &&
        failureOf(
          all.filter((object) => !shown.has(object)),
          render,
        );
      if (!failure) return [];
      if (group.length === 1) this.report(group[0], cannotDraw(group[0], failure.cause));
      if (group.length === 1 || trials > MOST_TRIALS) return group;
      const half = group.length >> 1;
      return [...among(group.slice(0, half)), ...among(group.slice(half))];
    };
    const found = among(all);
    // It threw only once.
    if (found.length === 0) throw first;
    return [...found];
  }

  private hold(objects: readonly Object3D[]): void {
    this.release();
    this.held = new Set(objects);
    for (const object of objects) leftOut.add(object);
    this.retryAt = performance.now() + this.wait;
    this.wait = Math.min(2 * this.wait, LONGEST_WAIT_MS);
    const parts = new Set(objects.flatMap(partsOf));
    this.stopWatching = ɵwatchTemplates((object, path) => {
      if (parts.has(object) && !MOVE.test(path)) this.retryAt = 0;
    });
  }
}

/** Unlike `visible`, layers leave the children alone. */
function without(objects: Iterable<Object3D>, render: () => void): void {
  const masks = [...objects].map(({ layers }) => [layers, layers.mask] as const);
  for (const [layers] of masks) layers.mask = 0;
  try {
    render();
  } finally {
    for (const [layers, mask] of masks) layers.mask = mask;
  }
}

function failureOf(left: readonly Object3D[], render: () => void): { cause: unknown } | null {
  try {
    without(left, render);
    return null;
  } catch (cause) {
    return { cause };
  }
}

function partsOf(object: Object3D): unknown[] {
  const { geometry, material } = object as Mesh;
  const materials = [material].flat().filter(Boolean);
  return [object, object.parent, geometry, ...materials, ...materials.flatMap(Object.values)];
}

function cannotDraw(object: Object3D, cause: unknown): Error {
  let holder: Object3D | null = object;
  while (holder && !ɵfindInstance(holder)?.current) holder = holder.parent;
  const element = holder && ɵfindInstance(holder)?.current;
  const names = [
    (object.name || holder !== object) && `${object.type}${object.name && ` "${object.name}"`}`,
    element && ɵwhere(element),
  ];
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new Error(
    `ngt3d: ${names.filter(Boolean).join(' of ')} cannot be drawn, and is left out: ${reason}`,
    {
      cause,
    },
  );
}
