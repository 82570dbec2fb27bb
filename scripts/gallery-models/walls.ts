// A rotunda of sixteen equal bays, with its light baked into the vertex colours. A bay is drawn flat, with x
// along the wall and z into the room, and is then bent.
import * as THREE from 'three';
import { type Lamp, lightFrom } from './baking';
import { block, joined, named, type Point, sheet, stepsOf, turned } from './shapes';

export const HALL_RADIUS = 10;
const BAYS = 16;
const WIDTH = (2 * Math.PI * HALL_RADIUS) / BAYS;
const [COLUMN_TOP, CORNICE_TOP] = [5.1, 6.1];
const WINDOW = { half: 0.8, sill: 1.9, spring: 3.85 };
const [PAINT, STONE, GILT, IRON] = ['#2f7479', '#d5d3c2', '#d9b858', '#10181c'];
const SCONCE: THREE.Vector3Tuple = [WIDTH / 2, 3.5, 1.08];

/** A part of a bay, with the colour of its surface, or else the light that it gives at each height. */
type Piece = [geometry: THREE.BufferGeometry, look: string | ((y: number) => THREE.Color)];

export function walls(): THREE.Object3D {
  const pieces = [...wall(), ...window(), ...column(), ...cornice(), ...dome()];
  for (const [geometry] of pieces) bend(geometry);
  const bay = joined(pieces.map(([geometry]) => geometry));
  const around = [-1, 0, 1].map((turn) => bay.clone().rotateY((turn * 2 * Math.PI) / BAYS));
  const lightAt = lightFrom(lamps(), new THREE.Color('#5a6672'), joined(around));

  const colors = pieces.flatMap(([{ attributes }, look]) =>
    Array.from({ length: attributes['position'].count }, (_, index) => {
      const [point, normal] = ['position', 'normal'].map((name) =>
        new THREE.Vector3().fromBufferAttribute(attributes[name], index),
      );
      const color =
        typeof look === 'string' ? lightAt(point, normal).multiply(new THREE.Color(look)) : look(point.y);
      return color.toArray().map((channel) => Math.round(Math.min(channel, 1) * 0xffff));
    }).flat(),
  );
  bay.deleteAttribute('normal').setAttribute('color', new THREE.Uint16BufferAttribute(colors, 3, true));

  const material = new THREE.MeshBasicMaterial({ name: 'Baked' });
  const bays = Array.from({ length: BAYS }, (_, index) =>
    named(`Bay ${index + 1}`, new THREE.Mesh(bay, material).rotateY(((index + 0.5) * 2 * Math.PI) / BAYS)),
  );
  return named('Walls', new THREE.Group().add(...bays));
}

function bent(x: number, y: number, z: number): THREE.Vector3 {
  const [angle, radius] = [x / HALL_RADIUS, HALL_RADIUS - z];
  return new THREE.Vector3(radius * Math.sin(angle), y, -radius * Math.cos(angle));
}

function bend(geometry: THREE.BufferGeometry): void {
  const { position } = geometry.attributes;
  for (let index = 0; index < position.count; index++) {
    position.setXYZ(
      index,
      ...bent(position.getX(index), position.getY(index), position.getZ(index)).toArray(),
    );
  }
  geometry.computeVertexNormals();
}

function lamps(): Lamp[] {
  const lamp = (x: number, y: number, z: number, color: string, power: number, size: number): Lamp => ({
    place: bent(x, y, z),
    color: new THREE.Color(color).multiplyScalar(power),
    size,
  });
  return [-2, -1, 0, 1, 2].flatMap((bay) => [
    lamp(bay * WIDTH + SCONCE[0], SCONCE[1], SCONCE[2] + 0.25, '#ffcb8c', 0.9, 0.8),
    lamp(bay * WIDTH, 0.3, 0.9, '#ffcf96', 0.45, 0.9),
    ...[-1, 0, 1].map((at) => lamp((bay + at / 3) * WIDTH, CORNICE_TOP + 0.35, 1.45, '#ffcf96', 0.22, 0.6)),
  ]);
}

/** Runs a profile of depths and heights, from the bottom up, along the bay. */
function moulding(profile: readonly Point[]): THREE.BufferGeometry {
  return joined(
    stepsOf(profile).map((ends) =>
      sheet(6, 1, (column, row) => [(column / 6 - 0.5) * WIDTH, ends[row][1], ends[row][0]]),
    ),
  );
}

function wall(): Piece[] {
  const panel = sheet(14, 18, (column, row) => [(column / 14 - 0.5) * WIDTH, (row / 18) * COLUMN_TOP, 0]);
  // prettier-ignore
  const dado = moulding([[0.14, 0], [0.14, 0.22], [0.07, 0.28], [0.07, 0.85], [0.16, 0.92], [0.16, 1], [0, 1.02]]);
  return [
    [panel, PAINT],
    [dado, '#9c907c'],
  ];
}

