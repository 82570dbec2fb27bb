// Builds one entry file with Vite: node build.mjs <entry> <output folder>
import { readFileSync, writeFileSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { templateCompilerOptions } from '@tresjs/core';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';

const [entry, outDir] = process.argv.slice(2);
const page = readFileSync('page/index.html', 'utf8');
writeFileSync(
  'index.html',
  page.replace('</body>', `<script type="module" src="/${entry}"></script></body>`),
);
await build({
  configFile: false,
  logLevel: 'error',
  plugins: [svelte({ configFile: false }), vue(templateCompilerOptions)],
  esbuild: { jsx: 'automatic' },
  build: { outDir, emptyOutDir: true, target: 'es2022', reportCompressedSize: false },
});
