import { WITH_WEBGPU } from '../../support/webgpu';
import { test } from '../harness';
import { expectSamePictures } from './twins';

test.use({ ...WITH_WEBGPU, kits: ['batch'] });

test('on WebGPU, a batch draws what a group does', ({ app }) =>
  expectSamePictures(app, { seed: 3, steps: 25, webgpu: true }));
