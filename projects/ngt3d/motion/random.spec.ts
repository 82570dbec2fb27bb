// Rules, tried on random cases. SEED and RUNS make a long search.
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import type { NgtTiming } from 'ngt3d/motion';
import { Group, MeshBasicMaterial, type Object3D } from 'three';
import { cube, scene } from './spec-support/scene';

const search = (usual: number) => ({
  seed: Number(process.env['SEED'] ?? 1),
  numRuns: Number(process.env['RUNS'] ?? usual),
});
const between = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);

const delay = fc.constantFrom(0, 0, 0.13);
const timing: fc.Arbitrary<NgtTiming> = fc.oneof(
  fc.record({ stiffness: between(20, 5000), damping: between(2, 300), mass: between(1, 3), delay }),
  fc.record({ stiffness: between(20, 5000), delay }),
  fc.record({ duration: between(0, 1), easing: fc.constantFrom('linear', 'ease', 'ease-in-out'), delay }),
);

afterEach(() => TestBed.resetTestingModule());

it('is at the same place at the same time, however that time is cut into frames', async () => {
  const [options, x] = [signal<NgtTiming>({ duration: 0 }), signal(0)];
  const { get, change, advance } = await scene(
    '<ngt-group name="a" [transition]="options()" [position.x]="x()" [quaternion]="[0, x() / 9, 0, 1]" />',
    { options, x },
  );
  const leg = fc.record({
    timing,
    to: between(-9, 9),
    seconds: between(0, 1),
    frames: fc.integer({ min: 2, max: 9 }),
  });
  const rule = fc.asyncProperty(fc.array(leg, { minLength: 1, maxLength: 3 }), async (legs) => {
    const runs: number[][] = [];
    for (const isCut of [false, true]) {
      await change(() => (options.set({ duration: 0 }), x.set(99)));
      await change(() => x.set(0));
      const seen: number[] = [];
      for (const { timing, to, seconds, frames } of legs) {
        await change(() => (options.set(timing), x.set(to)));
        // Frames of uneven length.
        const cuts = Array.from({ length: frames }, (_, at) => (seconds * (2 * at + 1)) / frames ** 2);
        await advance(isCut ? frames : 1, isCut ? cuts : seconds);
        seen.push(get('a').position.x, get('a').quaternion.y);
      }
      runs.push(seen);
    }
    runs[0].forEach((value, at) => expect(runs[1][at]).toBeCloseTo(value, 6));
  });
  await fc.assert(rule, search(60));
});

it('moves as a spring that is integrated in tiny steps, and so keeps its velocity', async () => {
  const [options, x] = [signal<NgtTiming>({ duration: 0 }), signal(0)];
  const { get, change, pass } = await scene(
    '<ngt-group name="a" [transition]="options()" [position.x]="x()" />',
    {
      options,
      x,
    },
  );
  const spring = fc.record({ stiffness: between(20, 400), damping: between(2, 80), mass: between(1, 3) });
  const rule = fc.asyncProperty(
    spring,
    fc.array(between(-9, 9), { minLength: 2, maxLength: 3 }),
    async (given, targets) => {
      await change(() => (options.set({ duration: 0 }), x.set(99)));
      await change(() => x.set(0));
      let [place, velocity] = [0, 0];
      for (const target of targets) {
        await change(() => (options.set(given), x.set(target)));
        await pass(0.1);
        for (let step = 0; step < 10_000; step++) {
          velocity += ((given.stiffness * (target - place) - given.damping * velocity) / given.mass) * 1e-5;
          place += velocity * 1e-5;
        }
        expect(get('a').position.x).toBeCloseTo(place, 2);
      }
    },
  );
  await fc.assert(rule, search(30));
});

it('moves each of many as it would move alone', async () => {
  const rows = [0, 1, 2, 3].map(() =>
    signal<{ timing: NgtTiming; to: number[] }>({ timing: {}, to: [0, 0, 0] }),
  );
  const { get, change, pass } = await scene(
    `@for (row of rows; track $index) {
      <ngt-group [name]="'' + $index" [transition]="row().timing" [position]="row().to" />
    }`,
    { rows },
  );
  const to = fc.array(fc.constantFrom(0, 1, 4), { minLength: 3, maxLength: 3 });
  const usual = fc.constantFrom<NgtTiming>({}, {}, { delay: 0.13 });
  const order = fc.record({ row: fc.nat(3), timing: fc.oneof(usual, timing), to, seconds: between(0, 0.5) });
  const rule = fc.asyncProperty(fc.array(order, { minLength: 4, maxLength: 9 }), async (orders) => {
    const runs: number[][] = [];
    for (const isAlone of [true, false]) {
      for (const place of [9, 0])
        await change(() =>
          rows.forEach((row) => row.set({ timing: { duration: 0 }, to: [place, place, place] })),
        );
      const seen: number[] = [];
      for (const { row, seconds, ...next } of orders) {
        if (row === orders[0].row || !isAlone) await change(() => rows[row].set(next));
        await pass(seconds);
        seen.push(...get(`${orders[0].row}`).position);
      }
      runs.push(seen);
    }
    runs[0].forEach((value, at) => expect(runs[1][at]).toBeCloseTo(value, 9));
  });
  await fc.assert(rule, search(40));
});

