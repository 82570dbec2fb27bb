import { test } from './support/view';

const cameraPosition = () =>
  store.snapshot.camera.position.toArray().map((value: number) => Math.round(value) || 0);
const tileX = () => store.snapshot.scene.getObjectByName('red').matrixWorld.elements[12];

test('the viewport gizmo is drawn over the scene, and an axis turns the camera', async ({ view, page }) => {
  await view.open('gizmos/viewport');
  await view.shows(['blue', 0, 0], ['red', 3.55, -1.79]);
  await page.mouse.click(360, 220);
  await view.expect(cameraPosition).toEqual([5, 0, 0]);
});

test('an edge of the view cube turns the camera', async ({ view, page }) => {
  await view.open('gizmos/viewcube');
  await view.shows(['white', 3.07, -1.4]);
  await page.mouse.click(344, 220);
  await view.expect(cameraPosition).toEqual([4, 0, 4]);
});

test('transform controls move their content, and hold the orbit controls still', async ({ view }) => {
  await view.open('gizmos/transform');
  await view.drag([1, 0], [3, 0]);
  await view.expect(tileX).toBeCloseTo(2, 1);
  await view.logs('up');
  await view.expect(cameraPosition).toEqual([0, 0, 5]);
});

test('pivot controls move their content, and hold the orbit controls still', async ({ view }) => {
  await view.open('gizmos/pivot');
  await view.drag([1.7, 0], [3.7, 0]);
  await view.expect(tileX).toBeCloseTo(1.94, 1);
  // Every handle under the pointer reports the release.
  await view.expect(() => probe.logged).toContain('up');
  await view.expect(cameraPosition).toEqual([0, 0, 5]);
});
