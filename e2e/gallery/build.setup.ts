import { test } from '@playwright/test';
import { run } from '../../scripts/run';

// `npm run typecheck` has the gallery's types.
test('the gallery builds', () => run('npm run --silent gallery:build', { NG_BUILD_TYPE_CHECK: 'false' }));
