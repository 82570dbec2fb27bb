import { readFileSync } from 'node:fs';
import { changeJson, newApp, ngAdd, runner } from '../spec-support/workspace';

const OWN = JSON.parse(readFileSync('package.json', 'utf8'));
const TESTED = OWN.devDependencies.three;
const OTHERS = { lucide: OWN.dependencies.lucide, yjs: OWN.devDependencies.yjs };

async function addTo(manifest: string, installedThree?: string) {
  const app = await newApp();
  app.overwrite('/package.json', manifest);
  if (installedThree)
    app.create('/node_modules/three/package.json', JSON.stringify({ version: installedThree }));
  return (await ngAdd(app)).readText('/package.json');
}

async function manifestAfter(manifest: object, installedThree?: string) {
  return JSON.parse(await addTo(JSON.stringify(manifest), installedThree));
}

describe('the dependencies', () => {
  it('gain the release of three that ngt3d is tested on, and are installed', async () => {
    expect(await manifestAfter({})).toEqual({
      dependencies: { ...OTHERS, three: TESTED },
      devDependencies: { '@types/three': TESTED },
    });
    expect(runner.tasks.map(({ name }) => name)).toEqual(['node-package', 'run-schematic']);
  });

  it('gain every peer that is not optional, which Yarn would not install', async () => {
    const app = await newApp();
    changeJson(app, '/package.json', ({ dependencies }) => delete dependencies['@angular/router']);
    const { dependencies } = (await ngAdd(app)).readJson('/package.json') as any;
    const peers = Object.keys(OWN.peerDependencies).filter((name) => !OWN.peerDependenciesMeta[name]);
    expect(Object.keys(dependencies)).toEqual(expect.arrayContaining(peers));
    expect(dependencies['@angular/router']).toBe(dependencies['@angular/core']);
  });

  it("keep the user's three, in whichever section, and gain the types of its release", async () => {
    expect(await manifestAfter({ devDependencies: { three: '~0.172.1' } })).toEqual({
      dependencies: OTHERS,
      devDependencies: { '@types/three': '^0.172.0', three: '~0.172.1' },
    });
  });

  it('gain the types of the installed release where the range does not tell it', async () => {
    const { devDependencies } = await manifestAfter({ dependencies: { three: 'latest' } }, '0.180.2');
    expect(devDependencies).toEqual({ '@types/three': '^0.180.0' });
  });

  it("gain the three that the user's types describe", async () => {
    const { dependencies } = await manifestAfter({ devDependencies: { '@types/three': '0.175.3' } });
    expect(dependencies).toEqual({ ...OTHERS, three: '^0.175.0' });
  });

  it('stay as they are, with no install, when all are there', async () => {
    const manifest = '{"dependencies":{"three":"0.171.0","@types/three":"0.170.0","lucide":"1","yjs":"13"}}';
    expect(await addTo(manifest)).toBe(manifest);
    expect(runner.tasks).toEqual([]);
  });

  it.each([
    ['in alphabetical order', { dependencies: { rxjs: '7', tslib: '2' }, devDependencies: { vitest: '4' } }],
    ['after the last entry', { dependencies: { rxjs: '7' }, devDependencies: { '@angular/cli': '21' } }],
    ['in an empty section and in a new one', { name: 'demo', dependencies: {} }],
  ])("are written %s, in the file's layout", async (_, manifest) => {
    const text = await addTo(`${JSON.stringify(manifest, null, 4)}\n`);
    const result = JSON.parse(text);
    expect(text).toBe(`${JSON.stringify(result, null, 4)}\n`);
    for (const names of [result.dependencies, result.devDependencies].map((section) =>
      Object.keys(section),
    )) {
      expect(names).toEqual([...names].sort());
      expect(names).toContainEqual(expect.stringMatching(/three$/));
    }
  });
});
