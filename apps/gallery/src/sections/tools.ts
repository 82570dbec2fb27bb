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
];
