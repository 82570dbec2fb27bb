// SEED=7 RUNS=5000 npm run test:unit loading/random
import { ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { gltfResource, injectProgress, NgtsEnvironment, NgtsGLTF, textureResource } from 'ngt3d/extras';
import { NgtTestBed } from 'ngt3d/testing';
import { Blob } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { oddModel } from '../../../../e2e/browser/loading/odd-model';
import { component, show } from '../../spec-support/render';

const NAMES = ['a', 'b', 'c'];
/** What can ask for a file: its extension, and whether it shows the earlier one while it waits. */
const USERS = [
  { kind: 'gltf', keeps: false },
  { kind: 'gltf', keeps: false },
  { kind: 'gltf', keeps: true },
  { kind: 'hdr', keeps: false },
  { kind: 'hdr', keeps: true },
  { kind: 'hdr', keeps: true },
];

/** A model whose scene and only clip have its name, or a panorama whose width tells it. */
function fileOf(path: string) {
  const [name, kind] = path.split('.');
  const width = 2 + NAMES.indexOf(name);
  if (kind === 'hdr')
    return `#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X ${width}\n${'abcd'.repeat(width)}`;
  const { json, buffer } = oddModel();
  const animations = [{ ...json.animations[0], name }];
  const buffers = [{ uri: 'odd.bin', byteLength: buffer.length }];
  return kind === 'bin'
    ? buffer
    : JSON.stringify({ ...json, scenes: [{ name, nodes: [0, 5, 6] }], animations, buffers });
}

/** Requests for the named files stay open until they are answered. */
function serve() {
  const server = { open: new Map<string, (ok: boolean) => void>(), begun: [] as string[] };
  const fetch = (url: string, { signal }: RequestInit) =>
    new Promise((resolve, reject) => {
      const path = new URL(url).pathname.slice(1);
      const arrayBuffer = async () => new Uint8Array(Buffer.from(fileOf(path) as string)).buffer;
      const answer = (ok: boolean) =>
        resolve({ ok, status: 500, statusText: '', headers: new Headers(), arrayBuffer });
      if (!NAMES.includes(path.split('.')[0])) return answer(true);
      server.begun.push(path);
      server.open.set(path, answer);
      signal?.addEventListener('abort', () => {
        if (server.open.get(path) === answer) server.open.delete(path);
        reject(signal.reason);
      });
    });
  Object.assign(globalThis, { fetch, TextDecoder, Blob });
  return server;
}

const asking = fc.record({
  user: fc.nat(USERS.length - 1),
  /** False takes the user out of the scene. */
  name: fc.constantFrom<string | null | false>(...NAMES, ...NAMES, null, false),
});
const step = fc.oneof(
  fc.record({ asks: fc.array(asking, { minLength: 1, maxLength: 2 }) }),
  fc.record({ answer: fc.nat(5), ok: fc.constantFrom(true, true, false) }),
);

async function createScene() {
  const wishes = USERS.map(() => signal<string | null | false>(false));
  const url = (user: number) => (wishes[user]() ? `${wishes[user]()}.${USERS[user].kind}` : null);
  const painted = (user: number) =>
    component(
      `app-painted-${user}`,
      `<ngt-mesh name="user ${user}"><ngt-box-geometry /><ngt-mesh-basic-material [map]="map.hasValue() ? map.value() : null" [name]="map.error()?.message" /></ngt-mesh>`,
      () => ({ map: textureResource(() => url(user), { keepPrevious: USERS[user].keeps }) }),
    );
  const templates = [
    ...[0, 1, 2].map(
      (user) =>
        `<ngts-gltf name="user ${user}" [src]="url(${user})" [clip]="wishes[${user}]() || null" ${USERS[user].keeps ? 'keepPrevious' : ''} />`,
    ),
    '<app-painted-3 />',
    '<app-painted-4 />',
    '<ngts-environment background [files]="url(5)" />',
  ];
  const template = templates.map((one, user) => `@if (wishes[${user}]() !== false) { ${one} }`).join('');
  const errors: string[] = [];
  const imports = [NgtsGLTF, NgtsEnvironment, painted(3), painted(4)];
  const bed = NgtTestBed.create(component('app-scene', template, { wishes, url }, imports), {
    providers: [
      { provide: ErrorHandler, useValue: { handleError: ({ message }: Error) => errors.push(message) } },
    ],
  });
  const progress = TestBed.runInInjectionContext(injectProgress);
  let elsewhere!: typeof progress;
  await show(component('app-idle', '', () => void (elsewhere = injectProgress({ scope: 'canvas' }))));
  const { gl, camera } = bed.store.snapshot;
  const draw = async () => {
    for (let round = 0; round < 3; round++) {
      TestBed.tick();
      await new Promise((resolve) => setTimeout(resolve));
    }
    bed.store.snapshot.advance(0);
    gl.render(bed.scene, camera);
  };
  const shownBy = (user: number): string | null => {
    const object: any = bed.scene.getObjectByName(`user ${user}`);
    if (user < 3) return object?.children[0]?.name ?? null;
    return NAMES[(user === 5 ? bed.scene.background : object?.material.map)?.image.width - 2] ?? null;
  };
  return { wishes, url, errors, draw, shownBy, progress, elsewhere, memory: () => ({ ...gl.info.memory }) };
}

it('under any mounts, URLs, delays and failures, shows the latest, fetches once, and frees all', async () => {
  const server = serve();
  const { wishes, url, errors, draw, shownBy, progress, elsewhere, memory } = await createScene();
  const clear = async () => {
    for (const wish of wishes) wish.set(false);
    await draw();
    errors.length = 0;
  };
  // three keeps some things of its own, for backgrounds and for lighting by an environment.
  for (const wish of wishes) wish.set('a');
  await draw();
  for (const answer of server.open.values()) answer(true);
  server.open.clear();
  await draw();
  await clear();
  const empty = memory();

  const run = async (steps: (typeof step extends fc.Arbitrary<infer T> ? T : never)[]) => {
    const expected = USERS.map(() => ({ shows: null as string | null, waits: false }));
    const held = () =>
      expected.flatMap(({ shows, waits }, user) => [
        shows && `${shows}.${USERS[user].kind}`,
        waits && url(user),
      ]);
    for (const next of steps) {
      const [heldBefore, wished] = [held(), wishes.map((wish) => wish())];
      const [path, answer] = 'answer' in next ? ([...server.open][next.answer % server.open.size] ?? []) : [];
      if ('asks' in next) for (const { user, name } of next.asks) wishes[user].set(name);
      else if (path && server.open.delete(path)) answer!(next.ok);
      server.begun = [];
      await draw();

      const failures: string[] = [];
      expected.forEach((state, user) => {
        const name = wishes[user]() || null;
        if (wishes[user]() !== wished[user])
          Object.assign(state, { waits: !!name, shows: name && USERS[user].keeps ? state.shows : null });
        if (!state.waits || server.open.has(url(user)!)) return;
        const failed = 'ok' in next && !next.ok;
        Object.assign(state, { waits: false, shows: failed ? null : name });
        // A resource's own error is not reported.
        if (failed && user !== 3 && user !== 4)
          failures.push(`ngt3d: could not load "${path}": the server answered 500`);
      });
      expect({
        shown: USERS.map((_, user) => shownBy(user)),
        errors: errors.splice(0),
        fetchedAgain: server.begun.filter(
          (begun, at) => heldBefore.includes(begun) || server.begun.indexOf(begun) < at,
        ),
        fetchedForNobody: [...server.open.keys()].filter((open) => !held().includes(open)),
        isLoading: progress.active(),
        inAnotherCanvas: elsewhere.total(),
        staleFailures: progress.errors().filter((failed) => !USERS.some((_, user) => url(user) === failed)),
      }).toEqual({
        shown: expected.map(({ shows }) => shows),
        errors: failures,
        fetchedAgain: [],
        fetchedForNobody: [],
        isLoading: server.open.size > 0,
        inAnotherCanvas: 0,
        staleFailures: [],
      });
    }
    await clear();
    expect([memory(), [...server.open.keys()]]).toEqual([empty, []]);
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 16, size: 'max' }), run).afterEach(clear), {
    seed: Number(process.env['SEED'] ?? 1),
    numRuns: Number(process.env['RUNS'] ?? 60),
  });
}, 3_600_000);

it('gives two results for two extensions with one text over different values, and one for the same plugin', async () => {
  serve();
  const marking = (mark: string) => () => ({
    name: 'mark',
    afterRoot: async (gltf: any) => void (gltf.mark = mark),
  });
  const plugin = marking('shared');
  const models = TestBed.runInInjectionContext(() =>
    [() => marking('red'), () => marking('blue'), () => plugin, () => plugin].map((pluginOf) =>
      gltfResource(() => 'marked.gltf', { extensions: (loader) => loader.register(pluginOf()) }),
    ),
  );
  while (models.some((model) => !model.hasValue())) {
    TestBed.tick();
    await new Promise((resolve) => setTimeout(resolve));
  }
  const values: any[] = models.map((model) => model.value());
  expect([values.map(({ mark }) => mark), new Set(values).size]).toEqual([
    ['red', 'blue', 'shared', 'shared'],
    3,
  ]);
});
