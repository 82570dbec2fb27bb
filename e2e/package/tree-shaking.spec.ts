import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundledFiles, scriptsOf } from './support/chunks';
import { CHECKOUT } from './support/products';

/** Minifying keeps the selector of a directive, and the `type` that a class of three's gives its objects. */
const SELECTOR = /selectors:\[\["(ngt-[\w-]+)"\]\]/g;
const TYPE = /\.type="(\w+(?:Geometry|Light|Helper))"/g;

function namesIn(build: string, pattern: RegExp) {
  return [...new Set([...scriptsOf(build).matchAll(pattern)].map(([, name]) => name))].sort();
}

test('only the directives that the starter uses reach its bundle', () => {
  const elements = readFileSync(join(CHECKOUT, 'dist/fesm2022/ngt3d-elements.mjs'), 'utf8');
  const isElement = (tag: string) => elements.includes(`selector: "${tag}"`);
  expect(namesIn('starter', SELECTOR).filter(isElement)).toEqual([
    'ngt-box-geometry',
    'ngt-circle-geometry',
    'ngt-color',
    'ngt-directional-light',
    'ngt-fog',
    'ngt-hemisphere-light',
    'ngt-mesh',
    'ngt-mesh-standard-material',
  ]);
});

test('only the geometries, lights and helpers that the starter uses reach its bundle', () => {
  // three's renderer needs the plane for a background.
  expect(namesIn('starter', TYPE)).toEqual([
    'BoxGeometry',
    'BufferGeometry',
    'CircleGeometry',
    'DirectionalLight',
    'HemisphereLight',
    'PlaneGeometry',
  ]);
});

test('one part of the extras brings no other, and none of their libraries', { tag: '@matrix' }, () => {
  expect(namesIn('mixed', /selectors:\[\["(ngts-[\w-]+)"\]\]/g)).toEqual(['ngts-billboard']);
  // The bundler writes a chunk for each decoder even so, which nothing imports.
  const libraries = /troika|bidi-js|webgl-sdf-generator|three\/examples/;
  expect(bundledFiles('mixed').initial.filter((file) => libraries.test(file))).toEqual([]);
});

test('one effect brings no other, and none of their shaders', { tag: '@matrix' }, () => {
  expect(namesIn('mixed', /selectors:\[\["(ngtp-[\w-]+)"\]\]/g)).toEqual(['ngtp-effects', 'ngtp-vignette']);
  const shaders = /uniform sampler[23]D (glow|shades|seeds|blurs|areas|table|result);/g;
  expect([namesIn('mixed', shaders), namesIn('everything', shaders).length]).toEqual([[], 7]);
});

test('the older store, the tools of the router and the asset cache cost nothing unused', () => {
  const marks = [/useFactory:\(\)=>new this\(/, /"pinch-zoom"/, /could not load "/];
  const foundIn = (build: string) => marks.map((mark) => mark.test(scriptsOf(build)));
  expect([foundIn('starter'), foundIn('everything')]).toEqual([
    [false, false, false],
    [true, true, true],
  ]);
});

test('motion, and what the renderer does for it, cost nothing unused', { tag: '@matrix' }, () => {
  const marks = ['cannot glide', '.spared.push(', 'this.isAssigned='];
  const foundIn = (build: string) => marks.filter((mark) => scriptsOf(build).includes(mark));
  expect([foundIn('mixed'), foundIn('everything')]).toEqual([[], marks]);
});

test('the same searches find what other apps bring', () => {
  expect(namesIn('everything', SELECTOR)).toContain('ngt-torus-knot-geometry');
  expect(namesIn('everything', TYPE)).toEqual(
    expect.arrayContaining(['TorusKnotGeometry', 'SpotLight', 'GridHelper']),
  );
});
