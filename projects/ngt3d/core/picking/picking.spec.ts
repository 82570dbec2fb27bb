import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import * as THREE from 'three';
import { render } from '../../spec-support/render';

/** A canvas whose ray a test aims itself, and which tells all that the ray hit. */
async function pickerOf(model: THREE.Object3D, canvas = '') {
  const log: string[] = [];
  const x = signal(0);
  const shown = await render(
    `<ngt-group [position.x]="x()" (pointermove)="log.push('move')" (pointerover)="log.push('over')" (pointerout)="log.push('out')">
      <ngt-primitive *args="[model]" />
    </ngt-group>`,
    { model, log, x },
    { canvas },
  );
  const { raycaster, setEvents, camera, events } = shown.store.snapshot;
  let hits: THREE.Intersection[] = [];
  setEvents({ compute: () => (raycaster.camera = camera), filter: (found) => (hits = found) });
  const send = (type: string) => events.connected!.dispatchEvent(new MouseEvent(type));
  const pick = (origin: THREE.Vector3, target: THREE.Vector3) => {
    shown.frame();
    raycaster.set(origin, target.clone().sub(origin).normalize());
    send('pointermove');
    return hits;
  };
  /** What three finds by itself, with the nearest hit on each object or instance. */
  const plain = () =>
    raycaster
      .intersectObject(model)
      .filter(
        (hit, index, all) =>
          all.findIndex((other) => other.object === hit.object && other.instanceId === hit.instanceId) ===
          index,
      );
  return { ...shown, pick, plain, send, log, x };
}

function comparable(hits: THREE.Intersection[]) {
  return hits.map((hit) => ({ ...hit, object: hit.object.id }));
}

const knot = () => new THREE.TorusKnotGeometry(1, 0.3, 300, 16);
const material = (side: THREE.Side = THREE.FrontSide) => new THREE.MeshBasicMaterial({ side });

function skinned() {
  const geometry = knot();
  const corners = geometry.attributes['position'].count * 4;
  geometry.setAttribute('skinIndex', new THREE.BufferAttribute(new Uint16Array(corners), 4));
  geometry.setAttribute('skinWeight', new THREE.BufferAttribute(new Float32Array(corners).fill(0.25), 4));
  const bone = new THREE.Bone();
  const mesh = new THREE.SkinnedMesh(geometry, material()).add(bone);
  mesh.bind(new THREE.Skeleton([bone]));
  bone.rotation.z = 1;
  return mesh;
}

function morphed() {
  const geometry = knot();
  geometry.morphAttributes['position'] = [knot().rotateX(1).attributes['position']];
  return Object.assign(new THREE.Mesh(geometry, material()), { morphTargetInfluences: [0.7] });
}

function grouped() {
  const geometry = knot();
  geometry.addGroup(0, 9000, 0);
  geometry.addGroup(12_000, 12_000, 1);
  geometry.setDrawRange(3000, 19_000);
  return new THREE.Mesh(geometry, [material(THREE.BackSide), material(THREE.DoubleSide)]);
}

/** Hit by every ray, wherever its bounds are, and keeps the ray from its child. */
function custom() {
  const mesh = new THREE.Mesh(new THREE.BoxGeometry(0.1)).add(new THREE.Mesh(knot()));
  mesh.raycast = ({ ray }, hits) => {
    hits.push({ object: mesh, distance: 99, point: ray.origin });
    return false;
  };
  return mesh;
}

/** Lets the trees of the dense geometries that a ray has met be built. */
async function rest() {
  await jest.advanceTimersByTimeAsync(500);
}

