// Writes the gallery's textures. e2e/gallery/textures.spec.ts fails while the files are out of date.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { paint, PATTERNS, TEXTURE_FOLDER } from './gallery-patterns';

mkdirSync(TEXTURE_FOLDER, { recursive: true });
for (const [name, pattern] of Object.entries(PATTERNS)) {
  writeFileSync(join(TEXTURE_FOLDER, name), PNG.sync.write(paint(pattern)));
}
