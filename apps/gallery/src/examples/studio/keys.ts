import type { Operation } from 'ngt3d/collab';
import type { NgtsTransformMode } from 'ngt3d/extras';
import type { Editor } from './editor';

const TOOLS: Record<string, NgtsTransformMode | undefined> = { w: 'translate', e: 'rotate', r: 'scale' };

const DIRECTIONS: Record<string, number[] | undefined> = {
  ArrowRight: [1, 0, 0],
  ArrowLeft: [-1, 0, 0],
  PageUp: [0, 1, 0],
  PageDown: [0, -1, 0],
  ArrowDown: [0, 0, 1],
  ArrowUp: [0, 0, -1],
};

/** The shortcuts of the whole studio, except while the user types. */
export function runShortcut(editor: Editor, event: KeyboardEvent): void {
  if (event.altKey || (event.target as Element).closest('input:not([type=checkbox]), select')) return;
  const key = `${event.ctrlKey || event.metaKey ? 'ctrl+' : ''}${event.key.toLowerCase()}`;
  const tool = TOOLS[key];
  if (tool) editor.mode.set(tool);
  else if (key === 'delete' || key === 'backspace') editor.remove();
  else if (key === 'ctrl+d') editor.duplicate();
  else return;
  event.preventDefault();
}

/** In the viewport, the arrow and page keys do what a short drag of the gizmo would. */
export function nudge(editor: Editor, event: KeyboardEvent): void {
  const [key, direction] = [editor.key(), DIRECTIONS[event.key]];
  if (!key || !direction || !editor.object() || event.target !== event.currentTarget) return;
  event.preventDefault();
  const operations: Record<NgtsTransformMode, Operation> = {
    translate: { otype: 'vector3.add', key, path: 'position', value: direction.map((way) => way / 4) },
    rotate: {
      otype: 'euler.add',
      key,
      path: 'rotation',
      value: direction.map((way) => (way * Math.PI) / 12),
    },
    scale: { otype: 'vector3.multiply', key, path: 'scale', value: direction.map((way) => 1.25 ** way) },
  };
  editor.run(`Nudged ${editor.object()?.name}`, operations[editor.mode()]);
}
