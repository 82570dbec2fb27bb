/* eslint-disable @angular-eslint/no-output-native -- The names are those of the elements' own events. */
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  Injector,
  input,
  model,
  type OnInit,
  output,
  type OutputEmitterRef,
  signal,
  untracked,
} from '@angular/core';
import {
  getEmitter,
  hasListener,
  NgtArgs,
  type NgtColor,
  type NgtEuler,
  type NgtEventHandlers,
  NgtFocusable,
  type NgtQuaternion,
  type NgtThreeEvent,
  type NgtVector3,
  objectEvents,
} from 'ngt3d';
import { type NgtBooleanInput, type NgtLayersInput, NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtObjectPart } from 'ngt3d/kit';
import type { BufferGeometry, InstancedMesh, Material, Vector3Like } from 'three';
import { afterKey, Cursor, drawnFrom } from './cursor';
import type { Channel } from './excerpt';
import { ItemMesh } from './item-mesh';
import { colorReader, describe, rotationReader, type Source, vectorReader } from './readers';
import type { NgtItemEvent, NgtItemFocusEvent, NgtItemValues } from './types';
import { colorWriter, matrixWriter, type Writer } from './writers';

const CLICKS = ['click', 'dblclick', 'contextmenu'] as const;
const OTHER_EVENTS = [
  'wheel',
  'pointerdown',
  'pointerup',
  'pointermove',
  'pointerover',
  'pointerout',
  'pointerenter',
  'pointerleave',
  'pointercancel',
] as const;
const CHANNELS: readonly Channel[] = ['instanceMatrix', 'instanceColor'];

