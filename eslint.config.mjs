import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Each entry point's folder, with the entry points that it may import. */
const STANDS_ON = {
  renderer: [],
  core: ['ngt3d/renderer'],
  dom: ['ngt3d/renderer', 'ngt3d'],
  elements: ['ngt3d/renderer', 'ngt3d'],
  webgpu: ['ngt3d', 'ngt3d/elements'],
  testing: ['ngt3d'],
  batch: ['ngt3d/renderer', 'ngt3d', 'ngt3d/elements'],
  extras: ['ngt3d/renderer', 'ngt3d', 'ngt3d/elements'],
  dial: [],
  list: [],
  preview: ['ngt3d/list', 'ngt3d/renderer', 'ngt3d', 'ngt3d/elements', 'ngt3d/extras'],
  inspector: ['ngt3d/renderer', 'ngt3d', 'ngt3d/extras', 'ngt3d/dial', 'ngt3d/list'],
  collab: ['ngt3d/collab/store', 'ngt3d/collab/text', 'ngt3d/renderer', 'ngt3d', 'ngt3d/elements'],
  'collab/store': [],
  'collab/text': ['ngt3d/collab/store'],
};

const TESTS = ['**/*.spec.ts', '**/spec-support/**', 'e2e/**'];

/** The rule for the files that are `depth` folders below an entry point's own. */
function importRule(folder, allowed, depth) {
  const patterns = [
    {
      regex: `^(?!(${allowed.join('|')})$)ngt3d(/|$)`,
      message: `${folder}/ stands on: ${allowed.join(', ') || 'no other entry point'}.`,
    },
    { regex: `^(\\.\\./){${depth + 1}}`, message: 'Import another entry point by its name.' },
    { group: ['@angular/*'], importNamePattern: '^ɵ', message: 'No private Angular API.' },
  ];
  if (folder === 'renderer') {
    patterns.push({
      regex: '^three(/|$)',
      allowTypeImports: true,
      message: "The renderer is in an app's first chunk: import only three's types.",
    });
  }
  return {
    files: [`projects/ngt3d/${folder}/${'*/'.repeat(depth)}**/*.ts`],
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'libs/sync-server/dist', 'tmp', '.angular'] },
  {
    files: ['**/*.mjs'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [js.configs.recommended, typescript.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: {
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: TESTS.map((tests) => [tests, '**/*.ts']), rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    // An element's inputs and outputs have the names of three's paths and the DOM's events.
    files: ['projects/ngt3d/{elements,webgpu}/**/*.ts'],
    rules: {
      '@angular-eslint/no-input-rename': 'off',
      '@angular-eslint/no-output-native': 'off',
      '@angular-eslint/no-output-rename': 'off',
    },
  },
  { files: ['**/*.html'], extends: [angular.configs.templateRecommended] },
  Object.entries(STANDS_ON).flatMap(([folder, allowed]) =>
    [0, 1].map((depth) => importRule(folder, allowed, depth)),
  ),
);
