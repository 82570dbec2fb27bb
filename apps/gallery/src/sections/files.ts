import type { Example } from './example';

/** The pages about long lists and file previews. */
export const FILES: readonly Example[] = [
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
];
