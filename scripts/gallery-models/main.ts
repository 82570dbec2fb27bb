// Writes the gallery's models and pictures. e2e/gallery/museum.spec.ts fails while the files are out of date.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { FILES, FOLDER } from './files';

mkdirSync(FOLDER, { recursive: true });
for (const [name, make] of Object.entries(FILES)) {
  const made = await make();
  writeFileSync(
    join(FOLDER, name),
    made instanceof PNG ? PNG.sync.write(made, { colorType: 2, deflateStrategy: 0 }) : made,
  );
}
