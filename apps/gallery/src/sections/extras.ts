import type { Section } from './example';

export const EXTRAS: Section = {
  title: 'Extras',
  examples: [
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
      folder: 'cake',
      title: 'Cake',
      summary:
        'A configurator with no animation code: `transition` lets places and colours glide, `enter` and `leave` ' +
        'bring tiers and candles, and the camera has `flyTo`. It draws only while something moves.',
      files: ['tiers.ts', 'cake.ts', 'order.ts'],
      route: { loadComponent: () => import('../examples/cake/cake').then((file) => file.Cake) },
    },
    {
      folder: 'scroll-story',
      title: 'Scroll story',
      summary:
        '`injectScrollProgress` follows ordinary scrolling, by wheel, finger or keyboard, and transitions ' +
        'smooth it. Scroll the picture.',
      files: ['scroll-story.ts', 'rocket.ts', 'scroll-story.css'],
      route: {
        loadComponent: () => import('../examples/scroll-story/scroll-story').then((file) => file.ScrollStory),
      },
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
    {
      folder: 'workbench',
      title: 'Workbench',
      summary:
        'The makings of an editor: `ngts-transform-controls`, `ngts-orbit-controls`, two cameras, a grid and a ' +
        'gizmo. Click a block and drag its handles; double-click one, and `ngts-bounds` brings it into view.',
      files: ['bench.ts', 'workbench.ts'],
      route: {
        loadComponent: () => import('../examples/workbench/workbench').then((file) => file.Workbench),
      },
    },
    {
      folder: 'night-street',
      title: 'Night street',
      summary:
        'Post-processing in the template: switch each effect of `<ngtp-effects>` off and on. Click a shop or Tab ' +
        'to it and press Enter, and the outline and the focus of the lens go there.',
      files: ['night-street.ts', 'street.ts', 'shop.ts'],
      route: {
        loadComponent: () => import('../examples/night-street/night-street').then((file) => file.NightStreet),
      },
    },
    {
      folder: 'darkroom',
      title: 'Darkroom',
      summary:
        'An effect of your own is one GLSL function in `<ngtp-effect>`. This one prints in dots, and ' +
        '`<ngtp-lut>` tones the print with a `.cube` file, in the same pass.',
      files: ['darkroom.ts', 'halftone.ts'],
      route: { loadComponent: () => import('../examples/darkroom/darkroom').then((file) => file.Darkroom) },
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
  ],
};