describe('picking', () => {
  afterEach(() => jest.useRealTimers());

  it("gives a plain Raycaster's hits, whatever moves or changes shape", async () => {
    const number = (limit: number) =>
      fc.integer({ min: -1000, max: 1000 }).map((value) => (value / 1000) * limit + 1e-4);
    const vector = (limit: number) =>
      fc.tuple(number(limit), number(limit), number(limit)).map((xyz) => new THREE.Vector3(...xyz));
    const instanced = new THREE.InstancedMesh(new THREE.BoxGeometry(), material(), 2);
    instanced.setMatrixAt(1, new THREE.Matrix4().makeTranslation(2, 0, 0));
    const objects = [
      new THREE.Mesh(knot(), material()),
      new THREE.Mesh(knot().toNonIndexed(), material(THREE.DoubleSide)),
      new THREE.Mesh(new THREE.BoxGeometry().translate(1, 0, 0)),
      new THREE.Mesh(new THREE.ConeGeometry()).add(new THREE.Mesh(new THREE.BoxGeometry()).translateY(2)),
      grouped(),
      skinned(),
      morphed(),
      custom(),
      instanced,
    ];
    objects.forEach((object, index) => object.position.set(index / 7, index / 11, index / 13));
    const { pick, plain } = await pickerOf(new THREE.Group().add(...objects));
    jest.useFakeTimers();
    let found = 0;
    const step = fc.record({
      which: fc.nat(objects.length - 1),
      change: fc.constantFrom('position', 'scale', 'rotation', 'vertices', 'none'),
      by: vector(2),
      rests: fc.boolean(),
      rays: fc.array(fc.tuple(vector(8), vector(1.5)), { minLength: 2, maxLength: 2 }),
    });
    const property = fc.asyncProperty(step, async ({ which, change, by, rests, rays }) => {
      const object = objects[which];
      if (change === 'rotation') object.rotation.setFromVector3(by);
      else if (change === 'vertices') object.geometry.rotateY(by.x);
      else if (change !== 'none') object[change].copy(by);
      for (const [origin, target] of rays) {
        const hits = pick(origin, target);
        expect(comparable(hits)).toEqual(comparable(plain()));
        found += hits.length - 1;
        if (rests) await rest();
      }
    });
    await fc.assert(property, {
      seed: Number(process.env['SEED'] ?? 1),
      numRuns: Number(process.env['RUNS'] ?? 40),
      endOnFailure: true,
    });
    expect(found).toBeGreaterThan(60);
  });

  it('tests few triangles of a dense geometry once it has rested, and leaves the geometry as it is', async () => {
    const geometry = knot();
    const { pick } = await pickerOf(new THREE.Mesh(geometry, material()));
    geometry.computeBoundingSphere();
    const before = [
      JSON.stringify(geometry.clone().toJSON().data),
      Object.keys(geometry),
      geometry.boundingBox,
    ];
    jest.useFakeTimers();
    const tests = jest.spyOn(THREE.Ray.prototype, 'intersectTriangle');
    const triangleTests = () => {
      tests.mockClear();
      expect(pick(new THREE.Vector3(1.5, 0, 9), new THREE.Vector3(1.5, 0, 0))).toHaveLength(1);
      return tests.mock.calls.length;
    };
    expect(triangleTests()).toBe(9600);
    await rest();
    expect(triangleTests()).toBeLessThan(200);
    expect([
      JSON.stringify(geometry.clone().toJSON().data),
      Object.keys(geometry),
      geometry.boundingBox,
    ]).toEqual(before);
    geometry.translate(0, 0, 1);
    expect(triangleTests()).toBe(9600);
  });

  it('casts no ray on a move at an object that only takes clicks', async () => {
    const model = new THREE.Mesh();
    model.raycast = jest.fn();
    const { store, frame } = await render(`<ngt-primitive *args="[model]" (click)="0" />`, { model });
    frame();
    for (const type of ['pointermove', 'pointerdown']) {
      store.snapshot.events.connected!.dispatchEvent(new MouseEvent(type));
      expect(model.raycast).toHaveBeenCalledTimes(type === 'pointermove' ? 0 : 1);
    }
  });

  it.each([
    ['liveHover', ['over', 'move', 'out', 'over', 'out']],
    ['', ['over', 'move', 'out']],
  ])('with "%s", a still pointer gives %j as the scene moves', async (attribute, expected) => {
    const { pick, send, log, x, frame } = await pickerOf(new THREE.Mesh(new THREE.BoxGeometry()), attribute);
    const moveTo = (place: number) => {
      x.set(place);
      TestBed.tick();
      frame();
    };
    pick(new THREE.Vector3(0, 0.1, 5), new THREE.Vector3(0, 0.1, 0));
    [5, 0, 0.1].forEach(moveTo);
    send('pointerleave');
    [5, 0].forEach(moveTo);
    expect(log).toEqual(expected);
  });
});
