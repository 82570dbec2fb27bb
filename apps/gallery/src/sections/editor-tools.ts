import type { Section } from './example';

export const EDITOR_TOOLS: Section = {
  title: 'Editor tools',
  examples: [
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
      folder: 'dial-controls',
      title: 'Dial controls',
      summary:
        'Every control of `<dial-panel>`, from a hand-written schema. Drag a number, type `90°` or `tomato`, undo, ' +
        'save a preset and reload. The floating panel holds what the scene asked for with `injectDial`.',
      files: ['schemas.ts', 'dial-controls.ts', 'sculpture.ts'],
      route: {
        loadComponent: () =>
          import('../examples/dial-controls/dial-controls').then((file) => file.DialControls),
      },
    },
    {
      folder: 'dial-generated',
      title: 'Panel from types',
      summary:
        '`npx ngt3d dial --ts` reads the types and `@dial` comments of the lighthouse’s inputs, and writes ' +
        '`schema.ts`. `[target]` then binds the panel to the live component.',
      files: ['lighthouse.ts', 'dial-generated.ts', 'generated/schema.ts'],
      route: {
        loadComponent: () =>
          import('../examples/dial-generated/dial-generated').then((file) => file.DialGenerated),
      },
    },
    {
      folder: 'long-list',
      title: 'A million rows',
      summary:
        'A catalogue in `<ngt-virtual-list>`, with measured heights: the chosen row is taller. Scroll it, jump to a ' +
        'number, or choose with the arrow keys, Home and End.',
      files: ['long-list.ts', 'knots.ts', 'long-list.css'],
      route: { loadComponent: () => import('../examples/long-list/long-list').then((file) => file.LongList) },
    },
    {
      folder: 'asset-shelf',
      title: 'Asset shelf',
      summary:
        '`<ngt-file-preview>` shows a URL or a `File`, and loads the code for each kind when it first meets it. ' +
        'Open files of your own too, a model together with its side files: they stay in your browser.',
      files: ['asset-shelf.ts', 'samples.ts'],
      route: {
        loadComponent: () => import('../examples/asset-shelf/asset-shelf').then((file) => file.AssetShelf),
      },
    },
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
  ],
};
