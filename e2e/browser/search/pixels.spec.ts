import { test } from '../harness';
import { picture } from './pictures';
import { search } from './search';

test('after any changes, the picture on demand is that of a fresh render', ({ page }) =>
  search(page, 'WebGL', 'differenceOf', 100, (dice) => picture(dice, true)));
