import presets from 'jest-preset-angular/presets/index.js';

const shared = { modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/tmp'], restoreMocks: true };

export default {
  testTimeout: 60_000,
  projects: [
    {
      ...presets.createCjsPreset({ tsconfig: '<rootDir>/tsconfig.spec.json' }),
      ...shared,
      displayName: 'library',
      roots: ['<rootDir>/projects'],
      setupFilesAfterEnv: ['<rootDir>/projects/ngt3d/spec-support/setup.ts'],
      moduleNameMapper: {
        '^ngt3d$': '<rootDir>/projects/ngt3d/core/public-api.ts',
        '^ngt3d/(.*)$': '<rootDir>/projects/ngt3d/$1/public-api.ts',
        // three's CommonJS build only requires the ES module, which Jest cannot load untransformed.
        '^three$': '<rootDir>/node_modules/three/build/three.module.js',
      },
      transformIgnorePatterns: ['node_modules/(?!(three/|.*\\.mjs$))'],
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
