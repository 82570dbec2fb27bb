import { join } from 'node:path';

/** ngt3d's own manifest, which is as far from here in the source as in the build. */
export const MANIFEST = join(__dirname, '../../../package.json');

/** Where the build puts the default font. */
export const FONT_FOLDER = join(MANIFEST, '../dist/assets/fonts');

/** Where the build puts the gallery's starter. */
export const STARTER_FOLDER = join(__dirname, 'files');
