import { signal } from '@angular/core';
import fc from 'fast-check';
import * as THREE from 'three';
import { render } from '../../spec-support/render';

const maybe = (...values: unknown[]) => fc.constantFrom(undefined, ...values);
const FIELDS = {
  position: maybe([1, 2, 3], [4, 5, 6], 7, [8, 9, 1], null),
  rotation: maybe([1, 0, 0], [0, 1, 0.5], 0.3, [0, 1, 0.5, 'ZYX']),
  scale: maybe(2, [1, 2, 3], '3'),
  color: maybe('red', 'tan', 0x00ff00, [0, 0, 1]),
  geometry: maybe(new THREE.BoxGeometry(), new THREE.PlaneGeometry(), null),
  overlay: maybe({}, {}, { 'position.y': 6 }, { 'material.color': 'blue' }, { scale: 5 }),
  swapped: fc.boolean(),
};

/** A binding that says nothing still makes a slot, so the second mesh has no claim that goes without one. */
const meshWith = (name: string, onMesh: string, onMaterial: string) => `
  <ngt-mesh name="${name}" ${onMesh} [position]="now().position" [rotation]="now().rotation" [scale]="now().scale"
    [geometry]="now().geometry" [parameters]="now().overlay">
    <ngt-mesh-basic-material ${onMaterial} [color]="now().color" />
    @if (now().swapped) { <ngt-mesh-phong-material color="gold" /> }
  </ngt-mesh>`;
const SLOTS = ['position.z', 'rotation.z', 'scale.z', 'material.opacity'].map(
  (path) => `[${path}]="undefined"`,
);

it('gives a claim that has a property to itself the results of one with a slot', async () => {
  const states = fc.sample(fc.noBias(fc.record(FIELDS)), { seed: 1, numRuns: 300 });
  const [now, round] = [signal(states[0]), signal(0)];
  const pair = meshWith('sole', '', '') + meshWith('slots', SLOTS.join(' '), 'color="white"');
  const { get, change } = await render(`@for (key of [round()]; track key + 1) { ${pair} }`, { now, round });
  const look = ({ position, rotation, scale, geometry, material }: any) => [
    [...position, ...rotation, ...scale],
    [geometry.type, material.type, material.color.getHex()],
  ];
  for (const [index, state] of states.entries()) {
    // A claim keeps a slot once it has one, so the meshes are new every few steps.
    await change(() => [now.set(state), round.set(Math.floor(index / 3))]);
    expect(look(get('sole'))).toEqual(look(get('slots')));
  }
});
