import type { Example } from './example';

/** The pages about controls, content and staging. */
export const PARTS: readonly Example[] = [
  {
    folder: 'workbench',
    title: 'Workbench',
    summary:
      'The makings of an editor: `ngts-transform-controls`, `ngts-orbit-controls`, two cameras, a grid and a ' +
      'gizmo. Click a block and drag its handles; double-click one, and `ngts-bounds` brings it into view.',
    files: ['bench.ts', 'workbench.ts'],
    route: { loadComponent: () => import('../examples/workbench/workbench').then((file) => file.Workbench) },
  },
  {
    folder: 'labels',
    title: 'Labels and lines',
    summary:
      'Each city is an Angular button in `ngts-html`, which the globe hides as it turns. The routes are ' +
      '`ngts-line`, and their lengths are `ngts-text` on a billboard. Drag the globe, and pick a city.',
    files: ['globe.ts', 'cities.ts', 'labels.ts'],
    route: { loadComponent: () => import('../examples/labels/labels').then((file) => file.Labels) },
  },
  {
    folder: 'staging',
    title: 'Staging',
    summary:
      'A product shot without a single light: `ngts-environment`, `ngts-contact-shadows`, `ngts-center` and ' +
      '`ngts-float`. The screen is a `ngts-render-texture` with a scene of its own; click the knot in it.',
    files: ['studio.ts', 'television.ts', 'staging.ts'],
    route: { loadComponent: () => import('../examples/staging/staging').then((file) => file.Staging) },
  },
  {
    folder: 'lookout',
    title: 'Lookout',
    summary:
      'Click the view to look around with `ngts-pointer-lock-controls`, and press Escape to stop. The sun of ' +
      '`ngts-sky` also aims the light, and `ngts-detailed` gives a tree fewer triangles the farther off it is.',
    files: ['valley.ts', 'tree.ts', 'lookout.ts'],
    route: { loadComponent: () => import('../examples/lookout/lookout').then((file) => file.Lookout) },
  },
];
