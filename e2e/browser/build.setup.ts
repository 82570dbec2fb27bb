import { test } from '@playwright/test';
import { run } from '../../scripts/run';

// The harness is test code, whose types are not checked.
test('the harness builds', () => run('npx ng build harness', { NG_BUILD_TYPE_CHECK: 'false' }));