it('comes to rest as a scene without motion does, whatever has interrupted it', async () => {
  const maybe = <T>(...values: T[]) => fc.constantFrom<T | undefined>(undefined, ...values);
  const state = fc.record({
    timing: fc.oneof(timing, fc.boolean()),
    rows: fc.shuffledSubarray([...'abc']),
    outer: fc.boolean(),
    model: fc.constantFrom(0, 1, null),
    own: fc.boolean(),
    shared: maybe(0, 1),
    position: maybe<unknown>(2, [1, 2, 3], null),
    x: maybe(-1, 4),
    rotation: maybe<unknown>([1, 5, 0], [1, 2, 3, 'ZYX']),
    y: maybe(7),
    quaternion: maybe([0, 1, 0, 0], [0.6, 0, 0, -0.8]),
    color: maybe<unknown>('red', 255),
    over: maybe('lime'),
    opacity: maybe(0.5, 1),
    seconds: fc.constantFrom(0, 0.05, 0.3),
  });
  const sceneWith = (name: string, motion: (pose: string) => string) => {
    const placing = `[position]="s().position" [position.x]="s().x" [rotation]="s().rotation" [rotation.y]="s().y"`;
    const mesh = `[name]="row" ${placing} [material.color]="s().over" ${motion('{ scale: 0, rotation: 1 }')}`;
    const paint = `[color]="s().color" [opacity]="s().opacity" ${motion('{ opacity: 0 }')}`;
    return `<ngt-group name="${name}">
      @for (row of s().rows; track row[0]) { ${cube(mesh, paint)} }
      @if (s().outer) {
        <ngt-group ${placing} [quaternion]="s().quaternion" ${motion('{ position: 3 }')}>
          <ngt-primitive *args="[${name}.models[s().model] ?? null]" ${placing} ${motion('{ scale: 0 }')} />
          <ngts-line [points]="[]" [color]="s().color" ${placing} ${motion('{ opacity: 0 }')} />
        </ngt-group>
      }
      <ngt-mesh [material]="${name}.materials[s().shared]" [material.color]="s().color" ${motion('{}')}>
        @if (s().own) { <ngt-mesh-basic-material ${paint} /> }
      </ngt-mesh>
    </ngt-group>`;
  };
  const stock = () => ({
    models: [new Group(), new Group()],
    materials: [0, 1].map(() => new MeshBasicMaterial()),
  });
  const [moving, still] = [stock(), stock()];
  const s = signal(fc.sample(state, { seed: 1, numRuns: 1 })[0]);
  const { get, change, pass } = await scene(
    sceneWith('moving', (pose) => `[transition]="s().timing" [enter]="${pose}" [leave]="${pose}"`) +
      sceneWith('still', () => ''),
    { s, moving, still },
  );
  const lookOf = ({ color, opacity, transparent }: any) => [color.toArray(), opacity, transparent];
  const describe = (object: Object3D & { material?: unknown }): unknown => ({
    pose: [object.position, object.rotation, object.quaternion, object.scale].map(
      (each) => `${each.toArray()}`,
    ),
    look: object.material && lookOf(object.material),
    isDeaf: Object.hasOwn(object, 'raycast'),
    children: object.children.map((child) => [child.name, describe(child)]),
  });
  const all = (name: string, { models, materials }: typeof still) => [
    [get(name), ...models].map(describe),
    materials.map(lookOf),
  ];
  const rule = fc.asyncProperty(fc.array(state, { minLength: 1, maxLength: 5 }), async (states) => {
    for (const next of states) {
      await change(() => s.set(next));
      await pass(next.seconds);
    }
    await pass(1000);
    await pass(1000);
    expect(all('moving', moving)).toEqual(all('still', still));
  });
  await fc.assert(rule, { ...search(100), endOnFailure: true });
});
