import {
  afterNextRender,
  booleanAttribute,
  computed,
  Directive,
  effect,
  ElementRef,
  ErrorHandler,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { ɵobjectsOfHost } from 'ngt3d/renderer';
import type { Object3D } from 'three';
import { getInstanceState } from '../base/instance-state';
import type { NgtRef } from '../types/values';

type Selected = NgtRef<Object3D>[];

/** Collects the meshes that `select` marks below it, for an outline or a bloom: `<ngt-group selection>`. */
@Directive({ selector: '[selection], [ngtSelection]' })
export class NgtSelectionApi {
  /** While false, nothing is selected. */
  readonly selection = input(true, { transform: booleanAttribute });
  /** @deprecated Use `selection`. */
  readonly ngtSelection = input(true, { transform: booleanAttribute });
  readonly enabled = computed(() => this.selection() && this.ngtSelection());

  private readonly members = signal<Selected>([]);
  readonly selected = computed(() => (this.enabled() ? this.members() : []));

  update(change: (selected: Selected) => Selected): void {
    this.members.update(change);
  }
}

/** While true, puts a mesh, or the meshes in a group, a model or a part, in the selection around it. */
@Directive({
  selector: `ngt-group[select], ngt-mesh[select], ngt-group[ngtSelect], ngt-mesh[ngtSelect],
    ngt-primitive[select], ngt-object3D[select], ngt-instanced-mesh[select], ngt-skinned-mesh[select],
    ngts-gltf[select], ngts-text[select], ngts-line[select], ngts-billboard[select], ngts-center[select],
    ngts-detailed[select], ngts-float[select]`,
})
export class NgtSelect {
  readonly select = input(false, { transform: booleanAttribute });
  /** @deprecated Use `select`. */
  readonly ngtSelect = input(false, { transform: booleanAttribute });
  readonly enabled = computed(() => this.select() || this.ngtSelect());

  constructor() {
    const selection = inject(NgtSelectionApi, { optional: true });
    if (!selection) {
      inject(ErrorHandler).handleError(
        new Error(
          'ngt3d: [select] has no selection to join. Put it inside one, as in <ngt-group selection>.',
        ),
      );
      return;
    }
    const host = inject<ElementRef<Object3D | Element>>(ElementRef).nativeElement;
    const roots = signal('isObject3D' in host ? [host] : []);
    if ('localName' in host) afterNextRender(() => roots.set(ɵobjectsOfHost(host) as Object3D[]));
    effect((onCleanup) => {
      if (!this.enabled()) return;
      const meshes = roots().flatMap(meshesIn);
      // A mesh may be selected by a group around it as well, and then stays until both let go.
      untracked(() => count(selection, meshes, 1));
      onCleanup(() => count(selection, meshes, -1));
    });
  }
}

/** `selection` and `select`. */
export const NgtSelection: [typeof NgtSelectionApi, typeof NgtSelect] = [NgtSelectionApi, NgtSelect];

const counts = /* @__PURE__ */ new WeakMap<NgtSelectionApi, Map<NgtRef<Object3D>, number>>();

function count(selection: NgtSelectionApi, meshes: readonly Object3D[], step: 1 | -1): void {
  const holders = counts.get(selection) ?? new Map<NgtRef<Object3D>, number>();
  counts.set(selection, holders);
  for (const mesh of meshes) holders.set(mesh, (holders.get(mesh) ?? 0) + step);
  selection.update((selected) =>
    [...new Set([...selected, ...meshes])].filter((one) => holders.get(one) !== 0),
  );
  for (const mesh of meshes) if (holders.get(mesh) === 0) holders.delete(mesh);
}

/** It tracks the declared children of each object, and goes by those, as `children` may be yet to settle. */
function meshesIn(object: Object3D): Object3D[] {
  const declared = (getInstanceState(object)?.objects() ?? []) as Object3D[];
  const own = (object.children ?? []).filter((child) => !getInstanceState(child)?.type);
  return [...('isMesh' in object ? [object] : []), ...[...own, ...declared].flatMap(meshesIn)];
}
