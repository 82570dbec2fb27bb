import { fromBase64, toBase64 } from 'lib0/buffer';
import * as Y from 'yjs';
import { own } from './json';
import { modelOf } from './model/view';
import { resolveKey } from './operations/validator';
import type { SceneGraph } from './types';

/** A collaborative text, with positions that stay at their characters while others type. */
export interface TextDocument {
  /** The text in the graph that was asked. */
  readonly text: string;
  /** Names a position in the store's committed text, in a form that any peer can resolve. */
  anchor(position: number): string;
  /** Where an anchor is in the store's committed text now; null if it is none of this text. */
  resolve(anchor: string): number | null;
}

/** The text at a property of a store's graph, or undefined if `text.init` has not made one there. */
export function getTextDocument(graph: SceneGraph, key: string, path: string): TextDocument | undefined {
  const model = modelOf(graph);
  const entry = model?.tree.shown(resolveKey(key))?.properties?.get(path)?.textEntry;
  if (!model || !entry) return undefined;
  const shared = model.textOf(entry.id);
  return {
    get text() {
      const value = own(graph.nodes[entry.node], path);
      return typeof value === 'string' ? value : '';
    },
    anchor: (position) =>
      toBase64(
        Y.encodeRelativePosition(Y.createRelativePositionFromTypeIndex(shared, Math.max(0, position))),
      ),
    resolve: (anchor) => {
      try {
        const relative = Y.decodeRelativePosition(fromBase64(anchor));
        if (relative.tname !== null && relative.tname !== entry.id) return null;
        const found = Y.createAbsolutePositionFromRelativePosition(relative, model.doc, false);
        return found?.type === shared ? found.index : null;
      } catch {
        return null;
      }
    },
  };
}
