import type { Example } from './example';

/** The pages about the shared scene graph. */
export const COLLAB: readonly Example[] = [
  {
    folder: 'shared-scene',
    title: 'Shared scene',
    summary:
      'Two editors, each with a graph of its own in `<ngt-graph>`. Drag a block, and the other sees it move. ' +
      'Cut the link, drag the same block in both, and restore it: both movements count, and each undo takes back only its own.',
    files: ['shared-scene.ts', 'editor.ts', 'board.ts', 'blocks.ts'],
    route: {
      loadComponent: () => import('../examples/shared-scene/shared-scene').then((file) => file.SharedScene),
    },
  },
];
