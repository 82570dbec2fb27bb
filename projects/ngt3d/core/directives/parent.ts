import {
  afterEveryRender,
  computed,
  Directive,
  effect,
  inject,
  input,
  signal,
  TemplateRef,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { ɵisOutletContent } from 'ngt3d/renderer';
import type { Object3D } from 'three';
import { isWithin } from '../base/ancestry';
import { resolveRef } from '../base/ref';
import { Stage } from '../stage/stage';
import { injectStore } from '../store/inject-store';
import type { NgtNullish, NgtRef } from '../types/values';
import { Outlet } from './outlet';

type Parent = NgtNullish<string | NgtRef<NgtNullish<Object3D>>>;

/**
 * Mounts an element in another object: `<ngt-mesh *parent="'moon'" />`. It takes the name of an object in
 * the scene, an object or a ref, or a signal of one, and renders nothing while there is no such object.
 */
@Directive({ selector: 'ng-template[parent]' })
export class NgtParent {
  readonly parent = input.required<Parent | (() => Parent)>();

  private readonly store = injectStore();
  private readonly root = Stage.of(this.store).rootOf(this.store);
  private readonly container = inject(ViewContainerRef);
  private readonly template = inject(TemplateRef);
  private readonly wanted = computed(() => {
    const parent = this.parent();
    return typeof parent === 'function' ? parent() : parent;
  });
  private readonly found = signal<Object3D | null>(null);
  private outlet: Outlet | null = null;

  constructor() {
    const look = (): void => this.found.set(this.find());
    effect(look);
    // Neither the scene's names nor a plain `ElementRef` are signals.
    afterEveryRender(look);
    effect((onCleanup) => {
      // The object may be added by hand, without any change detection.
      if (typeof this.wanted() === 'string') onCleanup(this.store.snapshot.internal.subscribe(look));
    });
    effect(() => {
      const parent = this.found();
      untracked(() => this.mountIn(parent));
    });
  }

  private find(): Object3D | null {
    const wanted = this.wanted();
    if (typeof wanted !== 'string') return resolveRef(wanted) ?? null;
    if (wanted === '') return null;
    const scene = this.store.scene();
    const known = untracked(this.found);
    if (known?.name === wanted && isWithin(known, scene)) return known;
    const host = this.outlet?.host;
    const named = scene.getObjectsByProperty('name', wanted);
    return named.find((object) => !host || !ɵisOutletContent(host, object)) ?? null;
  }

  private mountIn(parent: Object3D | null): void {
    if (!parent) {
      this.container.clear();
      this.outlet = null;
      return;
    }
    const outlet = (this.outlet ??= this.container.createComponent(Outlet).instance);
    outlet.point(parent, this.root, true);
    if (outlet.container().length === 0) outlet.container().createEmbeddedView(this.template);
  }
}
