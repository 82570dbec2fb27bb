import presets from 'jest-preset-angular/presets/index.js';

const shared = { modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/tmp'], restoreMocks: true };

const library = {
  ...presets.createCjsPreset({
    tsconfig: '<rootDir>/tsconfig.spec.json',
    // TypeScript takes many seconds to turn three's megabytes into CommonJS.
    processWithEsbuild: ['**/node_modules/three/**/*.js'],
  }),
  ...shared,
  displayName: 'library',
  roots: ['<rootDir>/projects', '<rootDir>/apps/gallery/src/examples/starter', '<rootDir>/examples'],
  setupFilesAfterEnv: ['<rootDir>/projects/ngt3d/spec-support/setup.ts'],
  moduleNameMapper: {
    '^ngt3d$': '<rootDir>/projects/ngt3d/core/public-api.ts',
    '^ngt3d/(.*)$': '<rootDir>/projects/ngt3d/$1/public-api.ts',
    // The files that the sync server shares name each other as Node wants it.
    '^(\\./[a-z]+)\\.js$': '$1',
    // three's CommonJS build only requires the ES module, which Jest cannot load untransformed.
    '^three$': '<rootDir>/node_modules/three/build/three.module.js',
  },
  transformIgnorePatterns: ['node_modules/(?!(three/|marked/|fractional-indexing/|.*\\.mjs$))'],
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
        '**/{renderer/{mounting,slots,lifetime},core/directives}/*.spec.ts',
        '**/{listeners,fresh-render}.spec.ts',
      ],
    },
    {
      ...shared,
      displayName: 'node',
      roots: ['<rootDir>/libs', '<rootDir>/scripts'],
      testMatch: ['**/*.spec.ts'],
      testPathIgnorePatterns: ['/node_modules/', '<rootDir>/libs/sync-server/'],
      testEnvironment: 'node',
      transform: { '\\.ts$': ['jest-preset-angular', { tsconfig: '<rootDir>/tsconfig.spec.json' }] },
    },
    {
      // Real stores in plain Node, against the built server in processes of its own.
      ...library,
      displayName: 'sync server',
      roots: ['<rootDir>/libs/sync-server/test'],
      testEnvironment: 'node',
      setupFilesAfterEnv: [],
      moduleNameMapper: { ...library.moduleNameMapper, '^yjs$': '<rootDir>/node_modules/yjs' },
      globalSetup: '<rootDir>/libs/sync-server/spec-support/build.mjs',
    },
  ],
};
