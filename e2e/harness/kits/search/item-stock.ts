// The lists and the functions that random `<ngt-instances>` bind.
import * as THREE from 'three';

/** The same number from 0 to 1 for the same two. */
const noise = (id: number, salt: number) => Math.abs(Math.sin(id * 12.9898 + salt * 78.233) * 43758.5453) % 1;
const ids = (count: number, first = 0) => Array.from({ length: count }, (_, index) => first + index);

/** The first few are in the middle of the picture, and most of the others far outside it. */
function placeOf(id: number, salt = 0): THREE.Vector3Tuple {
  const spread = id < 10 ? 4 : 250;
  return [
    (noise(id, salt + 1) - 0.5) * spread,
    (noise(id, salt + 2) - 0.5) * spread,
    noise(id, salt + 3) - 0.5,
  ];
}

const turnOf = (id: number, salt = 0): THREE.Vector3Tuple => [noise(id, salt + 4), noise(id, salt + 5), id];
const colorOf = (id: number) => ['gold', 'orchid', 0x40c0ff, [0.2, 1, 0.3]][id % 4];
const ODD_SIZES = [1, [1, -1, 1], [1, 1, 0], 0, NaN, -0.7, null];

/** Gives the same function for the same signal, so that the binding does not change. */
function reading<T>(make: (step: () => number) => T) {
  let made: T | undefined;
  return (step: () => number) => (made ??= make(step));
}

function crowdMatrices(salt: number) {
  const pose = new THREE.Object3D();
  const numbers = ids(300).flatMap((id) => {
    pose.position.set(...placeOf(id, salt));
    pose.rotation.set(...turnOf(id));
    pose.scale.set(0.7, 0.7, id % 5 ? 0.7 : 0);
    pose.updateMatrix();
    return [...pose.matrix.elements];
  });
  return new THREE.InstancedBufferAttribute(new Float32Array(numbers), 16);
}

export const ITEM_MAKERS = {
  threeItems: () => [0, 1, 2],
  threeOthers: () => [2, 5, 0],
  sevenItems: () => ids(7),
  crowd: () => ids(2100),
  otherCrowd: () => ids(2100).reverse(),
  longerCrowd: () => ids(2700, 2),
  threePlaces: () => new Float32Array([-1, 0, 0.1, 0.3, 1, 0.2, 1, -1, 0.4]),
  threeSizes: () => new Float64Array([0.5, 0, 1.2]),
  threeColors: () => new Uint8Array([255, 0, 0, 0, 160, 0, 40, 40, 255]),
  placeOf: () => (id: number) => placeOf(id),
  otherPlaceOf: () => (id: number) => (id % 6 === 1 ? null : placeOf(id, 7)),
  turnOf: () => (id: number) => turnOf(id),
  otherTurnOf: () => (id: number) => turnOf(id, 9),
  sizeOf: () => (id: number) => 0.4 + noise(id, 6),
  oddSizeOf: () => (id: number) => ODD_SIZES[id % ODD_SIZES.length],
  colorOf: () => colorOf,
  // The last step of a scene is the same in a fresh render. In each, one item leaves the picture and one comes from afar.
  wanderer: () =>
    reading((step) => (id: number) => placeOf(id === step() ? 50 : id === 1000 + step() ? step() + 5.5 : id)),
  highlighter: () => reading((step) => (id: number) => (id === step() ? 'red' : colorOf(id))),
  crowdMatrices: () => crowdMatrices(0),
  otherCrowdMatrices: () => crowdMatrices(7),
};
