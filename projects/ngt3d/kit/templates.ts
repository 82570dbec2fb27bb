// What an add-on may learn of templates, and do in their place.
import { type Renderer2, untracked } from '@angular/core';
import type { NgtState, SignalState } from 'ngt3d';
import {
  ɵafterSettling,
  ɵhasTemplateWatchers,
  ɵwatchWrites,
  type ɵWrite,
  ɵboundPaths,
  ɵclaimPath,
  ɵclassFor,
  ɵcreateWithArgs,
  ɵdeclarerOf,
  ɵfindInstance,
  ɵnoteTemplateChange,
  ɵtagOf,
  ɵwatchTemplates,
} from 'ngt3d/renderer';

/**
 * Calls `watcher` at once whenever any template on the page sets a path of an object, or changes what is in
 * it. The path is empty for a child, and for `announceChange`. The result stops it.
 */
export function watchTemplates(watcher: (object: object, path: string) => void): () => void {
  return ɵwatchTemplates(watcher);
}

/** Whether anything uses `watchTemplates`. Code that moves thousands of objects can spare itself the telling. */
export function hasTemplateWatchers(): boolean {
  return ɵhasTemplateWatchers();
}

/** A property that is about to be set, or given back its first value. */
export type NgtWrite = ɵWrite;

/** Calls `watcher` just before any template on the page writes a property. The result stops it. */
export function watchWrites(watcher: (write: NgtWrite) => void): () => void {
  return ɵwatchWrites(watcher);
}

/** Runs `task` when the present change detection has ended and the scene is in order, or else in a microtask. */
export function afterTemplates(task: () => void): void {
  ɵafterSettling(task);
}

/** The store of the canvas or portal that an element's object is in. Projected content cannot inject that one. */
export function storeOf(object: object): SignalState<NgtState> | null {
  return (ɵfindInstance(object)?.current?.root?.store as SignalState<NgtState> | undefined) ?? null;
}

/** The paths that are bound on an object or attached to it, even to undefined, with settings such as `parameters`. */
export function boundPaths(object: object): string[] {
  const instance = ɵfindInstance(object);
  return instance ? ɵboundPaths(instance) : [];
}

/** Says that code has changed an object: those who watch templates hear of it, and its canvas draws again. */
export function announceChange(object: object): void {
  ɵnoteTemplateChange(object, '');
  ɵfindInstance(object)?.current?.root?.invalidate();
}

/**
 * Fills the property at a dotted path as an attached child would, over any binding. The result puts back what
 * belongs there by then. The value is set by the rules of a binding, or with `assign` as it is.
 */
export function claimProperty(
  object: object,
  path: string,
  value: unknown,
  { assign = false }: { assign?: boolean } = {},
): () => void {
  return untracked(() => ɵclaimPath(object, path, value, !assign));
}

/** Whether a tag, such as `ngt-mesh`, has a class at this moment. */
export function hasElement(tag: string): boolean {
  return !!ɵclassFor(tag);
}

/** Makes an element from code, with arguments for its constructor. Place, bind and destroy it through `renderer`. */
export function createElement(renderer: Renderer2, tag: string, args: readonly unknown[] = []): object {
  return ɵcreateWithArgs(renderer, tag, args);
}

/**
 * The tag of an object's element, or else the one for its `type`; and the component whose template has that
 * element: its class, or in a production build its tag. That is empty for an object that no template declares.
 */
export function describeElement(object: { type?: string }): { tag: string; component: string } {
  const tag = ɵfindInstance(object)?.current?.tag ?? ɵtagOf(object.type?.replace(/\W/g, '') || 'Object3D');
  return { tag, component: ɵdeclarerOf(object) };
}
