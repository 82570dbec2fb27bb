import { WITH_WEBGPU } from '../../support/webgpu';
import { test } from '../harness';
import { expectThreesPictures } from './field';

test.use({ ...WITH_WEBGPU, kits: ['batch'] });

test('on WebGPU, culled items and their shadows look as a whole instanced mesh does', ({ app }) =>
  expectThreesPictures(app, true));
