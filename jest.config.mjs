import presets from 'jest-preset-angular/presets/index.js';

const shared = { modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/tmp'], restoreMocks: true };

const library = {
  ...presets.createCjsPreset({ tsconfig: '<rootDir>/tsconfig.spec.json' }),
  ...shared,
  displayName: 'library',
  roots: ['<rootDir>/projects', '<rootDir>/apps/gallery/src/examples/starter'],
  setupFilesAfterEnv: ['<rootDir>/projects/ngt3d/spec-support/setup.ts'],
  moduleNameMapper: {
    '^ngt3d$': '<rootDir>/projects/ngt3d/core/public-api.ts',
    '^ngt3d/(.*)$': '<rootDir>/projects/ngt3d/$1/public-api.ts',
    // three's CommonJS build only requires the ES module, which Jest cannot load untransformed.
    '^three$': '<rootDir>/node_modules/three/build/three.module.js',
  },
  transformIgnorePatterns: ['node_modules/(?!(three/|fractional-indexing/|.*\\.mjs$))'],
};

export default {
  testTimeout: 60_000,
  projects: [
    library,
    {
      // The specs of what an element does run again with NGT_ELEMENTS, and with no schema and no `extend`.
      ...library,
      displayName: 'library, typed',
      globals: { TYPED_ELEMENTS: true },
      testMatch: [
        '**/{renderer/{tree,properties,lifetime},core/directives}/*.spec.ts',
        '**/{listeners,fresh-render}.spec.ts',
      ],
    },
    {
      ...shared,
      displayName: 'node',
      roots: ['<rootDir>/libs'],
      testEnvironment: 'node',
      transform: { '\\.ts$': ['jest-preset-angular', { tsconfig: '<rootDir>/tsconfig.spec.json' }] },
    },
  ],
};
