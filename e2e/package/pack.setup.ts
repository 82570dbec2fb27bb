import { test } from '@playwright/test';
import { pack } from './support/products';

test('npm pack makes the tarball', () => pack());
