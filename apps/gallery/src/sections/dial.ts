import type { Example } from './example';

/** The pages about control panels. */
export const DIAL: readonly Example[] = [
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
];
