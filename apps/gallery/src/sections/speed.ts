import type { Example } from './example';

/** The pages about large scenes. */
export const SPEED: readonly Example[] = [
  {
    folder: 'many-meshes',
    title: 'Many meshes',
    summary:
      'Every tower is a real mesh with handlers of its own. Inside `<ngt-batch>` they all take one draw call, ' +
      'and `liveHover` follows the tower that passes under a still pointer.',
    files: ['many-meshes.ts', 'city.ts', 'flight.ts'],
    route: {
      loadComponent: () => import('../examples/many-meshes/many-meshes').then((file) => file.ManyMeshes),
    },
  },
];
