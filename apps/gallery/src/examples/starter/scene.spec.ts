import { NgtTestBed } from 'ngt3d/testing';
import type { BoxGeometry, Mesh, MeshStandardMaterial } from 'three';
import { Scene } from './scene';

type CubeMesh = Mesh<BoxGeometry, MeshStandardMaterial>;

/** Renders the scene with no GPU. The pointer goes through the real raycaster, so the camera matters. */
function render() {
  const bed = NgtTestBed.create(Scene, {
    canvasConfiguration: { hits: 'nearest', camera: { position: [0, 3.5, 9], fov: 40 } },
  });
  return { ...bed, red: bed.getByName<CubeMesh>('red cube'), blue: bed.getByName<CubeMesh>('blue cube') };
}

describe('the starter scene', () => {
  it('grows the cube that is clicked, and shrinks it at the next click', async () => {
    const { pointer, red, blue } = render();
    await pointer.click(blue);
    expect([red.scale.x, blue.scale.x]).toEqual([1, 1.4]);
    await pointer.click(blue);
    expect(blue.scale.x).toBe(1);
  });

  it('turns a cube gold while the pointer is on it', async () => {
    const { pointer, red } = render();
    await pointer.move(red);
    expect(red.material.color.getHexString()).toBe('f5a50b');
    await pointer.leave();
    expect(red.material.color.getHexString()).toBe('e11d48');
  });

  it('spins each cube at its own speed', async () => {
    const { advance, red, blue } = render();
    await advance(60, 1 / 60);
    expect(red.rotation.y).toBeCloseTo(0.5);
    expect(blue.rotation.y).toBeCloseTo(0.8);
  });

  it('holds still for a user who prefers reduced motion', async () => {
    const { advance, store, blue } = render();
    store.update({ reducedMotion: true });
    await advance(60, 1 / 60);
    expect(blue.rotation.y).toBe(0);
  });

  it('leaves nothing behind', async () => {
    const { advance, expectNoLeaks, scene } = render();
    await advance(1);
    await expectNoLeaks();
    expect(scene.children).toEqual([]);
  });
});
