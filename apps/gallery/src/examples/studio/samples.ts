import { type Draft, group, light, model, shape } from './kinds';

const COLORS = ['#3d5a80', '#6ea8c9', '#e0fbfc', '#f4a261', '#ee6c4d'];

/** A few things to start with. */
export function stillLife(): Draft {
  return group('Still life', [
    light('Sun'),
    shape('Cylinder', { name: 'Stage', position: [0, 0.1, 0], scale: [7, 0.2, 7] }, '#c9d1e0'),
    model('robot.glb', { position: [0, 0.2, 0] }),
    shape('Box', { position: [-2, 0.7, 0.3], rotation: [0, 0.5, 0] }),
    shape('Torus', { position: [-2, 1.7, 0.3], rotation: [0, 0.5, 0] }),
    shape('Sphere', { position: [1.5, 0.7, 1.5] }),
    shape('Cone', { position: [2, 1, -1], scale: [1.2, 1.6, 1.2] }),
  ]);
}

/** Each box is three nodes, with its geometry and its material: 10,092 in all. */
export function field(): Draft {
  const side = 58;
  const boxes = Array.from({ length: side * side }, (_, index) => {
    const [x, z] = [index % side, Math.floor(index / side)].map((step) => (step - side / 2) / 4);
    const height = 0.55 + Math.sin(x) * Math.cos(z) * 0.45;
    const own = { name: `Box ${index + 1}`, position: [x, height / 2, z], scale: [0.2, height, 0.2] };
    return shape('Box', own, COLORS[Math.min(4, Math.floor(height * 5))]);
  });
  return group('Field', boxes);
}
