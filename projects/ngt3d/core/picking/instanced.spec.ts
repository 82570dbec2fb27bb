import { announceInstances, raycast } from 'ngt3d/kit';
import * as THREE from 'three';

const random = (seed: number) => () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const rest = () => jest.advanceTimersByTimeAsync(200);

function cloud(count: number, next: () => number) {
  const mesh = new THREE.InstancedMesh(
    new THREE.BoxGeometry().translate(0.5, 0, 0),
    new THREE.MeshBasicMaterial(),
    count,
  );
  const vector = (size: number) => new THREE.Vector3(next(), next(), next()).multiplyScalar(size);
  const place = (index: number) => {
    const turn = new THREE.Quaternion().setFromEuler(
      new THREE.Euler().setFromVector3(vector(next() < 0.5 ? 0 : 6)),
    );
    const matrix = new THREE.Matrix4().compose(
      vector(next() < 0.01 ? 1e5 : 20),
      turn,
      vector(2).addScalar(0.1),
    );
    mesh.setMatrixAt(index, next() < 0.05 ? matrix.scale(new THREE.Vector3()) : matrix);
    return index;
  };
  for (let index = 0; index < count; index++) place(index);
  const aim = () => {
    const [from, to] = [vector(30), mesh.localToWorld(vector(20))];
    if (next() < 0.3) from.set(to.x, to.y, 40);
    return new THREE.Raycaster(from, to.sub(from).normalize());
  };
  return { mesh, place, aim };
}

function hitsOn(mesh: THREE.InstancedMesh, raycaster: THREE.Raycaster) {
  const hits: THREE.Intersection[] = [];
  raycast(mesh, raycaster, hits);
  return hits;
}

describe('picking an instanced mesh', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  it.each([1, 2, 3])(
    'gives the hits of three with fresh bounds, whatever has changed (seed %i)',
    async (seed) => {
      const next = random(seed * 7919);
      const { mesh, place, aim } = cloud(1500, next);
      const some = (count: number) => Array.from({ length: count }, () => place(Math.floor(next() * 1500)));
      const steps = [
        rest,
        rest,
        rest,
        () => announceInstances(mesh, some(40)),
        () => announceInstances(mesh, some(40)),
        () => announceInstances(mesh, some(400)),
        () => (some(400), (mesh.instanceMatrix.needsUpdate = true)),
        () => (some(400), (mesh.instanceMatrix.needsUpdate = true), announceInstances(mesh, some(1))),
        () => (mesh.count = 500 + Math.floor(next() * 1000)),
        () => mesh.geometry.translate(next() - 0.5, next() - 0.5, 0),
        () => (mesh.rotateY(next()).scale.set(1, 0.5 + next(), 1), mesh.updateMatrixWorld()),
      ];
      const brief = (hits: THREE.Intersection[]) =>
        hits.map(({ object, instanceId, distance, faceIndex }) => [
          object === mesh,
          instanceId,
          distance,
          faceIndex,
        ]);
      let found = 0;
      for (let step = 0; step < 60; step++) {
        await steps[Math.floor(next() * steps.length)]();
        for (const raycaster of Array.from({ length: 6 }, aim)) {
          const actual = brief(hitsOn(mesh, raycaster));
          const expected: THREE.Intersection[] = [];
          mesh.boundingSphere = new THREE.Sphere(undefined, 1e9);
          mesh.raycast(raycaster, expected);
          mesh.boundingSphere.radius = 0;
          expect(actual).toEqual(brief(expected));
          found += actual.length;
        }
      }
      expect(found).toBeGreaterThan(300);
    },
  );

  it('looks at few of the instances once they have rested, also after some were announced to move', async () => {
    const { mesh, place, aim } = cloud(20_000, random(5));
    const looked = new Set<number>();
    mesh.instanceMatrix.array = new Proxy(mesh.instanceMatrix.array, {
      get: (array, key) => (typeof key === 'string' && looked.add(Number(key) >> 4), Reflect.get(array, key)),
    });
    for (let round = 0; round < 2; round++) {
      hitsOn(mesh, aim());
      await rest();
    }
    announceInstances(mesh, [5, 6].map(place));
    looked.clear();
    expect(hitsOn(mesh, aim()).length).toBeGreaterThan(0);
    expect(looked.size).toBeLessThan(5000);
  });

  it('leaves a mesh with a raycast of its own to that', () => {
    const { mesh, aim } = cloud(100, random(5));
    mesh.raycast = jest.fn();
    hitsOn(mesh, aim());
    expect(mesh.raycast).toHaveBeenCalledTimes(1);
  });
});
