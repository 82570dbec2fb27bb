import { test } from './support/view';

test('instances are drawn in one call, take clicks, and can be removed', async ({ view }) => {
  await view.open('performances/instances');
  await view.shows(['red', -2, 0], ['blue', 2, 0], ['black', 0, 0]);
  await view.expect(() => store.snapshot.gl.info.render.calls).toBe(1);
  await view.click(-2, 0);
  await view.click(2, 0);
  await view.logs('blue');
  await view.change();
  await view.shows(['black', -2, 0], ['blue', 2, 0]);
});

test('a buffer of points is drawn with the point material', async ({ view }) => {
  await view.open('performances/points-buffer');
  await view.shows(['red', -2, 0], ['red', 2, 0], ['black', 0, 0]);
});

test('each point has its place and colour', async ({ view }) => {
  await view.open('performances/points-instances');
  await view.shows(['red', -2, 0], ['blue', 2, 0], ['black', 0, 0]);
});

test('each segment has its ends and colour', async ({ view }) => {
  await view.open('performances/segments');
  await view.shows(['red', -2, 0], ['blue', 2, 0], ['black', 2, 2]);
});

test('<ngts-detailed> shows the child for the distance', async ({ view }) => {
  await view.open('performances/detailed');
  await view.shows(['red', 0, 0]);
  await view.change();
  await view.shows(['blue', 0, 0]);
});

test('[lod] shows the level for the distance', async ({ view }) => {
  await view.open('performances/lod');
  await view.shows(['red', 0, 0]);
  await view.change();
  await view.shows(['blue', 0, 0]);
});

test('a BVH is built for the meshes inside, which still take clicks', async ({ view }) => {
  await view.open('performances/bvh');
  await view.expect(() => !!store.snapshot.scene.getObjectByName('red').geometry.boundsTree).toBe(true);
  await view.click(0, 0);
  await view.logs('red');
});

test('the pixel ratio follows the performance', async ({ view, page }) => {
  await view.open('performances/adaptive');
  const quality = () => store.snapshot.gl.getPixelRatio();
  await page.evaluate(() => store.update({ performance: { ...store.snapshot.performance, current: 0.5 } }));
  await view.expect(quality).toBe(0.5);
  await page.evaluate(() => store.snapshot.performance.regress());
  await view.expect(quality).toBe(1);
});
