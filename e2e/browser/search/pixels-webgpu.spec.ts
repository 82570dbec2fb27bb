import { expect } from '@playwright/test';
import { WITH_WEBGPU } from '../../support/webgpu';
import { test } from '../harness';
import { picture } from './pictures';
import { search } from './search';

test.use(WITH_WEBGPU);

/** What Chromium says of an empty geometry, which random scenes have on purpose. */
const NOTHING_TO_DRAW = /Draw with an? (index|vertex|instance) count of 0 is unusual/;

test('after any changes, the picture of the WebGPU renderer is that of a fresh render', async ({
  page,
  problems,
}) => {
  await search(page, 'WebGPU', 'differenceOf', 30, (dice) => picture(dice, false));
  expect(problems.splice(0).filter((problem) => !NOTHING_TO_DRAW.test(problem))).toEqual([]);
});
