import { test } from '@playwright/test';
import { run } from '../../scripts/run';

test('the gallery builds', () => run('npm run --silent gallery:build'));
