import * as THREE from 'three';
import { fractal, mix, type Picture, rgb } from './painting';
import { brass, joined, named, sheet } from './shapes';
import { HALL_RADIUS } from './walls';

const MEDALLION = 0.45;
/** The easels stand on a circle of this radius. */
const TRACK = 3;
const TILES_AROUND = 20;

/** A disc of diamond tiles that grow outwards, with brass inlays. Its textures are files of their own. */
export function floor(): THREE.Object3D {
  const [columns, rows] = [80, 24];
  const growth = Math.log((HALL_RADIUS + 0.1) / MEDALLION);
  const tiles = sheet(columns, rows, (column, row) => {
    const [angle, radius] = [(2 * Math.PI * column) / columns, MEDALLION * Math.exp((growth * row) / rows)];
    return [radius * Math.sin(angle), 0, -radius * Math.cos(angle)];
  });
  const { uv } = tiles.attributes;
  for (let index = 0; index < uv.count; index++) {
    // By the logarithm of the radius, so that every tile is square.
    const [around, out] = [uv.getX(index), (uv.getY(index) * growth) / (2 * Math.PI)];
    uv.setXY(index, TILES_AROUND * (around + out), TILES_AROUND * (around - out));
  }
  const inlay = (inner: number, outer: number): THREE.BufferGeometry =>
    new THREE.RingGeometry(inner, outer, 80).rotateX(-Math.PI / 2).translate(0, 0.004, 0);
  const inlays = joined([
    inlay(0, MEDALLION + 0.02),
    inlay(1.08, 1.12),
    inlay(TRACK - 0.52, TRACK - 0.48),
    inlay(TRACK + 0.48, TRACK + 0.52),
  ]);
  return named('Floor', new THREE.Group()).add(
    named('Tiles', new THREE.Mesh(tiles, new THREE.MeshStandardMaterial({ name: 'Marble' }))),
    named('Inlays', new THREE.Mesh(inlays, brass())),
  );
}

const [LIGHT, LIGHT_VEIN, DARK, DARK_VEIN, JOINT] = [
  '#456c70',
  '#73938f',
  '#0a1c22',
  '#24464b',
  '#6b5a30',
].map(rgb);

/** Two tiles by two. */
export const marble: Picture = (x, y) => {
  if (isJoint(x, y)) return JOINT;
  const vein = Math.abs(Math.sin(9 * x + 5 * y + 9 * fractal(5 * x, 5 * y)));
  const strength = Math.round(6 * (1 - vein) ** 5) / 9;
  return x < 0.5 === y < 0.5 ? mix(LIGHT, LIGHT_VEIN, strength) : mix(DARK, DARK_VEIN, strength);
};

/** Roughness: the dark stone takes a higher polish, and the joints take none. */
export const polish: Picture = (x, y) => {
  const roughness = isJoint(x, y) ? 240 : x < 0.5 === y < 0.5 ? 90 : 70;
  return [roughness, roughness, roughness];
};

function isJoint(x: number, y: number): boolean {
  return [x, y].some((at) => Math.abs((at % 0.5) - 0.25) > 0.246);
}
