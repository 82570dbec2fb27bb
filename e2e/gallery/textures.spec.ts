import { expect, test } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { paint, PATTERNS, TEXTURE_FOLDER } from '../../scripts/gallery-patterns';

test('the textures are those that `npm run gallery:textures` writes', () => {
  const images = readdirSync(TEXTURE_FOLDER).filter((name) => name !== 'README.md');
  expect(images.sort()).toEqual(Object.keys(PATTERNS).sort());
  for (const name of images) {
    // The pixels are compared, because versions of zlib pack them differently.
    const { data } = PNG.sync.read(readFileSync(join(TEXTURE_FOLDER, name)));
    expect(data.equals(paint(PATTERNS[name]).data), name).toBe(true);
  }
});
