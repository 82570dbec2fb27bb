import { test } from '@playwright/test';
import { run } from '../../scripts/run';

test('the gallery builds', () => run('npx ng build gallery'));
