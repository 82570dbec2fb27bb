import { createGraph, generateUUID, type Operation, type Snapshot } from 'ngt3d/collab';

export const COLORS = ['#e03131', '#f2c12e', '#2f9e44', '#9c5be0'];

export function addBlock(x: number, z: number, color: string): Operation {
  const value = { key: generateUUID(), tag: 'Block', position: [x, 0.5, z], color };
  return { otype: 'node.insert', key: 'scene', value };
}

function firstScene(): Snapshot {
  const store = createGraph();
  store.edit([addBlock(0, 0, COLORS[0]), addBlock(-1.8, -2, COLORS[1]), addBlock(1.8, -2, COLORS[2])]);
  store.commit();
  return store.getSnapshot();
}

/** Both editors begin from this, so neither can undo it. */
export const FIRST_SCENE = firstScene();
