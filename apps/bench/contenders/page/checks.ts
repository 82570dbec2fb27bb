// After each step the scene is checked, so that nobody wins by putting work off.
import type { Camera, Mesh, MeshStandardMaterial, Object3D, WebGLRenderer } from 'three';
import { Vector3 } from 'three';
import { COLORS, type Row } from './scene';

export function insist(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Wrong scene: ${what}.`);
}

/** The meshes below `holder` by the id of their row, which their place on the grid gives away. */
export function meshesById(holder: Object3D, side: number): Map<number, Mesh> {
  const meshes = holder.children.filter((child): child is Mesh => 'isMesh' in child);
  return new Map(meshes.map((mesh) => [mesh.position.x + mesh.position.y * side, mesh]));
}

export function checkRows(meshes: Map<number, Mesh>, rows: readonly Row[]): void {
  insist(meshes.size === rows.length, `${meshes.size} meshes for ${rows.length} rows`);
  for (const { id, position, color } of rows) {
    const mesh = meshes.get(id);
    insist(mesh?.position.z === position[2], `the position of row ${id}`);
    const material = mesh?.material as MeshStandardMaterial;
    insist(`#${material.color.getHexString()}` === color, `the colour of row ${id}`);
    insist(!!mesh?.geometry.index, `the geometry of row ${id}`);
  }
}

/** Where a point is in the canvas, from 0 to 1 across and down. */
export function placeOf(point: Row['position'], camera: Camera): [number, number] {
  const { x, y } = new Vector3(...point).project(camera);
  return [(x + 1) / 2, (1 - y) / 2];
}

/** Reads the frame that has just been drawn. */
export function checkPixel(gl: WebGLRenderer, camera: Camera, row: Row): void {
  const context = gl.getContext();
  const [across, down] = placeOf(row.position, camera);
  const pixel = new Uint8Array(4);
  const [x, y] = [across * context.drawingBufferWidth, (1 - down) * context.drawingBufferHeight];
  context.readPixels(Math.floor(x), Math.floor(y), 1, 1, context.RGBA, context.UNSIGNED_BYTE, pixel);
  const index = [4, 2, 1].reduce((sum, bit, channel) => sum + (pixel[channel] > 128 ? bit : 0), 0);
  insist(COLORS[index] === row.color && pixel[0] > 8, `the pixel of row ${row.id} is ${pixel.join()}`);
}
