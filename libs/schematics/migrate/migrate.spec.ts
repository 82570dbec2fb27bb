import { HostTree } from '@angular-devkit/schematics';
import { contents, newApp, ngAdd, runner } from '../spec-support/workspace';

// Only the build bundles the declarations. The source lists the same names.
jest.mock('./own-exports', () => {
  const actual = jest.requireActual('./own-exports');
  return {
    ...actual,
    declarationsOf: (subpath: string) =>
      actual.declarationsOf(subpath) && `projects/ngt3d${subpath || '/core'}/public-api.ts`,
  };
});

const DEPENDENCIES = { 'angular-three': '^4.2.2', ngt3d: '^0.1.0', three: '^0.182.0' };

async function migrate(files: Record<string, string | Buffer>, dependencies: object = DEPENDENCIES) {
  const tree = new HostTree();
  const manifest = JSON.stringify({ name: 'demo', dependencies }, null, 2);
  for (const [path, content] of Object.entries({ '/package.json': manifest, ...files }))
    tree.create(path, content);
  const warnings: string[] = [];
  const subscription = runner.logger.subscribe(
    ({ level, message }) => level === 'warn' && warnings.push(...message.split('\n').slice(1)),
  );
  const result = await runner.runSchematic('migrate', {}, tree).finally(() => subscription.unsubscribe());
  return {
    result,
    warnings,
    dependencies: (result.readJson('/package.json') as any).dependencies,
    installs: runner.tasks.length,
  };
}

const SCENE = (name: string) => `// From angular-three.
import { extend, type NgtState } from '${name}';
import { NgtCanvas } from "${name}/dom";
export { pick } from '${name}';
type Store = import('${name}').NgtState;
const lazy = () => import(\`${name}/testing\`);
jest.mock('${name}');
declare module '${name}' {}
const label = 'angular-three';
`;

