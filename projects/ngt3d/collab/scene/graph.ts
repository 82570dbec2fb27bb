import {
  type AfterContentInit,
  computed,
  contentChildren,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  RendererFactory2,
  signal,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import type { NgtElement } from 'ngt3d';
import { type SceneNode, ɵdescribe, ɵinternalsOf, ɵpresenceOf, ɵresolveKey } from 'ngt3d/collab/store';
import { NgtObject3DBase, register } from 'ngt3d/elements';
import { Group, type Object3D } from 'three';
import { injectSession } from '../signals/session';
import { Drawing } from './drawing';
import { classNameOf, kindsFor, type NgtGraphAllow } from './kinds';
import { NgtGraphTemplate } from './template';

/**
 * A group that draws the nearest graph, with the others' drags in progress. A node's tag picks its element,
 * and its allowed properties are bound. Pointer events of the nodes bubble up to it.
 */
@Directive({ selector: 'ngt-graph', exportAs: 'ngtGraph' })
export class NgtGraphImpl extends NgtObject3DBase<Group> implements AfterContentInit {
  static readonly three = /* @__PURE__ */ register('ngt-graph', Group);

  /** More tags and properties to apply. A new value draws everything again. */
  readonly allow = input<NgtGraphAllow>({});

  private readonly templates = contentChildren(NgtGraphTemplate);
  readonly #group = inject<ElementRef<Group>>(ElementRef).nativeElement;
  readonly #session = injectSession();
  readonly #container = inject(ViewContainerRef);
  readonly #renderer = inject(RendererFactory2).createRenderer(null, null);
  readonly #changed = new Set<string>();
  readonly #changes = signal(0);
  readonly #objects = signal(0);
  readonly #ready = signal(false);
  #drawing: Drawing | undefined;

  constructor() {
    super();
    const { presence } = this.#session;
    const store = ɵinternalsOf(this.#session.store);
    const note = (keys: ReadonlySet<string>): void => {
      for (const key of keys) this.#changed.add(key);
      if (keys.size > 0) untracked(() => this.#changes.update((count) => count + 1));
    };
    const destroyRef = inject(DestroyRef);
    destroyRef.onDestroy(store.onChange(note));
    destroyRef.onDestroy(ɵpresenceOf(store).liveChanges.add(note));

    const report = (node: SceneNode, problem: string): void => {
      const key = ɵdescribe(node.key);
      store.subscriptions.report(
        new Error(`ngt3d: <ngt-graph> skipped part of the node ${key}: ${problem}.`),
      );
    };
    const tools = computed(() => {
      const templates = new Map(this.templates().map((it) => [classNameOf(it.graphTag()), it.template]));
      return { templates, kinds: kindsFor(this.allow(), [...templates.keys()]) };
    });
    effect((onCleanup) => {
      if (!this.#ready()) return;
      const workshop = { ...tools(), renderer: this.#renderer, container: this.#container, report };
      const onObject = (): void => this.#objects.update((count) => count + 1);
      this.#changed.clear();
      const drawing = untracked(() => new Drawing(workshop, presence.getLiveNode, onObject, this.#group));
      this.#drawing = drawing;
      // The root has its object now, also in a graph that has no other node.
      untracked(onObject);
      onCleanup(() => drawing.destroy());
    });
    effect(() => {
      this.#changes();
      const keys = [...this.#changed];
      this.#changed.clear();
      untracked(() => this.#drawing?.update(keys));
    });
  }

  ngAfterContentInit(): void {
    // The templates do not have their tags before this.
    this.#ready.set(true);
  }

  /** The object that draws a node. In a template or a `computed`, it follows as objects come and go. */
  objectOf<T extends object = Object3D>(key: string | null | undefined): T | undefined {
    this.#objects();
    if (typeof key !== 'string') return undefined;
    return this.#drawing?.objectOf(ɵresolveKey(key)) as T | undefined;
  }

  /** The key of the node that an object draws or is part of, such as the `object` of a pointer event. */
  keyOf(object: Object3D | null | undefined): string | undefined {
    return object ? (this.#drawing?.keys.get(object) ?? this.keyOf(object.parent)) : undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ngt-graph': NgtElement<Group>;
  }
}
