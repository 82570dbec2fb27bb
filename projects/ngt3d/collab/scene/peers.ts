import { DestroyRef, Directive, ElementRef, inject, Renderer2 } from '@angular/core';
import type { NgtBeforeRenderEvent, NgtElement } from 'ngt3d';
import type { Peer } from 'ngt3d/collab/store';
import { register } from 'ngt3d/elements';
import { announceChange } from 'ngt3d/kit';
import {
  Box3,
  BoxGeometry,
  BufferGeometry,
  type Camera,
  EdgesGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  Matrix4,
  type Object3D,
  Quaternion,
  Vector3,
} from 'three';
import { injectSession } from '../signals/session';
import { NgtGraphImpl } from './graph';

/** A peer may select everything; this many of its nodes are outlined. */
const MAX_OUTLINES = 256;

function pyramid(): BufferGeometry {
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([x, y]) => new Vector3(0.2 * x, 0.14 * y, -0.35));
  const edges = corners.flatMap((corner, index) => [new Vector3(), corner, corner, corners[(index + 1) % 4]]);
  return new BufferGeometry().setFromPoints(edges);
}

/**
 * In `<ngt-graph>`, outlines what the others have selected and marks their cameras, each in its colour. It
 * also tells them of this canvas's camera.
 */
@Directive({ selector: 'ngt-graph-peers' })
export class NgtGraphPeers {
  static readonly three = /* @__PURE__ */ register('ngt-graph-peers', Group);

  readonly #group = inject<ElementRef<Group>>(ElementRef).nativeElement;
  readonly #graph = inject(NgtGraphImpl);
  readonly #presence = injectSession().presence;
  readonly #shapes = { box: new EdgesGeometry(new BoxGeometry()), camera: pyramid() };
  readonly #marks: LineSegments<BufferGeometry, LineBasicMaterial>[] = [];
  readonly #toLocal = new Matrix4();
  #used = 0;

  constructor() {
    const destroyRef = inject(DestroyRef);
    const draw = ({ state }: NgtBeforeRenderEvent): void => this.draw(state.camera);
    destroyRef.onDestroy(inject(Renderer2).listen(this.#group, 'beforeRender', draw));
    let known = this.#presence.getPeers();
    destroyRef.onDestroy(
      this.#presence.subscribe((peers) => {
        if (peers !== known) announceChange(this.#group);
        known = peers;
      }),
    );
    destroyRef.onDestroy(() => {
      for (const owned of [...Object.values(this.#shapes), ...this.#marks.map((mark) => mark.material)])
        owned.dispose();
    });
  }

  private draw(camera: Camera): void {
    const eye = camera.getWorldPosition(new Vector3());
    const { x, y, z, w } = camera.getWorldQuaternion(new Quaternion());
    if (Number.isFinite(eye.length() + w)) {
      this.#presence.update({ camera: { position: eye.toArray(), quaternion: [x, y, z, w] } });
    }
    this.#group.updateWorldMatrix(true, false);
    this.#toLocal.copy(this.#group.matrixWorld).invert();
    this.#used = 0;
    for (const peer of this.#presence.getPeers()) {
      for (const key of peer.selection.slice(0, MAX_OUTLINES)) this.outline(peer, this.#graph.objectOf(key));
      const position = peer.camera && new Vector3(...peer.camera.position);
      // From where the peer stands, its mark would be a frame around the picture.
      if (!peer.camera || !position || position.distanceTo(eye) < 1) continue;
      this.mark(peer, this.#shapes.camera, position, new Quaternion(...peer.camera.quaternion).normalize());
    }
    for (const mark of this.#marks.slice(this.#used)) mark.removeFromParent();
  }

  private outline(peer: Peer, object: Object3D | undefined): void {
    // The root would enclose the outlines themselves, and grow with each frame.
    if (!object?.isObject3D || this.#graph.keyOf(object) === undefined) return;
    object.updateWorldMatrix(true, false);
    const box = new Box3().setFromObject(object);
    if (box.isEmpty()) return;
    const size = box.getSize(new Vector3()).multiplyScalar(1.06);
    this.mark(peer, this.#shapes.box, box.getCenter(new Vector3()), new Quaternion(), size);
  }

  private mark(
    peer: Peer,
    shape: BufferGeometry,
    at: Vector3,
    turn: Quaternion,
    size = new Vector3(1, 1, 1),
  ): void {
    const mark = (this.#marks[this.#used++] ??= new LineSegments(
      shape,
      new LineBasicMaterial({ toneMapped: false }),
    ));
    mark.geometry = shape;
    mark.material.color.set(peer.color ?? '#888888');
    mark.raycast = () => undefined;
    mark.matrixAutoUpdate = false;
    mark.matrix.compose(at, turn, size).premultiply(this.#toLocal);
    mark.matrixWorldNeedsUpdate = true;
    if (!mark.parent) this.#group.add(mark);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ngt-graph-peers': NgtElement<Group>;
  }
}
