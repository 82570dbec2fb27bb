import { WITH_WEBGPU } from '../../support/webgpu';
import { test } from '../harness';
import { picture } from './pictures';
import { search } from './search';

test.use(WITH_WEBGPU);

test('after any changes, the picture of the WebGPU renderer is that of a fresh render', ({ page }) =>
  search(page, 'WebGPU', 'differenceOf', 30, (dice) => picture(dice, false)));
