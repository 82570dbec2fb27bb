// Compiles the examples of the manual with Angular's strict templates, and follows its links.
// A `ts` block is a module; one that begins with `// name.ts` can be imported by the others on its page.
// One that begins with the path of a file in `examples/` quotes that file, and is compared with it.
// An `html` block is the template of a scene component that has no members.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { run } from './run';

const FOLDER = 'tmp/docs';
const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md'),
);

function asComponent(template: string): string {
  return `import { Component } from '@angular/core';
import { NGT_EFFECTS } from 'ngt3d/effects';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NGT_MOTION } from 'ngt3d/motion';
import { NgtCanvas, NgtPortal, NgtRoutedScene } from 'ngt3d';
@Component({
  imports: [NGT_EFFECTS, NGT_ELEMENTS, NGT_MOTION, NgtCanvas, NgtPortal, NgtRoutedScene],
  template: ${JSON.stringify(template)},
})
export class Example {}`;
}

function checkQuote(page: string, file: string, quote: string): void {
  const unindented = (code: string): string => code.replace(/^ +/gm, '');
  if (!unindented(readFileSync(file, 'utf8')).includes(unindented(quote)))
    throw new Error(`${page} quotes lines that ${file} does not have:\n${quote}`);
}

function extractExamples(page: string): number {
  const folder = join(FOLDER, basename(page, '.md'));
  mkdirSync(folder, { recursive: true });
  const blocks = [...readFileSync(page, 'utf8').matchAll(/^```(ts|html)\n([^]*?)^```/gm)];
  blocks.forEach(([, language, code], index) => {
    const quoted = /^\/\/ (examples\/\S+)\n([^]*)/.exec(code);
    if (quoted) return checkQuote(page, quoted[1], quoted[2]);
    const name = /^\/\/ (?:[\w/]+\/)?([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `example-${index + 1}.ts`;
    writeFileSync(join(folder, name), language === 'ts' ? code : asComponent(code));
  });
  return blocks.length;
}

function brokenLinks(page: string): string[] {
  const links = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  return broken.map(([link]) => `${page}: ${link.slice(1)}`);
}

function anchorsOf(page: string): string[] {
  const headings = readFileSync(page, 'utf8').match(/^#+ .*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

const broken = PAGES.flatMap(brokenLinks);
if (broken.length > 0) throw new Error(`These links lead nowhere:\n${broken.join('\n')}`);

rmSync(FOLDER, { recursive: true, force: true });
const count = PAGES.reduce((sum, page) => sum + extractExamples(page), 0);
// With no `paths`, the package finds itself by name: its built declarations, which are far less to compile.
const paths = process.env['NGT3D_BUILT'] ? { paths: {} } : {};
const config = {
  extends: '../../tsconfig.json',
  compilerOptions: { noEmit: true, types: ['jest'], ...paths },
  angularCompilerOptions: { extendedDiagnostics: { checks: { unusedStandaloneImports: 'suppress' } } },
  include: ['**/*.ts'],
  exclude: [],
};
writeFileSync(join(FOLDER, 'tsconfig.json'), JSON.stringify(config));
run(`ngc -p ${FOLDER}/tsconfig.json`);
console.log(`${count} examples compile.`);
