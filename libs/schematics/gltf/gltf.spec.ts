import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ODD_NAMES, oddModel } from '../../../e2e/browser/loading/odd-model';
import { findNodes, parseSource } from '../editing/source';
import { aliasedApp, appWith, useInstalledPackages } from '../spec-support/installed-app';
import { changeJson, runner } from '../spec-support/workspace';
import type { GltfOptions } from './gltf';

const { folder, startIn, compile } = useInstalledPackages();
const ODD = JSON.stringify(oddModel().json, null, 1);
const document = (parts: object) =>
  JSON.stringify({ asset: { version: '2.0' }, scenes: [{ nodes: [0] }], ...parts });

let app: UnitTestTree;
beforeAll(async () => void (app = await appWith()));

function generate(path: string, content: string | Buffer, options: Partial<GltfOptions> = {}, base = app) {
  const tree = base.branch();
  if (!tree.exists(path)) tree.create(path, content);
  return runner.runSchematic('gltf', { model: path, ...options }, tree);
}

function asGlb(text: string) {
  const json = Buffer.from(text);
  const header = new Uint32Array([0x46546c67, 2, 20 + json.length, json.length, 0x4e4f534a]);
  return Buffer.concat([Buffer.from(header.buffer), json]);
}

describe('ng generate ngt3d:gltf', () => {
  it.each([
    ['KHR_draco_mesh_compression', true],
    ['KHR_texture_basisu', true],
    ['EXT_meshopt_compression', false],
  ])('has the app serve the decoders if a model with %s fetches one', async (extension, isServed) => {
    const model = document({ nodes: [{}], extensionsUsed: [extension] });
    const result = await generate('public/a.gltf', model, {}, await aliasedApp());
    expect(/ngt3d\/draco.*ngt3d\/basis/s.test(result.readText('/angular.json'))).toBe(isServed);
  });

  it('writes an element for each node, in which every name stays text, and strict templates check it', async () => {
    const odd = await generate("public/it's `odd`.gltf", ODD, { shadows: true });
    const result = await generate('public/3 Component.glb', asGlb(document({ nodes: [{}] })), {}, odd);
    const source = parseSource('odd.ts', result.readContent('/src/app/it-s-odd.ts'));
    const [{ text: template }] = findNodes(source, ts.isNoSubstitutionTemplateLiteral);
    expect(
      template
        .match(/(?<=<ngt-)[\w-]+/g)
        ?.slice(2)
        .join(' '),
    ).toBe(
      'mesh group group mesh mesh mesh mesh skinned-mesh primitive primitive line-loop primitive primitive',
    );
    expect(template).not.toMatch(/<img|\{\{|exit\(/);
    expect(findNodes(source, ts.isStringLiteral).map(({ text }) => text)).toEqual(
      expect.arrayContaining([...ODD_NAMES, "it's%20%60odd%60.gltf"]),
    );
    result.create(
      '/src/app/use.ts',
      `import { Component } from '@angular/core';
      import { ItSOdd } from './it-s-odd';
      import { Model3Component } from './model-3-component';
      @Component({ imports: [ItSOdd, Model3Component], template: \`<app-it-s-odd clip="Lift" [scale]="2" />
        <app-model-3-component /><app-it-s-odd clip="Fly" />\` })
      export class Use {}`,
    );
    expect(compile(result)).toEqual([expect.stringMatching(/^use.ts:5 Type '"Fly"' is not assignable/)]);
  });

  it.each<[string, string, (text: string) => Buffer]>([
    ['as .glb', 'glb', asGlb],
    [
      'with a byte-order mark and CRLF',
      'gltf',
      (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    ],
    ['in UTF-16', 'gltf', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('gives the same component for a file saved %s', async (_, extension, save) => {
    const code = async (path: string, content: string | Buffer) =>
      (await generate(path, content, { url: 'odd' })).readContent('/src/app/odd.ts');
    expect(await code(`odd.${extension}`, save(ODD))).toBe(await code('odd.gltf', ODD));
  });

  it('finds the model from the current folder, by its URL or outside the workspace', async () => {
    const urlOf = async (model: string) => {
      const tree = await generate('/art/ships/odd.gltf', ODD, { model }, served);
      return /src = input\('(.*)'\)/.exec(tree.readContent('/src/app/odd.ts'))?.[1];
    };
    const served = await appWith();
    changeJson(served, '/angular.json', ({ projects }) =>
      projects.demo.architect.build.options.assets.push({ glob: '**', input: 'art', output: '/static/' }),
    );
    expect(await urlOf('static/ships/odd.gltf')).toBe('static/ships/odd.gltf');
    expect(await urlOf('art\\ships\\odd.gltf')).toBe('static/ships/odd.gltf');
    startIn('art/ships');
    expect(await urlOf('odd.gltf')).toBe('static/ships/odd.gltf');

    writeFileSync(join(folder, 'node_modules/angular.json'), '{}');
    writeFileSync(join(folder, 'odd.gltf'), ODD);
    startIn('node_modules');
    const warnings: string[] = [];
    const listening = runner.logger.subscribe(
      ({ level, message }) => level === 'warn' && warnings.push(message),
    );
    expect(await urlOf('../odd.gltf').finally(() => listening.unsubscribe())).toBe('odd.gltf');
    expect(warnings).toEqual([expect.stringContaining('the app does not serve ../odd.gltf')]);
  });

  it('imports ngt3d by the name that it is installed under', async () => {
    const code = (await generate('public/odd.gltf', ODD, {}, await aliasedApp())).readContent(
      '/src/app/odd.ts',
    );
    expect(code.match(/(?<=from ')(ngt3d|angular-three)[^']*/g)).toEqual([
      'angular-three',
      'angular-three/elements',
      'angular-three/extras',
    ]);
  });

  it('replaces only its own file, and only with --overwrite', async () => {
    const once = await generate('public/odd.gltf', ODD);
    await expect(generate('public/odd.gltf', ODD, {}, once)).rejects.toThrow('add --overwrite');
    const again = await generate('public/odd.gltf', ODD, { overwrite: true, shadows: true }, once);
    expect(again.readContent('/src/app/odd.ts')).toContain('castShadow');
    await expect(generate('public/app.gltf', ODD, { overwrite: true })).rejects.toThrow(
      'is not from a model',
    );
  });

  it.each<[string | Buffer, string, Partial<GltfOptions>?]>([
    [ODD, 'there is no file gone.glb', { model: 'gone.glb' }],
    [ODD, '"a b" cannot name a component', { name: 'a b' }],
    [asGlb(ODD).subarray(0, 500), 'is truncated: it ends after 500 bytes'],
    [ODD.slice(0, 500), 'is truncated, or is not valid JSON'],
    ['<!doctype html>', 'is not a glTF file'],
    ['version https://git-lfs.github.com/spec/v1', 'is a Git LFS pointer'],
    [Buffer.from(document({ nodes: [{ name: 'Café' }] }), 'latin1'), 'is not UTF-8 text'],
    [document({ asset: { version: '1.0' } }), 'is not a glTF file of version 2'],
    [document({ scenes: [] }), 'has no scene'],
    [document({}), 'it refers to node 0, which it does not have'],
    [document({ nodes: [{ children: [0] }] }), 'within itself'],
    [
      document({ nodes: Array.from({ length: 9000 }, (_, at) => ({ children: [at + 1] })) }),
      'more than 1000 deep',
    ],
    [document({ nodes: [{ mesh: 2 }] }), 'refers to a mesh that it does not have'],
    [document({ nodes: [{ translation: ['alert(1)', 0, 0] }] }), 'the transform of node 0 is not numbers'],
  ])('refuses bad input, case %#', async (content, cause, options = {}) => {
    await expect(generate('public/bad.glb', content, options)).rejects.toThrow(cause);
  });
});