function window(): Piece[] {
  const { half, sill, spring } = WINDOW;
  const outline = (radius: number, index: number): Point => {
    const angle = (Math.PI * THREE.MathUtils.clamp(index - 3, 0, 14)) / 14;
    const drop = (Math.max(3 - index, index - 17, 0) / 3) * (spring - sill);
    return [-radius * Math.cos(angle), spring + radius * Math.sin(angle) - drop];
  };
  // prettier-ignore
  const surround = stepsOf([[0, 0.02], [0, 0.14], [0.13, 0.18], [0.2, 0.1], [0.2, 0]]).map((ends) =>
    sheet(20, 1, (index, row) => [...outline(half + ends[row][0], index), ends[row][1]]),
  );
  const glass = sheet(8, 12, (column, row) => {
    const angle = (Math.PI * column) / 8;
    const top = spring + (half + 0.03) * Math.sin(angle);
    return [-(half + 0.03) * Math.cos(angle), THREE.MathUtils.lerp(sill, top, row / 12), 0.04];
  });
  const bar = (length: number, angle: number, x: number, y: number): THREE.BufferGeometry =>
    new THREE.PlaneGeometry(0.045, length)
      .translate(0, length / 2, 0)
      .rotateZ(angle)
      .translate(x, y, 0.09);
  const bars = [
    ...[-1, 1].map((side) => bar(spring - sill, 0, (side * half) / 3, sill)),
    ...[1, 2, 3, 4].map((row) => bar(2 * half, Math.PI / 2, half, sill + (row * (spring - sill)) / 4)),
    ...[-1, 0, 1].map((ray) => bar(half, (ray * Math.PI) / 4, 0, spring)),
  ];
  const dusk = (y: number): THREE.Color => {
    const stops = ['#ffc98a', '#ffb37e', '#d58f9c', '#7480c4', '#3b55a4'].map(
      (stop) => new THREE.Color(stop),
    );
    const at = THREE.MathUtils.clamp((y - sill) / (spring + half - sill), 0, 0.999) * (stops.length - 1);
    return stops[Math.floor(at)].lerp(stops[Math.floor(at) + 1], at % 1);
  };
  return [
    [glass, dusk],
    [joined(bars), IRON],
    [joined([...surround, block([2.2, 0.12, 0.3], [0, sill - 0.06, 0.17])]), STONE],
    [block([0.2, 0.34, 0.26], [0, spring + half + 0.12, 0.15]), GILT],
  ];
}

function column(): Piece[] {
  const stand = (geometry: THREE.BufferGeometry): THREE.BufferGeometry =>
    geometry.translate(WIDTH / 2, 0, 0.55);
  const round = (profile: readonly Point[]): THREE.BufferGeometry => stand(turned(profile, 14, Math.PI));
  const shaft = Array.from({ length: 15 }, (_, row): Point => [
    0.3 - 0.05 * (row / 14) ** 2,
    1.2 + (row / 14) * 3.4,
  ]);
  const [x, y, z] = SCONCE;
  // prettier-ignore
  return [
    [stand(joined([block([0.9, 0.22, 0.9], [0, 0.11, 0]), block([0.76, 0.68, 0.76], [0, 0.56, 0]), block([0.88, 0.1, 0.88], [0, 0.95, 0])])), '#b3a58c'],
    [round([[0.38, 1], [0.41, 1.05], [0.38, 1.1], [0.33, 1.13], [0.34, 1.18], [0.3, 1.21]]), GILT],
    [round(shaft), STONE],
    [round([[0.25, 4.58], [0.3, 4.62], [0.26, 4.67], [0.29, 4.8], [0.42, 4.98]]), GILT],
    [stand(block([0.9, 0.12, 0.9], [0, COLUMN_TOP - 0.06, 0])), STONE],
    [joined([turned([[0.01, -0.45], [0.03, -0.2], [0.1, -0.1]], 8).translate(x, y, z), block([0.04, 0.04, 0.3], [x, y - 0.35, z - 0.15])]), '#7a5a22'],
    [new THREE.SphereGeometry(0.14, 12, 8).translate(x, y, z), () => new THREE.Color('#fff1d0')],
  ];
}

function cornice(): Piece[] {
  const dentils = Array.from({ length: 14 }, (_, index) =>
    block([0.14, 0.14, 0.12], [((index + 0.5) / 14 - 0.5) * WIDTH, 5.8, 1.02]),
  );
  // prettier-ignore
  return [
    [moulding([[0, COLUMN_TOP], [0.5, COLUMN_TOP], [0.92, COLUMN_TOP], [0.92, 5.3], [0.97, 5.33], [0.97, 5.38]]), STONE],
    [moulding([[0.94, 5.38], [0.94, 5.72]]), PAINT],
    [joined(dentils), GILT],
    [moulding([[0.96, 5.72], [0.96, 5.88], [1.18, 5.9], [1.28, 6.02], [1.28, CORNICE_TOP]]), STONE],
  ];
}

/** Two coffers across, in rings that narrow towards the top. */
function dome(): Piece[] {
  const point = (across: number, rise: number, depth: number): THREE.Vector3Tuple => {
    const angle = (Math.PI / 2) * (1 - 0.87 ** rise);
    const [radius, height] = [HALL_RADIUS - 0.7 + depth, 6.2 + depth];
    return [
      (across / 2 - 0.5) * WIDTH,
      CORNICE_TOP - 0.1 + height * Math.sin(angle),
      HALL_RADIUS - radius * Math.cos(angle),
    ];
  };
  const pieces: Piece[] = [[sheet(2, 3, (column, row) => point(column, [6, 9, 16, 60][row], 0)), STONE]];
  for (let coffer = 0; coffer < 12; coffer++) {
    const rim = ([inset, depth]: Point, corner: number): THREE.Vector3Tuple => {
      const [right, up] = [[0, 0, 1, 1, 0][corner], [0, 1, 1, 0, 0][corner]].map((far) =>
        far ? 1 - inset : inset,
      );
      return point((coffer % 2) + right, (coffer >> 1) + up, depth);
    };
    // prettier-ignore
    const rings = stepsOf([[0.5, 0.22], [0.24, 0.22], [0.19, 0.1], [0.12, 0], [0, 0]]);
    rings.forEach((ends, ring) => {
      const sides = [0, 1, 2, 3].map((side) => sheet(1, 1, (column, row) => rim(ends[row], side + column)));
      pieces.push([joined(sides), [PAINT, GILT, STONE, STONE][ring]]);
    });
  }
  return pieces;
}
