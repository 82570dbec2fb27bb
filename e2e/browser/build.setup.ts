import { test } from '@playwright/test';
import { run } from '../../scripts/run';

test('the harness builds', () => run('npx ng build harness'));
