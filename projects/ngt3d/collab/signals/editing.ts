import { DestroyRef, DOCUMENT, inject } from '@angular/core';
import { type GraphStore, ɵinternalsOf } from 'ngt3d/collab/store';
import { injectGraphStore, type MaybeSignal, read } from './reading';

/** The methods of a store that change it. */
export type GraphActions = Pick<
  GraphStore,
  'edit' | 'commit' | 'cancelEdits' | 'undo' | 'redo' | 'receive' | 'compact' | 'compactToWatermark'
>;

/** The methods that change the nearest graph. */
export function injectGraphActions(): GraphActions {
  const { edit, commit, cancelEdits, undo, redo, receive, compact, compactToWatermark } = injectGraphStore();
  return { edit, commit, cancelEdits, undo, redo, receive, compact, compactToWatermark };
}

/** A step of a drag: a number or a vector to add, or a quaternion to multiply by. */
export type DragDelta =
  | number
  | readonly number[]
  | { readonly x: number; readonly y: number; readonly z: number; readonly w?: number };

/** What to call from a pointer's events. */
export interface DragHandlers {
  onDragStart(): void;
  /** Takes the movement since the last call. */
  onDrag(delta: DragDelta): void;
  onDragEnd(): void;
  /** Ends the drag, and takes it back. */
  onDragCancel(): void;
}

/**
 * Makes a drag one commit and one undo step. Its steps are relative, so drags by two people add up. It ends
 * when its node goes, and does nothing in a read-only room.
 */
export function injectDrag(
  key: MaybeSignal<string | null | undefined>,
  path: MaybeSignal<string>,
  description?: MaybeSignal<string | undefined>,
): DragHandlers {
  const store = ɵinternalsOf(injectGraphStore());
  let target: { key: string; path: string } | undefined;
  let stopWatching: (() => void) | undefined;
  /** Says whether there was a drag. */
  const release = (): boolean => {
    const wasDragging = !!target;
    stopWatching?.();
    target = undefined;
    return wasDragging;
  };
  const onDragEnd = (): void => {
    if (release() && !store.obstacle()) store.commit(read(description));
  };
  inject(DestroyRef).onDestroy(onDragEnd);
  return {
    onDragStart: () => {
      onDragEnd();
      const current = read(key);
      if (typeof current !== 'string' || store.obstacle()) return;
      store.commit();
      target = { key: current, path: read(path) };
      // The object that holds the pointer goes with its node, and would never tell of the drag's end.
      stopWatching = store.subscribeNode(current, (node) => node || onDragEnd());
    },
    onDrag: (delta) => {
      if (target && store.getNode(target.key) && !store.obstacle())
        store.edit({ ...target, ...stepOf(delta) });
    },
    onDragEnd,
    onDragCancel: () => {
      if (release()) store.cancelEdits();
    },
  };
}

function stepOf(delta: DragDelta): { otype: string; value: unknown } {
  if (typeof delta === 'number') return { otype: 'number.add', value: delta };
  const value =
    'x' in delta ? [delta.x, delta.y, delta.z, delta.w].filter((part) => part !== undefined) : delta;
  return { otype: value.length === 4 ? 'quaternion.multiply' : 'vector3.add', value };
}

/**
 * Makes Ctrl+Z or Cmd+Z undo, and redo with Shift, except in a text field. With `within`, it listens to that
 * element and not to the page.
 */
export function injectUndoRedoShortcuts({ within }: { readonly within?: EventTarget } = {}): void {
  const store = injectGraphStore();
  const target = within ?? inject(DOCUMENT);
  const onKey = (event: Event): void => {
    if (event.defaultPrevented || !isUndoKey(event as KeyboardEvent) || isTextField(event.composedPath()[0]))
      return;
    event.preventDefault();
    const { shiftKey } = event as KeyboardEvent;
    if (shiftKey && store.canRedo()) store.redo();
    else if (!shiftKey && store.canUndo()) store.undo();
  };
  target.addEventListener('keydown', onKey);
  inject(DestroyRef).onDestroy(() => target.removeEventListener('keydown', onKey));
}

function isUndoKey({ key = '', code, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  // A layout without Latin letters, such as the Russian one, has its shortcut where the US layout has Z.
  const isZ = /^[ -~]$/.test(key) ? key.toLowerCase() === 'z' : code === 'KeyZ';
  return isZ && (ctrlKey || metaKey) && !altKey;
}

function isTextField(target: EventTarget | undefined): boolean {
  const element = target as Partial<HTMLInputElement> | undefined;
  if (element?.tagName === 'INPUT')
    return !/^(button|checkbox|color|file|image|radio|range|reset|submit)$/.test(element.type ?? '');
  return !!element?.closest?.('textarea, [contenteditable]:not([contenteditable="false"])');
}
