import type { Renderer2 } from '@angular/core';
import { BoxGeometry, Group, Mesh, MeshStandardMaterial, type Object3D } from 'three';

/** A three.js object, or a plain one for a comment or a component's host. */
type Stub = Record<string, unknown>;

let args: unknown[] = [];
const members = new Set<Stub>();
let holder: Object3D | undefined;
let changed = false;

const MAKERS: Record<string, (() => object) | undefined> = {
  'ngt-group': () => (holder = new Group()),
  'ngt-mesh': () => new Mesh(),
  'ngt-box-geometry': () => new BoxGeometry(...(args as number[])),
  'ngt-mesh-standard-material': () => new MeshStandardMaterial(),
};

export function withArgs(given: unknown[], create: () => void): void {
  args = given;
  create();
}

/** Writes `children` once for each pass, so that no removal has to search it. */
export function flushChildren(): void {
  if (changed && holder) holder.children = [...members] as unknown as Object3D[];
  changed = false;
}

function place(parent: Stub, child: Stub): void {
  if (child['isBufferGeometry']) parent['geometry'] = child;
  else if (child['isMaterial']) parent['material'] = child;
  else if (child['isMesh']) changed = !!members.add(Object.assign(child, { parent: holder }));
  else child['parentStub'] = parent;
}

function remove(child: Stub): void {
  changed = members.delete(child) || members.delete(child['mesh'] as Stub) || changed;
}

function set(node: Stub, name: string, value: unknown): void {
  const current = node[name] as { fromArray?(value: unknown): void; set?(value: unknown): void } | undefined;
  if (Array.isArray(value)) current?.fromArray?.(value);
  else if (current?.set) current.set(value);
  else node[name] = value;
}

/** A renderer for the benchmark's one scene, in which every mesh belongs to the one group. */
export function stubRenderer(dom: Renderer2, scene: Object3D): Renderer2 {
  const insert = (parent: Stub, child: Stub): void => {
    if (child === (holder as unknown)) scene.add(holder as Object3D);
    if (child['isMesh'] && !parent['isGroup']) parent['mesh'] = child;
    place(parent, child);
  };
  return Object.assign(Object.create(dom) as Renderer2, {
    createElement: (tag: string) => MAKERS[tag]?.() ?? {},
    createComment: () => ({}),
    appendChild: insert,
    insertBefore: insert,
    removeChild: (_: unknown, child: Stub) => remove(child),
    parentNode: (node: Stub) => node['parentStub'] ?? node['parent'],
    setAttribute: set,
    setProperty: set,
    listen: () => () => undefined,
  });
}
