import { ApplicationRef, Injector, PLATFORM_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { loaderResource } from 'ngt3d';
import { assetResource, injectProgress, type NgtAssetReader } from 'ngt3d/kit';
import { Blob } from 'node:buffer';
import { DefaultLoadingManager } from 'three';
import { useFakeServer } from '../../extras/spec-support/fake-server';
import { component, configure, show } from '../../spec-support/render';

const server = useFakeServer();
let ended: string[];
beforeEach(() => {
  ended = [];
  server.files = { 'a.txt': 'alpha', 'b.txt': 'beta' };
  configure();
});

const pause = async () => {
  for (let round = 0; round < 2; round++) {
    TestBed.tick();
    await new Promise((resolve) => setTimeout(resolve));
  }
};

const TEXT: NgtAssetReader<string> = {
  key: 'text',
  read: async (url, job) => {
    const decoder = await job.share(
      'decoder',
      async (own) => (own.onEnd(() => ended.push('decoder')), new TextDecoder()),
    );
    const text = decoder.decode((await job.download(url)).bytes);
    job.onEnd(() => ended.push(text));
    return text;
  },
};

describe("a reader of one's own", () => {
  it('has its assets shared and ended, and what they share ends with the last', async () => {
    const injector = TestBed.inject(Injector);
    const [one, both] = [
      assetResource(() => 'a.txt', TEXT, { injector }),
      assetResource(() => ['a.txt', 'b.txt'], TEXT, { injector }),
    ];
    await pause();
    expect([one.value(), both.value(), server.paths()]).toEqual([
      'alpha',
      ['alpha', 'beta'],
      ['a.txt', 'b.txt'],
    ]);
    both.destroy();
    await pause();
    expect(ended).toEqual(['beta']);
    one.destroy();
    await pause();
    expect(ended).toEqual(['beta', 'alpha', 'decoder']);
  });
});

describe('the progress of a canvas', () => {
  async function canvasLoading(url: () => string) {
    let progress!: ReturnType<typeof injectProgress>;
    await show(
      component('app-scene', '', () => {
        assetResource(url, TEXT);
        progress = injectProgress({ scope: 'canvas' });
      }),
    );
    return () => (({ active, total, errors }) => [active, total, ...errors])(progress());
  }

  it('has its own files and those from outside any canvas, while the page has all', async () => {
    const [first, second, outside] = [signal(''), signal(''), signal('')];
    const [left, right] = [await canvasLoading(first), await canvasLoading(second)];
    const page = TestBed.runInInjectionContext(() => (assetResource(outside, TEXT), injectProgress()));
    second.set('gone.txt');
    await pause();
    expect([left().slice(2), right(), page.errors()]).toEqual([[], [false, 1, 'gone.txt'], ['gone.txt']]);

    server.slow.add('a.txt').add('b.txt');
    first.set('a.txt');
    await pause();
    expect([left(), right()]).toEqual([
      [true, 1],
      [false, 1, 'gone.txt'],
    ]);

    // A file that another canvas has begun counts here too.
    second.set('a.txt');
    outside.set('b.txt');
    await pause();
    expect([left(), right(), page.total()]).toEqual([[true, 2], [true, 2], 2]);
    server.proceed();
    await pause();
    expect([left(), right(), server.paths()]).toEqual([
      [false, 2],
      [false, 2],
      ['gone.txt', 'a.txt', 'b.txt'],
    ]);
  });
});

describe('on a server', () => {
  it('each request has a cache of its own', async () => {
    let loads = 0;
    class Counter {
      load(_: string, onLoad: (count: number) => void) {
        onLoad(++loads);
      }
    }
    const request = async () => {
      TestBed.resetTestingModule();
      configure([{ provide: PLATFORM_ID, useValue: 'server' }]);
      const loaded = TestBed.runInInjectionContext(() =>
        [1, 2].map(() =>
          loaderResource(
            () => Counter,
            () => 'secret',
          ),
        ),
      );
      await TestBed.inject(ApplicationRef).whenStable();
      return loaded.map((each) => each.value());
    };
    expect([await request(), await request()]).toEqual([
      [1, 1],
      [2, 2],
    ]);
  });
});

describe('after a change on the server', () => {
  it('each of two readers of a file gets the latest when it reloads', async () => {
    Object.assign(globalThis, { Blob });
    const resources = TestBed.runInInjectionContext(() =>
      [TEXT, { ...TEXT, key: 'other' }].map((reader) => assetResource(() => 'a.txt', reader)),
    );
    await pause();
    for (const [at, resource] of resources.entries()) {
      server.files['a.txt'] = `version ${at}`;
      resource.reload();
      await pause();
      expect(resource.value()).toBe(`version ${at}`);
    }
  });

  it('a failure is over once a retry has worked, though another file is still loading', async () => {
    server.slow.add('a.txt');
    const [, late, progress] = TestBed.runInInjectionContext(
      () =>
        [
          assetResource(() => 'a.txt', TEXT),
          assetResource(() => 'late.txt', TEXT),
          injectProgress(),
        ] as const,
    );
    await pause();
    expect(progress.errors()).toEqual(['late.txt']);
    server.files['late.txt'] = 'here';
    late.reload();
    await pause();
    expect([late.value(), progress.errors()]).toEqual(['here', []]);
    server.proceed();
    await pause();
  });
});

it("a reader that waits for another's download hears how far that is", async () => {
  Object.assign(globalThis, { Blob });
  server.slow.add('b.txt');
  const progress = TestBed.runInInjectionContext(() => {
    for (const key of ['one', 'other']) assetResource(() => 'b.txt', { ...TEXT, key });
    return injectProgress();
  });
  await pause();
  expect(progress.progress()).toBeCloseTo(47.5);
  server.proceed();
  await pause();
});

it('loaderResource keeps the earlier value under keepPrevious, until the next has loaded or failed', async () => {
  const waiting: ((error?: Error) => void)[] = [];
  class Slow {
    load(url: string, onLoad: (text: string) => void, _: unknown, onError?: (error: unknown) => void) {
      waiting.push((error) => (error ? onError?.(error) : onLoad(url)));
    }
  }
  const url = signal('one');
  const file = TestBed.runInInjectionContext(() => loaderResource(() => Slow, url, { keepPrevious: true }));
  const seen = [];
  for (const action of [
    () => undefined,
    () => waiting[0](),
    () => url.set('two'),
    () => waiting[1](),
    () => url.set('three'),
    () => waiting[2](new Error('gone')),
    () => url.set('four'),
  ]) {
    action();
    await pause();
    seen.push(`${file.status()} ${file.hasValue() && file.value()}`);
  }
  expect(seen.join()).toBe(
    'loading false,resolved one,loading one,resolved two,loading two,error false,loading false',
  );
});

describe.each(['loaderResource', 'assetResource'])('%s under keepPrevious', (kind) => {
  it.each([
    ['set(undefined)', (file: any) => file.set(undefined), undefined],
    ['value.set(undefined)', (file: any) => file.value.set(undefined), undefined],
    ['update()', (file: any) => file.update((text: string) => `${text}!`), 'one!'],
    ['value.update()', (file: any) => file.value.update((text: string) => `${text}!`), 'one!'],
  ])('keeps what %s has left', async (_, write, expected) => {
    const read = (url: string) => new Promise<string>((resolve) => url.endsWith('one') && resolve('one'));
    class Texts {
      load = (url: string, onLoad: (text: string) => void) => void read(url).then(onLoad);
    }
    const [url, options] = [signal('one'), { keepPrevious: true, injector: TestBed.inject(Injector) }];
    const file =
      kind === 'loaderResource'
        ? loaderResource(() => Texts, url, options)
        : assetResource(url, { key: 'never', read }, options);
    await pause();
    expect(file.value()).toBe('one');
    write(file);
    url.set('two');
    await pause();
    expect([file.status(), file.value()]).toEqual(['loading', expected]);
  });
});

it("drops a failed side file of three's loader from the progress, when its model is no longer wanted", async () => {
  class Models {
    manager = DefaultLoadingManager;
    load(url: string, onLoad: (text: string) => void) {
      const steps = ['itemStart', 'itemError', 'itemEnd'] as const;
      queueMicrotask(() => {
        for (const step of steps) this.manager[step]('shoe/skin.png');
        onLoad(url);
      });
    }
  }
  const injector = TestBed.inject(Injector);
  const progress = injectProgress({ injector });
  const [first, second] = [0, 1].map(() =>
    loaderResource(
      () => Models,
      () => 'shoe/model.obj',
      { injector },
    ),
  );
  await pause();
  first.destroy();
  expect(progress.errors()).toEqual(['shoe/skin.png']);
  second.destroy();
  expect(progress.errors()).toEqual([]);
});