/** Draws a list as instances of the geometry and the material inside it, with no view and no object for an item. */
@Component({
  selector: 'ngt-instances',
  exportAs: 'ngtInstances',
  imports: [NgtArgs, NgtFocusable, NgtPrimitiveElement],
  template: `
    <ngt-primitive *args="[object]">
      <ng-content />
      @if (itemLabel()) {
        <ngt-primitive
          *args="[cursor]"
          [focusable]="label()"
          (focus)="enter($event.nativeEvent)"
          (blur)="leave()"
        />
      }
    </ngt-primitive>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtInstances<Item> extends NgtObjectPart<InstancedMesh> implements OnInit {
  private readonly mesh = new ItemMesh(this.store);
  readonly object: InstancedMesh = this.mesh;

  /** An array, or anything else with a `length`. `null` and `undefined` are an empty list. */
  readonly items = input.required<ArrayLike<Item> | null | undefined>();
  /** Where an item is; one without a place is not drawn. A typed array has 3 numbers for each. */
  readonly itemPosition = input<NgtItemValues<Item, NgtVector3 | Vector3Like>>();
  /** How it is turned. A typed array has 3 angles for each, or the 4 numbers of a quaternion. */
  readonly itemRotation = input<NgtItemValues<Item, NgtEuler | NgtQuaternion>>();
  /** Its size; at 0 it is not drawn. A typed array has 1 or 3 numbers for each. */
  readonly itemScale = input<NgtItemValues<Item, NgtVector3 | Vector3Like>>();
  /** Multiplies the material's colour. A typed array has 3 numbers for each: sRGB bytes, or linear from 0 to 1. */
  readonly itemColor = input<NgtItemValues<Item, NgtColor>>();
  /** What an item is known by, as with `track`, if a new list has copies of it. By default, the item itself. */
  readonly itemKey = input<((item: Item) => unknown) | null>();
  /** Names an item for assistive technology, and lets the keyboard reach the items. */
  readonly itemLabel = input<((item: Item, index: number) => string) | null>();
  /** The index of the item that has the keyboard, or would get it next. */
  readonly activeIndex = model(0);

  /** In place of a geometry inside the element. */
  readonly geometry = input<BufferGeometry | null>();
  /** In place of a material inside the element. */
  readonly material = input<Material | Material[] | null>();
  readonly castShadow = input<NgtBooleanInput>();
  readonly receiveShadow = input<NgtBooleanInput>();
  readonly frustumCulled = input<NgtBooleanInput>();
  readonly layers = input<NgtLayersInput>();

  readonly click = output<NgtItemEvent<Item, MouseEvent>>();
  readonly dblclick = output<NgtItemEvent<Item, MouseEvent>>();
  readonly contextmenu = output<NgtItemEvent<Item, MouseEvent>>();
  readonly wheel = output<NgtItemEvent<Item, WheelEvent>>();
  readonly pointerdown = output<NgtItemEvent<Item>>();
  readonly pointerup = output<NgtItemEvent<Item>>();
  readonly pointermove = output<NgtItemEvent<Item>>();
  readonly pointerover = output<NgtItemEvent<Item>>();
  readonly pointerout = output<NgtItemEvent<Item>>();
  readonly pointerenter = output<NgtItemEvent<Item>>();
  readonly pointerleave = output<NgtItemEvent<Item>>();
  readonly pointercancel = output<NgtItemEvent<Item>>();
  readonly pointermissed = output<MouseEvent>();
  readonly focus = output<NgtItemFocusEvent<Item>>();
  readonly blur = output<NgtItemFocusEvent<Item>>();

  private readonly injector = inject(Injector);
  /** Those of the last passes. Null after one that failed: nothing is drawn then. */
  private readonly writers: Record<Channel, Writer | null> = { instanceMatrix: null, instanceColor: null };
  private isDestroyed = false;

  protected readonly cursor = new Cursor();
  /** Counts the writes that may have changed the item at the cursor. */
  private readonly revision = signal(0);
  private readonly active = signal<NgtItemFocusEvent<Item> | null>(null);
  protected readonly label = computed(() => {
    const active = this.active();
    return active && this.itemLabel()?.(active.item, active.instanceId);
  });
  /** Set while the button has the focus. */
  private stopKeys: (() => void) | null = null;
  private focused: NgtItemFocusEvent<Item> | null = null;

  constructor() {
    super();
    this.mesh.keyOf = (item) => (item === undefined ? item : (this.itemKey()?.(item as Item) ?? item));
    this.own(this.mesh.geometry, this.mesh.material as Material, { dispose: () => this.mesh.release() });
    inject(DestroyRef).onDestroy(() => {
      this.isDestroyed = true;
      this.stopKeys?.();
    });
    for (const channel of CHANNELS) this.track(() => this.writeAll(channel));
    this.track(() => {
      this.revision();
      const [index, isWanted] = [this.activeIndex(), !!this.itemLabel()];
      untracked(() => (isWanted ? this.placeCursor(index) : this.active.set(null)));
    });
  }

  /** Only outputs that are listened to get a handler, since any pointer handler makes an object pickable. */
  ngOnInit(): void {
    const handlers: Record<string, ((event: NgtItemEvent<Item>) => void) | undefined> = {};
    const emit = (
      name: (typeof CLICKS | typeof OTHER_EVENTS)[number],
      event: NgtThreeEvent<PointerEvent>,
    ): void => {
      const ofItem = event.object === this.cursor ? this.active() : null;
      if (ofItem)
        Object.assign(event, { object: this.mesh, item: ofItem.item, instanceId: ofItem.instanceId });
      // What bubbles up from an object inside the element is about no item.
      if (event.object === this.mesh) (this[name] as OutputEmitterRef<unknown>).emit(event);
    };
    for (const name of OTHER_EVENTS)
      if (hasListener(this[name])) handlers[name] = (event) => emit(name, event);
    let pressed: number | undefined;
    for (const name of CLICKS.filter((click) => hasListener(this[click]))) {
      // A press on one item and a release on another is no click.
      handlers[name] = (event) => void ((!event.delta || event.instanceId === pressed) && emit(name, event));
      handlers['pointerdown'] = (event) => {
        if (event.object === this.mesh) pressed = event.instanceId;
        emit('pointerdown', event);
      };
    }
    const all = { ...handlers, pointermissed: getEmitter(this.pointermissed) } as NgtEventHandlers;
    objectEvents(() => this.mesh, all, { injector: this.injector });
  }

  /**
   * Reads the items at these indices again, or all items, after code has changed them or a typed array in place.
   * It uploads what differs and asks for a frame, and may be called from a frame callback.
   */
  refresh(indices?: number | Iterable<number>): void {
    // Before the first pass there is nothing to bring up to date.
    if (this.isDestroyed || untracked(this.revision) === 0) return;
    untracked(() => {
      const some = typeof indices === 'number' ? [indices] : indices && [...indices];
      const bad = some?.findIndex((index) => !Number.isInteger(index) || index < 0) ?? -1;
      if (bad >= 0)
        throw this.checks.error(`needs indices of items for refresh(), not ${String(some?.[bad])}.`);
      const { instanceMatrix, instanceColor } = this.writers;
      if (!some || !instanceMatrix || !instanceColor || this.mesh.hasNewLength) {
        this.invalidate();
        return CHANNELS.forEach((channel) => this.writeAll(channel));
      }
      let hasChanged = true;
      try {
        const hasMoved = this.mesh.write('instanceMatrix', instanceMatrix, some);
        hasChanged = this.mesh.write('instanceColor', instanceColor, some) || hasMoved;
      } finally {
        if (hasChanged) this.invalidate();
      }
      const active = this.active();
      if (this.itemLabel() && (!active || (this.focused && some.includes(active.instanceId)))) this.revise();
    });
  }

  protected override properties(): object {
    return {
      geometry: this.geometry() ?? undefined,
      material: this.material() ?? undefined,
      castShadow: this.castShadow(),
      receiveShadow: this.receiveShadow(),
      frustumCulled: this.frustumCulled(),
      layers: this.layers(),
    };
  }

  protected enter({ target }: Event): void {
    this.stopKeys?.();
    this.stopKeys = this.listen(target as EventTarget, 'keydown', (event) => {
      const index = afterKey(this.mesh, this.cursor.index, event);
      if (index === null || index < 0) return;
      // Neither the page nor the camera is to move.
      event.preventDefault();
      event.stopPropagation();
      this.stage.zone.run(() => this.placeCursor(index));
    });
    this.placeCursor(this.activeIndex());
  }

  protected leave(): void {
    this.stopKeys?.();
    this.stopKeys = null;
    this.announceFocus(null);
  }

  /** Matrices and colours have a pass each, so that a signal that only colours read moves nothing. */
  private writeAll(channel: Channel): void {
    const { mesh, writers, checks } = this;
    writers[channel] = null;
    try {
      const items = this.items() ?? [];
      if (!Number.isInteger(items.length) || items.length < 0 || typeof items !== 'object') {
        // The other pass has said so.
        if (channel === 'instanceColor') return;
        throw checks.error(`needs an array for items, not ${describe(items)}.`);
      }
      const source = (name: `item${'Position' | 'Rotation' | 'Scale' | 'Color'}`): Source => ({
        name,
        values: this[name](),
        items,
        checks,
      });
      const writer =
        channel === 'instanceColor'
          ? colorWriter(colorReader(source('itemColor')))
          : matrixWriter(
              vectorReader(source('itemPosition'), [3]),
              rotationReader(source('itemRotation')),
              vectorReader(source('itemScale'), [1, 3]),
              mesh.extent,
            );
      untracked(() => mesh.hold(items, !!this.itemColor()));
      if (channel === 'instanceMatrix') mesh.extent.clear();
      mesh.write(channel, writer);
      writers[channel] = writer;
    } finally {
      untracked(() => {
        mesh.show(writers.instanceMatrix && writers.instanceColor ? mesh.items.length : 0);
        this.revise();
      });
    }
  }

  private revise(): void {
    this.revision.update((revision) => revision + 1);
  }

  /** Unless another index is asked for, the cursor stays with its item, wherever in the list that has gone. */
  private placeCursor(wanted: number): void {
    const { mesh } = this;
    const before = this.active();
    const isIt = (item: unknown): boolean => this.isSame(item, before?.item);
    const hasLeft = before?.instanceId === wanted && !isIt(mesh.items[wanted]);
    const moved = hasLeft ? Array.prototype.findIndex.call(mesh.items, isIt) : -1;
    const instanceId = drawnFrom(mesh, moved < 0 ? wanted : moved, 1);
    const active =
      instanceId < 0 ? null : { item: mesh.items[instanceId] as Item, instanceId, target: this.object };
    this.active.set(active);
    if (active) this.activeIndex.set((this.cursor.index = instanceId));
    if (this.stopKeys) this.announceFocus(active);
    if (!active) this.leave();
  }

  private isSame(a: unknown, b: unknown): boolean {
    return Object.is(this.mesh.keyOf(a), this.mesh.keyOf(b));
  }

  private announceFocus(now: NgtItemFocusEvent<Item> | null): void {
    const before = this.focused;
    this.focused = now;
    if (this.isDestroyed || (before?.instanceId === now?.instanceId && this.isSame(before?.item, now?.item)))
      return;
    if (before) this.blur.emit(before);
    if (now) this.focus.emit(now);
  }
}
