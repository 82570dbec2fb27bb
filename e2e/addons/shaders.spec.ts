import { test } from './support/view';

test('PointMaterial draws round points', async ({ view }) => {
  await view.open('shaders/point-material');
  await view.shows(['red', 0, 0], ['red', 0.85, 0], ['black', 0.85, 0.85]);
});

test('the uniforms of a class from shaderMaterial are bindings', async ({ view }) => {
  await view.open('shaders/shader-material');
  await view.shows(['red', 0, 0]);
  await view.change();
  await view.shows(['blue', 0, 0]);
});
