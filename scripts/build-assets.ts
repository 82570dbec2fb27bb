import { cpSync } from 'node:fs';

/** Fills `dist/assets` with the files that an app serves from its own origin, under `ngt3d/`. */
export function buildAssets(): void {
  const inter = 'node_modules/@fontsource/inter';
  cpSync(`${inter}/files/inter-latin-400-normal.woff`, 'dist/assets/fonts/inter-latin-400-normal.woff');
  cpSync(`${inter}/LICENSE`, 'dist/assets/fonts/LICENSE.txt');
}
