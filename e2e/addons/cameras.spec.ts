import { test } from './support/view';

test('a default perspective camera draws and picks, until it is removed', async ({ view }) => {
  await view.open('cameras/perspective');
  await view.shows(['red', -2, 0], ['black', 0, 0]);
  await view.click(-2, 0);
  await view.logs('click');
  await view.change();
  await view.shows(['black', -2, 0], ['red', 0, 0]);
});

test('a default orthographic camera follows its zoom', async ({ view }) => {
  await view.open('cameras/orthographic');
  await view.shows(['red', 1.2, 0], ['black', 1.4, 0]);
  await view.change();
  await view.shows(['red', 2.5, 0], ['black', 2.7, 0]);
});

test('a camera films into the texture of its content', async ({ view }) => {
  await view.open('cameras/content');
  await view.shows(['blue', 0, 0], ['black', 1, 0]);
});

test('a cube camera lets a ball mirror what is behind the viewer', async ({ view }) => {
  await view.open('cameras/cube');
  await view.shows(['blue', 0, 0], ['black', 2, 0]);
});
