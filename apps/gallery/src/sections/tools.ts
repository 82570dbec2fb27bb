import type { Example } from './example';

/** The pages about whole tools. */
export const TOOLS: readonly Example[] = [
  {
    folder: 'inspector',
    title: 'Scene inspector',
    summary:
      'Put `<ngt-inspector />` in a scene to search its tree, move things, edit them and copy the changes ' +
      'as bindings. Under `@defer` it loads when it is first opened.',
    files: ['inspected.ts', 'windmill.ts'],
    route: {
      loadComponent: () => import('../examples/inspector/inspected').then((file) => file.Inspected),
    },
  },
  {
    folder: 'studio',
    title: 'Studio',
    summary:
      'A scene editor made of the public API alone: the shared graph, the tree, Dial, previews and the batch. ' +
      'With `npm run studio`, several people edit at once.',
    files: [
      'studio.ts',
      'editor.ts',
      'viewport.ts',
      'light.ts',
      'outliner.ts',
      'properties.ts',
      'shelf.ts',
      'toolbar.ts',
      'keys.ts',
      'room.ts',
      'kinds.ts',
      'samples.ts',
      'export-component.ts',
      'export-gltf.ts',
      'studio.css',
    ],
    wide: true,
    route: { loadComponent: () => import('../examples/studio/studio').then((file) => file.Studio) },
  },
];
