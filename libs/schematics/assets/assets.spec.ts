import { changeJson, newApp, ngAdd } from '../spec-support/workspace';

const OUTPUTS = ['ngt3d/fonts', 'ngt3d/draco', 'ngt3d/basis'];
const outputsOf = ({ assets }: any) => assets.map((asset: any) => asset.output ?? asset.input ?? asset);

async function buildAfter(edit: (build: any) => unknown, dependencies = {}) {
  const app = await newApp();
  changeJson(app, '/angular.json', ({ projects }) => edit(projects.demo.architect.build));
  changeJson(app, '/package.json', (manifest) => Object.assign(manifest.dependencies, dependencies));
  const text = (await ngAdd(app)).readText('/angular.json');
  return { text, ...JSON.parse(text).projects.demo.architect.build };
}

describe('the assets of ngt3d/extras', () => {
  it("are the font and the decoders of the app's own three, in the layout of the file", async () => {
    const { options, text } = await buildAfter(() => undefined);
    expect(outputsOf(options)).toEqual(['public', ...OUTPUTS]);
    expect(options.assets[1].input).toBe('node_modules/ngt3d/dist/assets/fonts');
    expect(text).toBe(JSON.stringify(JSON.parse(text), null, 2).replace(/\[\s+("papaparse")\s+\]/, '[$1]'));
  });

  it('join every list that replaces the default one, and leave a folder that the app fills itself', async () => {
    const { options, configurations } = await buildAfter((build) => {
      delete build.options.assets;
      build.configurations.production.assets = [
        'src/a',
        { glob: '*', input: 'mine', output: '/ngt3d/draco/' },
      ];
    });
    expect(outputsOf(options)).toEqual(OUTPUTS);
    expect(outputsOf(configurations.production)).toEqual(['src/a', '/ngt3d/draco/', OUTPUTS[0], OUTPUTS[2]]);
    expect(configurations.development).not.toHaveProperty('assets');
  });

  it('are listed for a build without options, and under the alias', async () => {
    const { options } = await buildAfter((build) => delete build.options, {
      'angular-three': 'npm:ngt3d@0.1',
    });
    expect(options.assets[0].input).toBe('node_modules/angular-three/dist/assets/fonts');
  });
});
