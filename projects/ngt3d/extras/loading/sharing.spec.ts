import { ApplicationRef, Injector, PLATFORM_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { gltfResource, injectNgtsGLTFLoader, injectProgress, NgtsLoader } from 'ngt3d/extras';
import { DefaultLoadingManager } from 'three';
import { configure, disposals } from '../../spec-support/render';
import { useFakeServer } from '../spec-support/fake-server';

const server = useFakeServer();
let errors: Error[];
beforeEach(() => void (errors = configure()));

const pause = async () => {
  TestBed.tick();
  await new Promise((resolve) => setTimeout(resolve));
};
const settled = () => TestBed.inject(ApplicationRef).whenStable().then(pause);
const resourceOf = (input: () => any, options = {}) =>
  gltfResource<any>(input, { injector: TestBed.inject(Injector), ...options }) as any;
const geometryOf = (model: any) => model.nodes.Wire.geometry;

describe('a shared asset', () => {
  it('is fetched once however many ask, in whatever shape and spelling', async () => {
    const onLoad = jest.fn();
    const [one, list, record, none] = [
      'a.gltf',
      ['./a.gltf', '', 'b.gltf'],
      { hero: '/a.gltf' },
      undefined,
    ].map((input) => resourceOf(() => input, { onLoad }));
    await settled();
    expect(Object.keys(one.value().materials)).toEqual(['Red', 'Blue']);
    expect(list.value().map((model: any) => model && model === one.value())).toEqual([true, null, false]);
    expect(record.value().hero).toBe(one.value());
    expect(none.value()).toBe(null);
    expect(server.paths().filter((path) => path.endsWith('.gltf'))).toEqual(['a.gltf', 'b.gltf']);
    expect(onLoad).toHaveBeenCalledTimes(3);
  });

  it('is disposed when its last user has gone, and fetched again for the next', async () => {
    const url = signal('a.gltf');
    const first = resourceOf(() => 'a.gltf');
    resourceOf(url);
    await settled();
    const disposed = [geometryOf(first.value()), first.value().materials.Blue].map(disposals);
    first.destroy();
    await settled();
    expect(disposed.map((spy) => spy.mock.calls.length)).toEqual([0, 0]);
    url.set('');
    await settled();
    expect(disposed.map((spy) => spy.mock.calls.length)).toEqual([1, 1]);
    url.set('a.gltf');
    await settled();
    expect(server.paths().filter((path) => path === 'a.gltf')).toHaveLength(2);
  });

  it('passes from one user to another within a change detection', async () => {
    const swapped = signal(false);
    const left = resourceOf(() => (swapped() ? 'b.gltf' : 'a.gltf'));
    const right = resourceOf(() => (swapped() ? 'a.gltf' : 'b.gltf'));
    await settled();
    const model = left.value();
    swapped.set(true);
    await settled();
    expect(right.value() === model).toBe(true);
  });

  it('that is no longer wanted has its request aborted, and never shows', async () => {
    server.slow.add('a.gltf');
    const [url, onLoad] = [signal('a.gltf'), jest.fn()];
    const model = resourceOf(url, { onLoad });
    await pause();
    url.set('b.gltf');
    await settled();
    const shown = model.value();
    server.proceed();
    await settled();
    expect(server.requests[0].init.signal?.aborted).toBe(true);
    expect([model.value() === shown, onLoad.mock.calls.length]).toEqual([true, 1]);
  });

  it('is retried alone after a failure, and replaced by a later reload', async () => {
    const models = resourceOf(() => ['a.gltf', 'c.gltf']);
    await settled();
    expect(models.error().message).toBe('ngt3d: could not load "c.gltf": the server answered 404 Not Found');
    server.files['c.gltf'] = server.files['a.gltf'];
    server.requests = [];
    models.reload();
    await settled();
    expect(server.paths()).toEqual(['c.gltf', 'odd.bin']);

    const [earlier] = models.value();
    const disposed = disposals(geometryOf(earlier));
    server.slow.add('a.gltf');
    models.reload();
    await pause();
    expect([models.value()[0] === earlier, disposed.mock.calls.length]).toEqual([true, 0]);
    server.proceed();
    await settled();
    expect([models.value()[0] === earlier, disposed.mock.calls.length]).toEqual([false, 1]);
  });

  it('is shared only by loaders that are configured alike', async () => {
    server.files['private/a.gltf'] = server.files['a.gltf'];
    server.files['private/odd.bin'] = server.files['odd.bin'];
    for (const key of ['x', 'x', 'y']) {
      resourceOf(() => 'a.gltf', {
        extensions: (loader: any) => loader.setPath('private/').setRequestHeader({ key }),
      });
    }
    await settled();
    expect(server.requests.map(({ path, init }) => `${path} ${(init.headers as any).key}`).sort()).toEqual([
      'private/a.gltf x',
      'private/a.gltf y',
      'private/odd.bin x',
      'private/odd.bin y',
    ]);
  });

  it('is not fetched on the server', async () => {
    const injector = Injector.create({
      parent: TestBed.inject(Injector),
      providers: [{ provide: PLATFORM_ID, useValue: 'server' }],
    });
    const model = resourceOf(() => 'a.gltf', { injector });
    await settled();
    expect([model.status(), server.requests]).toEqual(['idle', []]);
  });

  it('is a signal through injectNgtsGLTFLoader, which reports a failure', async () => {
    const url = signal('a.gltf');
    const model = TestBed.runInInjectionContext(() => injectNgtsGLTFLoader(url));
    expect(model()).toBe(null);
    await settled();
    expect(model()?.animations).toHaveLength(3);
    url.set('gone.glb');
    await settled();
    expect(model()).toBe(null);
    expect(errors.splice(0).map(({ message }) => message)).toEqual([expect.stringContaining('"gone.glb"')]);
  });
});

describe('progress', () => {
  it('counts bytes, files and failures, and <ngts-loader> shows it', async () => {
    const { nativeElement: overlay } = TestBed.createComponent(NgtsLoader);
    const progress = TestBed.runInInjectionContext(injectProgress);
    const bar = () => overlay.querySelector('[role=progressbar]');
    server.slow.add('a.gltf');
    resourceOf(() => 'a.gltf');
    resourceOf(() => '<b>.glb');
    await pause();
    await pause();
    expect(progress()).toMatchObject({
      active: true,
      loaded: 1,
      total: 2,
      item: 'a.gltf',
      errors: ['<b>.glb'],
    });
    expect([bar().ariaLabel, bar().getAttribute('aria-valuenow')]).toEqual(['Loading', '73']);
    server.proceed();
    await settled();
    expect([progress.active(), progress.progress(), bar()]).toEqual([false, 100, null]);
    expect(overlay.querySelector('[role=alert]').textContent).toBe('Could not load <b>.glb');

    resourceOf(() => 'b.gltf');
    await settled();
    expect([progress.total(), overlay.textContent]).toEqual([1, '']);
  });

  it('drops a failure when the last resource has turned from that file', async () => {
    const progress = TestBed.runInInjectionContext(injectProgress);
    resourceOf(() => 'a.gltf');
    const url = signal('gone.glb');
    resourceOf(url);
    const other = resourceOf(() => 'gone.glb');
    await settled();
    url.set('a.gltf');
    await settled();
    expect(progress.errors()).toEqual(['gone.glb']);
    other.destroy();
    expect(progress.errors()).toEqual([]);
  });

  it("follows three's own loaders for as long as it is used", () => {
    const { itemStart } = DefaultLoadingManager;
    const progress = TestBed.runInInjectionContext(injectProgress);
    for (const step of ['itemStart', 'itemStart', 'itemEnd'] as const) DefaultLoadingManager[step]('x.obj');
    expect(progress()).toMatchObject({ active: true, total: 1, item: 'x.obj' });
    DefaultLoadingManager.itemEnd('x.obj');
    expect(progress.active()).toBe(false);
    TestBed.resetTestingModule();
    expect(DefaultLoadingManager.itemStart).toBe(itemStart);
  });
});
