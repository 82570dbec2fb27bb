import { computed, effect, Injectable, signal, untracked } from '@angular/core';
import {
  generateUUID,
  injectGraphStatus,
  injectGraphStore,
  injectNode,
  injectPresence,
  type NgtGraphImpl,
  type Operation,
} from 'ngt3d/collab';
import type { NgtsTransformMode } from 'ngt3d/extras';
import type { NgtTreeMove } from 'ngt3d/inspector';
import { Euler, type Object3D, Quaternion, Vector3 } from 'three';
import { type Draft, insertions } from './kinds';

/** The selection, and the commands that change the graph. Each command is one step to undo. */
@Injectable()
export class Editor {
  readonly store = injectGraphStore();
  readonly link = injectGraphStatus();
  /** The viewport's `<ngt-graph>`, which knows the object of each node. */
  readonly graph = signal<NgtGraphImpl | undefined>(undefined);
  readonly mode = signal<NgtsTransformMode>('translate');
  readonly showsHelpers = signal(true);
  /** What the latest command did, or why it did nothing. */
  readonly notice = signal('');

  readonly key = signal<string | null>(null);
  readonly node = injectNode(this.key);
  readonly object = computed(() => this.graph()?.objectOf(this.key()) ?? null);
  readonly root = computed(() => this.graph()?.objectOf('scene'));

  constructor() {
    const presence = injectPresence();
    effect(() => {
      const key = this.key();
      untracked(() => presence.update({ selection: key ? [key] : [] }));
    });
  }

  /** Selects the node that an object draws, or is part of. */
  select(object: Object3D | null): void {
    this.key.set(this.graph()?.keyOf(object) ?? null);
  }

  /** Shows an edit, and keeps it for the next commit. */
  edit(operations: Operation | readonly Operation[]): void {
    if (this.link.readOnly()) this.notice.set('This room is read-only for you.');
    else this.store.edit([operations].flat());
  }

  /** Sets the axes of a position, a rotation or a scale that differ, and leaves the others to whoever changes them. */
  setAxes(key: string, path: string, axes: readonly number[]): void {
    const current = this.store.getNode(key)?.[path] ?? (path === 'scale' ? 1 : 0);
    const differs = (index: number): boolean =>
      !(Math.abs(axes[index] - (Array.isArray(current) ? current[index] : current)) < 1e-9);
    this.edit(
      [0, 1, 2]
        .filter(differs)
        .map((index) => ({ otype: 'array.setItem', key, path, index, value: axes[index] })),
    );
  }

  run(description: string, operations: Operation | readonly Operation[]): void {
    this.edit(operations);
    this.commit(description);
  }

  commit(description: string): void {
    if (!this.link.readOnly() && this.store.commit(description)) this.notice.set(description);
  }

  add(draft: Draft, parent = 'scene', index?: number): void {
    const [key, name] = [generateUUID(), this.freeName(String(draft['name'] ?? draft.tag), parent)];
    this.run(`Added ${name}`, insertions({ ...draft, name }, parent, key, index));
    this.key.set(key);
  }

  duplicate(): void {
    const [key, parent] = this.place();
    if (key && parent) this.add(this.draftOf(key), parent, this.childrenOf(parent).indexOf(key) + 1);
  }

  remove(): void {
    const [key, parent] = this.place();
    if (!key || !parent) return;
    const others = this.objectsIn(parent);
    const index = others.indexOf(key);
    this.run(`Deleted ${this.object()?.name}`, { otype: 'node.remove', key });
    // So that the keyboard keeps its place in the tree.
    this.key.set(others[index + 1] ?? others[index - 1] ?? (parent === 'scene' ? null : parent));
  }

  rename(object: Object3D, value: string): void {
    const key = this.graph()?.keyOf(object);
    if (key) this.run(`Renamed to ${value}`, { otype: 'string.set', key, path: 'name', value });
  }

  /** The object keeps its place in the world. */
  reparent({ object, parent, index }: NgtTreeMove): void {
    const [key, value = 'scene'] = [object, parent].map((each) => this.graph()?.keyOf(each));
    if (!key) return;
    // The tree does not count a mesh's geometry and material.
    const others = this.childrenOf(value).filter((child) => child !== key);
    const next = this.objectsIn(value).filter((child) => child !== key)[index];
    const move: Operation = {
      otype: 'node.move',
      key,
      value,
      index: next ? others.indexOf(next) : others.length,
    };
    this.run(`Moved ${object.name}`, [
      move,
      ...(parent === object.parent ? [] : poseIn(parent, object, key)),
    ]);
  }

  private place(): [key: string | null, parent: string | undefined] {
    const key = this.key();
    return [key, key ? this.store.getParent(key) : undefined];
  }

  private childrenOf(key: string): readonly string[] {
    return this.store.getNode(key)?.children ?? [];
  }

  private objectsIn(key: string): string[] {
    return this.childrenOf(key).filter((child) => this.graph()?.objectOf(child)?.isObject3D);
  }

  private draftOf(key: string): Draft {
    const children = this.childrenOf(key).map((child) => this.draftOf(child));
    return { tag: 'Group', ...this.store.getNode(key), children };
  }

  private freeName(wanted: string, parent: string): string {
    const taken = new Set(this.childrenOf(parent).map((child) => this.store.getNode(child)?.['name']));
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted.replace(/ \d+$/, '')} ${count}`;
    return name;
  }
}

function poseIn(parent: Object3D, object: Object3D, key: string): Operation[] {
  for (const each of [parent, object]) each.updateWorldMatrix(true, false);
  // A parent that is scaled to nothing has no place that would do.
  if (parent.matrixWorld.determinant() === 0 || object.matrixWorld.determinant() === 0) return [];
  const [position, turn, scale] = [new Vector3(), new Quaternion(), new Vector3()];
  parent.matrixWorld.clone().invert().multiply(object.matrixWorld).decompose(position, turn, scale);
  const { x, y, z } = new Euler().setFromQuaternion(turn);
  return [
    { otype: 'vector3.set', key, path: 'position', value: position.toArray() },
    { otype: 'euler.set', key, path: 'rotation', value: [x, y, z] },
    { otype: 'vector3.set', key, path: 'scale', value: scale.toArray() },
  ];
}
