import {
  afterEveryRender,
  afterNextRender,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  type Injector,
} from '@angular/core';
import { ɵcompareElements } from 'ngt3d/renderer';
import { MathUtils, type Object3D, Vector2 } from 'three';
import { isShown } from '../base/ancestry';
import type { Stage } from '../stage/stage';
import type { Store } from '../types/state';
import { FocusStyles } from './focus-styles';
import { screenBounds } from './screen-bounds';

/** The least size of a target that WCAG asks for, in CSS pixels. */
const MIN_SIZE = 24;
/** Room for the ring, which the canvas would clip. */
const MARGIN = 6;
/** Buttons without the focus are placed only this often, for those who explore a screen by touch. */
const PLACING_INTERVAL_MS = 250;

/** An object, and the button that stands for it. */
export interface Focusable {
  readonly object: Object3D;
  readonly store: Store;
  readonly button: HTMLButtonElement;
}

const layers = /* @__PURE__ */ new WeakMap<Stage, FocusLayer>();

/** Keeps a real button over each `focusable` object of one canvas, in template order. */
export class FocusLayer {
  private readonly element: HTMLElement;
  private readonly entries = new Map<Element | null, Focusable>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  static of(stage: Stage): FocusLayer {
    let layer = layers.get(stage);
    if (!layer) layers.set(stage, (layer = new FocusLayer(stage, stage.injector)));
    return layer;
  }

  private constructor(
    private readonly stage: Stage,
    injector: Injector,
  ) {
    this.element = stage.host.appendChild(stage.host.ownerDocument.createElement('div'));
    const destroyRef = injector.get(DestroyRef);
    destroyRef.onDestroy(stage.loop.subscribe(() => this.refresh(), 0, stage.store, 'after'));
    // Not in the middle of the scene's view, where the renderer would take it for a part of that.
    afterNextRender(
      () => {
        const styles = createComponent(FocusStyles, {
          environmentInjector: injector.get(EnvironmentInjector),
        });
        destroyRef.onDestroy(() => styles.destroy());
      },
      { injector },
    );
    afterEveryRender(
      () => {
        this.sort();
        this.refresh();
      },
      { injector },
    );
    destroyRef.onDestroy(() => clearTimeout(this.timer));
  }

  /** The button is hidden until the object is known to show. The result removes it. */
  add(entry: Focusable): () => void {
    const { button } = entry;
    button.hidden = true;
    this.entries.set(button, entry);
    this.element.append(button);
    return () => {
      this.entries.delete(button);
      button.remove();
    };
  }

  /** Puts a button around its object, or as near as it gets inside the canvas. */
  place({ object, store, button }: Focusable): void {
    const { size } = this.stage.store.snapshot;
    const bounds = screenBounds(object, store.snapshot.camera, size);
    if (bounds.isEmpty()) bounds.setFromPoints([new Vector2(size.width / 2, size.height)]);
    const [left, width] = fit(bounds.min.x, bounds.max.x, size.width);
    const [top, height] = fit(bounds.min.y, bounds.max.y, size.height);
    Object.assign(button.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }

  private focused(): Focusable | undefined {
    return this.entries.get((this.element.getRootNode() as Document | ShadowRoot).activeElement);
  }

  private refresh(): void {
    if (this.entries.size === 0) return;
    const focused = this.focused();
    for (const entry of this.entries.values()) {
      const hidden = !isShown(entry.object, entry.store.snapshot.scene);
      if (hidden === entry.button.hidden) continue;
      if (entry === focused) entry.button.blur();
      entry.button.hidden = hidden;
    }
    if (focused) this.place(focused);
    this.timer ??= this.stage.zone.runOutsideAngular(() =>
      setTimeout(() => this.placeAll(), PLACING_INTERVAL_MS),
    );
  }

  private placeAll(): void {
    this.timer = undefined;
    for (const entry of this.entries.values()) if (!entry.button.hidden) this.place(entry);
  }

  private sort(): void {
    const present = [...this.element.children].flatMap((button) => this.entries.get(button) ?? []);
    const wanted = [...present].sort((a, b) => ɵcompareElements(a.object, b.object));
    if (wanted.every((entry, index) => entry === present[index])) return;
    // Moving a button would take the focus from it, so the others move around that one.
    const pivot = this.focused() ?? wanted[0];
    const at = wanted.indexOf(pivot);
    for (const { button } of wanted.slice(0, at)) pivot.button.before(button);
    for (const { button } of wanted.slice(at + 1).reverse()) pivot.button.after(button);
  }
}

/** The start and length of a range, cut to the canvas and no shorter than a target should be. */
function fit(from: number, to: number, extent: number): [number, number] {
  const [start, end] = [from, to].map((edge) => MathUtils.clamp(edge, MARGIN, extent - MARGIN));
  const length = Math.max(MIN_SIZE, end - start);
  return [MathUtils.clamp((start + end - length) / 2, MARGIN, extent - MARGIN - length), length];
}
