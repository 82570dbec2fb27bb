import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const ADD_ON = ['ngt3d', 'ngt3d/elements', 'ngt3d/kit'];

/** Each entry point's folder, with the entry points that it may import. */
const STANDS_ON = {
  renderer: [],
  core: ['ngt3d/renderer'],
  dom: ['ngt3d/renderer', 'ngt3d'],
  elements: ['ngt3d/renderer', 'ngt3d'],
  kit: ['ngt3d/renderer', 'ngt3d', 'ngt3d/elements'],
  webgpu: ['ngt3d', 'ngt3d/elements'],
  testing: ['ngt3d'],
  batch: ADD_ON,
  motion: ADD_ON,
  effects: ADD_ON,
  extras: [...ADD_ON, 'ngt3d/motion'],
  dial: [],
  list: [],
  preview: [...ADD_ON, 'ngt3d/list', 'ngt3d/extras'],
  inspector: [...ADD_ON, 'ngt3d/extras', 'ngt3d/dial', 'ngt3d/list'],
  collab: [...ADD_ON, 'ngt3d/collab/store', 'ngt3d/collab/text'],
  'collab/store': [],
  'collab/text': ['ngt3d/collab/store'],
};

/** The folders of an entry point, lowest first. Each may import only those before it, types included. */
const FLOORS = {
  renderer: ['model', 'diagnostics', 'slots', 'mounting', 'lifetime', 'elements', 'geometries', 'angular'],
  core: 'types base store frames picking input loading stage directives focus helpers canvas compat'.split(
    ' ',
  ),
  kit: ['canvas', 'input', 'loading', 'parts'],
  extras: ['base', 'loading', 'textures', 'models', 'cameras', 'controls', 'content', 'staging'],
  effects: ['passes', 'stack', 'looks'],
  dial: ['values', 'schema', 'look', 'layout', 'controls', 'storage', 'target', 'panel', 'root'],
  preview: 'reading parts jsonl markdown mcap media models npy table text textures'.split(' '),
  inspector: ['scene', 'properties', 'tree'],
  'collab/store': ['wire', 'operations', 'model', 'editing', 'sync', 'sharing'],
};

/** A file in the entry point's own folder, other than those that export all of it. */
const LOOSE_FILE = '(?!public-api|internal)[^/]+$';

const TESTS = ['**/*.spec.ts', '**/spec-support/**', 'e2e/**'];

/** What the files may not import that are `depth` folders below an entry point's own. */
function forbiddenIn(folder, depth) {
  const allowed = STANDS_ON[folder];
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
  if (allowed.includes('ngt3d/kit')) {
    patterns.push({
      regex: `^(${ADD_ON.join('|')})$`,
      importNamePattern: '^ɵ',
      message: 'An add-on uses only public API. What it lacks belongs in ngt3d/kit.',
    });
  }
  return patterns;
}

function importRule(files, patterns) {
  return {
    files: [`projects/ngt3d/${files}`],
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

/** A folder that is not in the list may import no other, and none may import it, so it has to get a floor. */
function floorRules(folder, floors) {
  const hooks = folder === 'core' ? ['compat/hooks$'] : [];
  const standingOn = (files, below) =>
    importRule(`${folder}/${files}`, [
      ...forbiddenIn(folder, 1),
      {
        regex: `^\\.\\./(?!(${[...below.map((floor) => `${floor}/`), ...hooks, LOOSE_FILE].join('|')}))`,
        message: `In ${folder}/, this stands on: ${below.join(', ') || 'no other folder'}.`,
      },
    ]);
  return [
    standingOn('*/**/*.ts', []),
    ...floors.map((floor, at) => standingOn(`${floor}/**/*.ts`, floors.slice(0, at))),
    ...hooks.map(() =>
      importRule('core/compat/hooks.ts', [
        { regex: '^(\\.|ngt3d)', message: 'Every floor may import this file.' },
      ]),
    ),
  ];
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
  // The checkout's Angular cannot parse these.
  { ignores: ['e2e/matrix/angular-22/**/*.html'] },
  { files: ['**/*.html'], extends: [angular.configs.templateRecommended] },
  Object.keys(STANDS_ON).flatMap((folder) =>
    [0, 1].map((depth) => importRule(`${folder}/${'*/'.repeat(depth)}**/*.ts`, forbiddenIn(folder, depth))),
  ),
  Object.entries(FLOORS).flatMap(([folder, floors]) => floorRules(folder, floors)),
);
