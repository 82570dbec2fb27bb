import type { Example } from './example';

/** The pages about models and textures. */
export const ASSETS: readonly Example[] = [
  {
    folder: 'museum',
    title: 'Museum',
    summary:
      'The extras together: models and textures under `@defer`, a spot light for each picture, and text ' +
      'and buttons in 3D. Click the buttons or Tab to them, and drag to look around.',
    files: [
      'museum.ts',
      'hall.ts',
      'ring.ts',
      'exhibit.ts',
      'push-button.ts',
      'tour.ts',
      'logo.ts',
      'pictures.ts',
    ],
    route: { loadComponent: () => import('../examples/museum/museum').then((file) => file.Museum) },
  },
  {
    folder: 'models',
    title: 'Models',
    summary:
      'One skinned model, three times. The outer two are `<ngts-gltf>`; the one in the middle is the ' +
      'component that `ng generate ngt3d:gltf` wrote, and it cross-fades into the clip that you choose.',
    files: ['parade.ts', 'robot.ts', 'models.ts'],
    route: { loadComponent: () => import('../examples/models/models').then((file) => file.Models) },
  },
];
