import type { Tree } from '@angular-devkit/schematics';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import Module from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { changedFiles, changeJson, newApp, ngAdd, runner } from '../spec-support/workspace';

const LIBS = 'examples/jsm/libs';
const DECODERS = [
  'basis/basis_transcoder.js',
  'basis/basis_transcoder.wasm',
  'draco/gltf/draco_decoder.wasm',
  'draco/gltf/draco_wasm_wrapper.js',
];
const USUAL = [
  'node_modules/ngt3d/dist/assets/fonts',
  `node_modules/three/${LIBS}/draco/gltf`,
  `node_modules/three/${LIBS}/basis`,
];
const COPIES = ['ngt3d-assets/fonts', 'ngt3d-assets/draco', 'ngt3d-assets/basis'];
const DRACO = '/ngt3d-assets/draco/draco_decoder.wasm';

let root: string;
beforeEach(() => {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'ngt3d-monorepo-')));
  write('apps/web/angular.json', '{}');
  jest.spyOn(process, 'cwd').mockReturnValue(join(root, 'apps/web'));
});
afterEach(() => rmSync(root, { recursive: true }));

function write(path: string, content: string) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content);
}

function install(folder: string, three?: string) {
  write(`${folder}/ngt3d/package.json`, '{}');
  if (!three) return;
  write(`${folder}/three/package.json`, JSON.stringify({ version: three }));
  for (const file of [...DECODERS, 'draco/gltf/draco_encoder.js'])
    write(`${folder}/three/${LIBS}/${file}`, three);
}

const refresh = (tree: Tree) => runner.runSchematic('assets', {}, tree.branch());
const buildOf = (workspace: any) => workspace.projects.demo.architect.build;
const inputsOf = (tree: Tree) =>
  buildOf(tree.readJson('/angular.json'))
    .options.assets.slice(1)
    .map(({ input }: any) => input);

describe('where a monorepo has the packages at its root', () => {
  it('the app serves copies of the font and the decoders, which Prettier leaves alone', async () => {
    install('node_modules', '0.190.1');
    const app = await newApp();
    app.create('/.prettierignore', 'a\r\nb');
    const result = await ngAdd(app);
    expect(inputsOf(result)).toEqual(COPIES);
    expect(result.files.filter((path) => path.startsWith('/ngt3d-assets/')).sort()).toEqual(
      [...DECODERS, 'fonts/font.txt'].map((file) => `/ngt3d-assets/${file.replace('gltf/', '')}`),
    );
    expect(result.readText('/.prettierignore')).toBe('a\r\nb\r\nngt3d-assets/\r\n');
    expect(changedFiles(result, await ngAdd(result))).toEqual([]);
  });

  it("the app takes the root's release of three, and not a second one", async () => {
    install('node_modules', '0.190.1');
    expect((await ngAdd(await newApp())).readJson('/package.json')).toMatchObject({
      dependencies: { three: '^0.190.0' },
      devDependencies: { '@types/three': '^0.190.0' },
    });
  });

  it('the decoders are copied once three has been installed, and again when it has been updated', async () => {
    install('node_modules');
    const added = await ngAdd(await newApp());
    expect(runner.tasks.at(-1)?.options).toMatchObject({ name: 'assets', options: { project: 'demo' } });
    install('node_modules', '0.190.1');
    const installed = await refresh(added);
    expect([inputsOf(installed), installed.readText(DRACO)]).toEqual([COPIES, '0.190.1']);
    install('node_modules', '0.191.0');
    expect((await refresh(installed)).readText(DRACO)).toBe('0.191.0');
  });

  it('the listed folders follow the packages there and back', async () => {
    const added = await ngAdd(await newApp());
    install('node_modules', '0.190.1');
    const hoisted = await refresh(added);
    install('apps/web/node_modules', '0.190.1');
    expect([added, hoisted, await refresh(hoisted)].map(inputsOf)).toEqual([USUAL, COPIES, USUAL]);
  });

  it('a folder that the app fills itself gets no copy', async () => {
    install('node_modules', '0.190.1');
    const app = await newApp();
    changeJson(app, '/angular.json', (workspace) =>
      buildOf(workspace).options.assets.push({ glob: '*', input: 'mine', output: 'ngt3d/draco' }),
    );
    const result = await refresh(app);
    expect([inputsOf(result), result.exists(DRACO)]).toEqual([['mine', COPIES[0], COPIES[2]], false]);
  });
});

describe("under Yarn's Plug'n'Play", () => {
  afterEach(() => Object.assign(Module, { findPnpApi: undefined }));

  it('the copies come from where Yarn says that a package is', async () => {
    const installed = ['ngt3d'];
    const resolveToUnqualified = (name: string) => {
      if (!installed.includes(name)) throw new Error(`${name} is not declared`);
      return join(root, 'archives', name);
    };
    Object.assign(Module, { findPnpApi: () => ({ resolveToUnqualified }) });
    install('archives', '0.190.1');
    const added = await ngAdd(await newApp());
    expect(added.exists(DRACO)).toBe(false);
    installed.push('three');
    const result = await refresh(added);
    expect([inputsOf(result), result.readText(DRACO)]).toEqual([COPIES, '0.190.1']);
  });
});