describe('ng generate ngt3d:migrate', () => {
  it('rewrites what names the module and nothing else, and drops the dependency', async () => {
    const untouched = {
      '/dist/main.js': SCENE('angular-three'),
      '/node_modules/a/a.js': SCENE('angular-three'),
      '/notes.md': SCENE('angular-three'),
    };
    const { result, dependencies, warnings, installs } = await migrate({
      '/src/scene.spec.ts': SCENE('angular-three'),
      '/src/dist/a.mts': SCENE('angular-three'),
      ...untouched,
    });
    expect(contents(result)).toMatchObject({
      '/src/scene.spec.ts': SCENE('ngt3d'),
      '/src/dist/a.mts': SCENE('ngt3d'),
      ...untouched,
    });
    expect([dependencies, warnings, installs]).toEqual([{ ngt3d: '^0.1.0', three: '^0.182.0' }, [], 1]);
  });

  it.each([
    ['^0.1.0', 'npm:ngt3d@^0.1.0'],
    ['file:../ngt3d-0.1.0.tgz', 'file:../ngt3d-0.1.0.tgz'],
    ['git+file:///ngt3d', 'git+file:///ngt3d'],
  ])('with add-ons, installs %s under the old name, as the only copy', async (range, alias) => {
    const files = {
      '/src/a.ts': `${SCENE('angular-three')}import 'angular-three-soba/controls';`,
      '/src/b.ts': `import 'ngt3d/renderer';`,
    };
    const { result, dependencies } = await migrate(files, {
      ...DEPENDENCIES,
      ngt3d: range,
      'angular-three-soba': '^4.2.2',
    });
    expect(dependencies).toEqual({
      'angular-three': alias,
      ngxtension: '>=3.0.0',
      three: '^0.182.0',
      'angular-three-soba': '^4.2.2',
    });
    expect(contents(result)).toMatchObject({ ...files, '/src/b.ts': `import 'angular-three/renderer';` });
  });

  it.each([
    ['ngt3d', ''],
    ['angular-three', `import 'angular-three-soba';`],
  ])('sets an app up as ng add does, with the package named %s', async (name, addOn) => {
    const app = await newApp();
    const { result, dependencies } = await migrate({
      '/angular.json': app.readText('/angular.json'),
      '/a.ts': SCENE('angular-three') + addOn,
    });
    const optionsIn = (text: string) => JSON.parse(text).projects.demo.architect.build.options;
    const added = (await ngAdd(app)).readText('/angular.json').replace('modules/ngt3d', `modules/${name}`);
    expect(optionsIn(result.readText('/angular.json'))).toEqual(optionsIn(added));
    expect(Object.keys(dependencies)).toEqual(expect.arrayContaining(['lucide', 'yjs']));
  });

  it('leaves alone a build whose builder has other options', async () => {
    const workspace = (await newApp())
      .readText('/angular.json')
      .replace('@angular/build:application', 'a:vite');
    const { result } = await migrate({ '/angular.json': workspace, '/a.ts': SCENE('angular-three') });
    expect(result.readText('/angular.json')).toBe(workspace);
  });

  it('does not count an add-on that nothing imports, and undoes the alias once the last one is gone', async () => {
    const { dependencies } = await migrate(
      { '/a.ts': SCENE('angular-three') },
      { 'angular-three': 'npm:ngt3d@^0.3.0', 'angular-three-soba': '4.2.2' },
    );
    expect(dependencies).toEqual({ 'angular-three-soba': '4.2.2', ngt3d: '^0.3.0' });
  });

  it.each(['', `import 'angular-three-soba';`])('changes nothing the second time (%s)', async (addOn) => {
    const once = contents((await migrate({ '/a.ts': SCENE('angular-three') + addOn })).result);
    const { result, installs } = await migrate(once);
    expect([contents(result), installs]).toEqual([once, 0]);
  });

  it('lists by file and line what it could not move', async () => {
    const { warnings } = await migrate(
      {
        '/src/a.ts': [
          `import { NgtArgs, NgtCanvas as Canvas,`,
          `  NgtRxStore } from 'angular-three';`,
          `import * as ngt from 'angular-three';`,
          `import 'angular-three/nativescript';`,
          `import 'angular-three-cannon';`,
          `const imports = [Canvas, NgtArgs, ngt.NgtParent];`,
          `const canvas = viewChild(Canvas);`,
          `let renderer: ngt.NgtRenderer2;`,
          `mesh['__ngt__'].parent();`,
        ].join('\r\n'),
        '/src/old.ts': Buffer.from(`import 'angular-three'; // Café`, 'latin1'),
      },
      { ...DEPENDENCIES, three: '~0.160.1', 'angular-three-cannon': '^2.1.0' },
    );
    expect(warnings).toEqual([
      'package.json:5: ngt3d needs three 0.170 or later.',
      'package.json:6: angular-three-cannon runs on ngt3d from its version 4.',
      'src/old.ts:1: it is neither UTF-8 nor UTF-16, and was left as it is.',
      'src/a.ts:2: ngt3d has no NgtRxStore.',
      'src/a.ts:4: ngt3d has no entry point like "angular-three/nativescript".',
      'src/a.ts:7: NgtCanvas is a list of directives; its class is NgtCanvasImpl.',
      'src/a.ts:8: ngt3d has no NgtRenderer2.',
      'src/a.ts:9: objects have no __ngt__; use getInstanceState(object).',
    ]);
  });

  it.each<[string, (text: string) => Buffer]>([
    ['a byte-order mark and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('keeps %s', async (_, save) => {
    const { result } = await migrate({ '/a.ts': save(`// 𝟛D\n${SCENE('angular-three')}`) });
    expect(result.read('/a.ts')).toEqual(save(`// 𝟛D\n${SCENE('ngt3d')}`));
  });

  it.each([
    [
      '{\n\t"dependencies": {\n\t\t"ngt3d": "1",\n\t\t"angular-three": "4"\n\t}\n}',
      '{\n\t"dependencies": {\n\t\t"ngt3d": "1"\n\t}\n}',
    ],
    [
      '{ "dependencies": { "ngt3d": "1" }, "devDependencies": { "angular-three": "4" } }',
      '{ "dependencies": { "ngt3d": "1" }, "devDependencies": { } }',
    ],
  ])('keeps the layout of package.json', async (before, after) => {
    expect((await migrate({ '/package.json': before })).result.readContent('/package.json')).toBe(after);
  });

  it('refuses a workspace that has nothing to move', async () => {
    await expect(migrate({}, { three: '0.182.0' })).rejects.toThrow('does not use angular-three');
  });
});

describe('the names of an older soba', () => {
  const BETA = { ...DEPENDENCIES, 'angular-three-soba': '^2.0.0-beta.46' };
  const CONTROLS = `import { NgtsOrbitControls } from 'angular-three-soba/controls';`;

  it('come from the extras, whose assets the app then serves, and soba goes', async () => {
    const { result, dependencies, warnings } = await migrate(
      {
        '/angular.json': (await newApp()).readText('/angular.json'),
        '/a.ts': `${CONTROLS}\nexport { injectNgtsGLTFLoader as gltf } from "angular-three-soba/loaders"`,
      },
      BETA,
    );
    expect(result.readText('/a.ts')).toBe(
      `import { NgtsOrbitControls } from 'ngt3d/extras';\nexport { injectNgtsGLTFLoader as gltf } from "ngt3d/extras"`,
    );
    expect([Object.keys(dependencies), warnings]).toEqual([['lucide', 'ngt3d', 'three', 'yjs'], []]);
    expect(result.readText('/angular.json')).toContain('"ngt3d/draco"');
  });

  it('keep their local names where the extras have others', async () => {
    const names = (list: string, from: string) => `import { ${list} } from '${from}';\ninjectNgtsProgress();`;
    const { result, warnings } = await migrate(
      { '/a.ts': names('injectNgtsProgress, type NgtsHtml as Label', 'angular-three-soba/misc') },
      BETA,
    );
    expect([result.readText('/a.ts'), warnings]).toEqual([
      names('injectProgress as injectNgtsProgress, type NgtsHTML as Label', 'ngt3d/extras'),
      [],
    ]);
  });

  it('are split from those that the extras lack, and the listed font follows the alias', async () => {
    const { result, warnings } = await migrate(
      {
        '/angular.json': (await ngAdd(await newApp())).readText('/angular.json'),
        '/a.ts': `import { injectNgtsAnimations, NgtsHtml, NgtsLoader as Veil } from 'angular-three-soba/loaders';`,
      },
      BETA,
    );
    expect(result.readText('/a.ts').split('\n')).toEqual([
      `import { NgtsHTML as NgtsHtml, NgtsLoader as Veil } from 'angular-three/extras';`,
      `import { injectNgtsAnimations } from 'angular-three-soba/loaders';`,
    ]);
    expect(warnings).toEqual([
      expect.stringContaining('angular-three-soba runs on ngt3d from its version 4'),
      'a.ts:2: for injectNgtsAnimations, the extras have injectAnimations(model, { clip }).',
    ]);
    expect(result.readText('/angular.json')).toContain('node_modules/angular-three/dist/assets/fonts');
  });

  it.each([
    ['^4.2.2', '<ngts-orbit-controls />'],
    ['~3.7.0', '<ngts-orbit-controls />'],
    ['latest', '<ngts-orbit-controls />'],
    ['2.0.0-beta.300', '<ngts-orbit-controls [x]="a > b"\r\n [options]="{ makeDefault: true }" />'],
  ])('stay where soba %s has the [options] style', async (version, template) => {
    const files = { '/a.ts': CONTROLS, '/a.html': template };
    const { result, dependencies } = await migrate(files, { ...BETA, 'angular-three-soba': version });
    expect([result.readText('/a.ts'), dependencies['angular-three-soba']]).toEqual([CONTROLS, version]);
  });

  it('are listed where they are called in a form that is gone', async () => {
    const lines = [
      `import { injectNgtsGLTFLoader as gltf } from 'angular-three-soba/loaders';`,
      `gltf(() => 'a.glb');`,
      `gltf('a.glb').subscribe();`,
      `gltf.preload(() => 'a.glb');`,
    ];
    expect((await migrate({ '/a.ts': lines.join('\n') }, BETA)).warnings).toEqual([
      'a.ts:3: gltf takes a function, as in () => url, and gives a signal.',
      'a.ts:4: gltf has no preload; to keep a file loaded, call it in a service.',
    ]);
  });
});

it("warns that soba's soft shadows need the basic kind", async () => {
  const { warnings } = await migrate(
    { '/a.ts': `import { NgtsDecal,\nNgtsSoftShadows as Soft } from 'angular-three-soba/misc';` },
    { ...DEPENDENCIES, 'angular-three-soba': '^4.2.2' },
  );
  expect(warnings).toEqual([expect.stringMatching(/^a\.ts:2: NgtsSoftShadows needs shadows="basic"/)]);
});
