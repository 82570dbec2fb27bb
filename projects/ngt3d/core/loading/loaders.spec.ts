import { ApplicationRef, Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { injectLoader, loaderResource } from 'ngt3d';
import * as THREE from 'three';
import { configure } from '../../spec-support/render';

let requests: string[];
let loaders: number;
let broken: Set<string>;
let errors: Error[];
let injector: Injector;

class TextLoader {
  path = '';
  cache = new WeakMap();
  constructor() {
    loaders++;
  }
  load(
    url: string,
    onLoad: (data: any) => void,
    onProgress?: (event: any) => void,
    onError?: (error: unknown) => void,
  ) {
    requests.push(this.path + url);
    setTimeout(
      () => {
        onProgress?.({ loaded: url.length });
        if (broken.has(url)) onError?.(new Error('404'));
        else onLoad(url === 'model' ? { scene: model() } : `<${this.path}${url}>`);
      },
      url === 'slow' ? 30 : 0,
    );
  }
}

function model() {
  const mesh = Object.assign(new THREE.Mesh(undefined, new THREE.MeshBasicMaterial({ name: 'paint' })), {
    name: 'constructor',
  });
  return Object.assign(new THREE.Group().add(mesh), { name: 'root' });
}

const settled = () => TestBed.inject(ApplicationRef).whenStable();
const resourceOf = (input: () => any, options = {}) =>
  loaderResource(() => TextLoader, input, { injector, ...options });

beforeEach(() => {
  [requests, loaders, broken] = [[], 0, new Set()];
  loaderResource.destroy();
  errors = configure();
  injector = TestBed.inject(Injector);
});

describe('loaderResource', () => {
  it('gives the shape of its input, with one loader and one request for each URL', async () => {
    const resources = ['a', ['a', '', 'b'], { x: 'b' }, ''].map((input) => resourceOf(() => input));
    await settled();
    expect(resources.map((one) => one.value())).toEqual(['<a>', ['<a>', null, '<b>'], { x: '<b>' }, null]);
    expect([requests, loaders]).toEqual([['a', 'b'], 1]);
  });

  it('adds the named parts of a model', async () => {
    const loaded = resourceOf(() => 'model');
    await settled();
    const { nodes, meshes, materials } = loaded.value() as any;
    expect([nodes, meshes, materials].map(Object.keys)).toEqual([
      ['root', 'constructor'],
      ['constructor'],
      ['paint'],
    ]);
  });

  it('calls back only for the latest input, and tells every waiter of progress', async () => {
    const url = signal('slow');
    const [onLoad, onProgress] = [jest.fn(), jest.fn()];
    resourceOf(url, { onLoad });
    resourceOf(() => 'slow', { onProgress });
    TestBed.tick();
    await Promise.resolve();
    url.set('quick');
    await settled();
    expect([onLoad.mock.calls, onProgress.mock.calls]).toEqual([[['<quick>']], [[{ loaded: 4 }]]]);
  });

  it('names the URL that failed, and forgets the failure', async () => {
    broken.add('a');
    const failed = resourceOf(() => 'a');
    await settled();
    expect(failed.error()?.message).toBe('ngt3d: could not load "a": 404');
    broken.clear();
    const again = resourceOf(() => 'a');
    await settled();
    expect(again.value()).toBe('<a>');
  });

  it('shares its cache between equal configurations only', async () => {
    const inFolder = (path: string) => (loader: TextLoader) => (loader.path = path);
    loaderResource.preload(TextLoader, 'a', inFolder('x/'));
    const resources = [inFolder('x/'), inFolder('y/'), undefined].map((extensions) =>
      resourceOf(() => 'a', { extensions }),
    );
    await settled();
    expect([resources.map((one) => one.value()), requests]).toEqual([
      ['<x/a>', '<y/a>', '<a>'],
      ['x/a', 'y/a', 'a'],
    ]);
  });

  it('loads again after clear and on reload, but not for an equal input', async () => {
    const other = signal(0);
    const first = resourceOf(() => (other(), ['a']));
    await settled();
    other.set(1);
    expect(first.value()).toEqual(['<a>']);
    first.reload();
    await settled();
    loaderResource.clear('a');
    resourceOf(() => 'a');
    await settled();
    expect(requests).toEqual(['a', 'a', 'a']);
  });

  it('refuses what is no URL', async () => {
    const wrong = resourceOf(() => [5]);
    await settled();
    expect(wrong.error()?.message).toContain('a loader takes a URL');
  });
});

describe('injectLoader', () => {
  it('is null at first, then the latest result, with onLoad for each file', async () => {
    const urls = signal(['a', 'b']);
    const onLoad = jest.fn();
    injectLoader.preload(
      () => TextLoader,
      () => 'b',
    );
    const loaded = injectLoader(() => TextLoader, urls, { injector, onLoad });
    expect(loaded()).toBeNull();
    await settled();
    expect([loaded(), onLoad.mock.calls.flat().sort(), requests]).toEqual([
      ['<a>', '<b>'],
      ['<a>', '<b>'],
      ['b', 'a'],
    ]);
    urls.set(['slow']);
    TestBed.tick();
    urls.set(['c']);
    await new Promise((resolve) => setTimeout(resolve, 50));
    await settled();
    expect(loaded()).toEqual(['<c>']);
  });

  it('sends a failure to the ErrorHandler', async () => {
    broken.add('a');
    const loaded = injectLoader(
      () => TextLoader,
      () => 'a',
      { injector },
    );
    await settled();
    expect([loaded(), errors.splice(0).map(({ message }) => message)]).toEqual([
      null,
      ['ngt3d: could not load "a": 404'],
    ]);
  });
});

describe('a list of URLs within the input', () => {
  const faces = () => ['px', 'nx', 'py', 'ny', 'pz', 'nz'];
  let given: string[][];
  class CubeLoader {
    load(urls: string[], onLoad: (cube: string) => void, _: unknown, onError: (error: Error) => void) {
      given.push(urls);
      if (urls.some((url) => broken.has(url))) onError(new Error('404'));
      else onLoad(urls.join(''));
    }
  }
  const cubesOf = (input: () => any) => loaderResource(() => CubeLoader, input, { injector });
  beforeEach(() => (given = []));

  it('goes to the loader as one, and is cached by its URLs until it is cleared', async () => {
    const list = cubesOf(() => [faces(), ['px', '']]);
    const record = injectLoader(
      () => CubeLoader,
      () => ({ sky: faces() }),
      { injector },
    );
    await settled();
    expect([list.value(), record(), given]).toEqual([
      ['pxnxpynypznz', null],
      { sky: 'pxnxpynypznz' },
      [faces()],
    ]);
    list.reload();
    await settled();
    loaderResource.clear([faces()]);
    loaderResource.preload(CubeLoader, [faces()]);
    expect(given).toHaveLength(3);
  });

  it('is named when it fails', async () => {
    broken.add('b');
    const cubes = cubesOf(() => [['a', 'b']]);
    await settled();
    expect(cubes.error()?.message).toBe('ngt3d: could not load "a, b": 404');
  });

  it('holds nothing but URLs', async () => {
    const cubes = cubesOf(() => [[['a']]]);
    await settled();
    expect(cubes.error()?.message).toMatch(/in place of one it got an array/);
  });
});

it('injectLoader.preload tells of each file', async () => {
  const loaded = await new Promise((resolve) =>
    injectLoader.preload(
      () => TextLoader,
      () => 'a',
      undefined,
      resolve,
    ),
  );
  expect(loaded).toBe('<a>');
});

it('does not ask for a URL that was made from a missing value', async () => {
  const real = [
    'undefinedness.png',
    'null-island.glb',
    'data:,undefined',
    'a/undefined-behaviour.png',
    'a.png?v=undefined',
  ];
  const files = resourceOf(() => [`maps/${undefined}-64px.png`, ...real]);
  await settled();
  expect([(files.value() as unknown[])[0], requests]).toEqual([null, real]);
});
