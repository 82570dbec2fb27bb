import { Tree } from '@angular-devkit/schematics';
import {
  change,
  changedFiles,
  changeJson,
  CONFIG,
  contents,
  generate,
  newApp,
  ngAdd,
  runner,
} from '../spec-support/workspace';

describe('ng add', () => {
  it('changes the manifest, the budgets and the config of a new app, and nothing else', async () => {
    const app = await newApp();
    expect(changedFiles(app, await ngAdd(app))).toEqual(['/angular.json', '/package.json', CONFIG]);
  });

  it.each([
    ['a standalone app', {}],
    ['an NgModule app', { standalone: false }],
    ['an inline template', { inlineTemplate: true }],
    ['the older file names', { fileNameStyleGuide: '2016', standalone: false }],
    ['a server-rendered app', { ssr: true }],
  ])('does nothing the second time, for %s', async (_, options) => {
    for (const starter of [false, true]) {
      const once = await ngAdd(await newApp(options), { starter });
      expect(changedFiles(once, await ngAdd(once, { starter }))).toEqual([]);
      expect(runner.tasks).toEqual([]);
    }
  });

  it('gives the same app whether --starter comes at once or later', async () => {
    const app = await newApp();
    const later = await ngAdd(await ngAdd(app), { starter: true });
    expect(contents(later)).toEqual(contents(await ngAdd(app, { starter: true })));
  });
});

describe('the choice of project', () => {
  it('sets up only the application that --project names', async () => {
    const workspace = await generate('application', { name: 'admin' }, await newApp());
    const result = await ngAdd(workspace, { project: 'admin', starter: true });
    const outside = changedFiles(workspace, result).filter((path) => !path.startsWith('/projects/admin/'));
    expect(outside).toEqual(['/angular.json', '/package.json']);
    expect(result.readText('/projects/admin/src/app/app.html')).toContain('<app-starter />');
    const demo = (tree: Tree) => (tree.readJson('/angular.json') as any).projects.demo;
    expect(demo(result)).toEqual(demo(workspace));
  });

  it('takes the only application among libraries', async () => {
    const workspace = await generate('library', { name: 'widgets' }, await newApp());
    expect((await ngAdd(workspace)).readText(CONFIG)).toContain('provideNgtRenderer()');
  });

  it('lists the applications when there are several', async () => {
    const workspace = await generate('application', { name: 'admin' }, await newApp());
    await expect(ngAdd(workspace)).rejects.toThrow(/has 2 applications.*--project: demo, admin/s);
  });

  it('refuses an unknown project', async () => {
    await expect(ngAdd(await newApp(), { project: 'shop' })).rejects.toThrow(
      /no project named "shop".*demo/s,
    );
  });

  it('refuses a library', async () => {
    const workspace = await generate('library', { name: 'widgets' }, await newApp());
    await expect(ngAdd(workspace, { project: 'widgets' })).rejects.toThrow(/"widgets" is a library.*demo/s);
  });

  it('refuses a workspace without an application', async () => {
    const workspace = await generate('workspace', { name: 'empty', version: '21.2.0' });
    await expect(ngAdd(workspace)).rejects.toThrow(/no applications.*ng generate application/s);
  });

  it('refuses an application without a build', async () => {
    const app = await newApp();
    changeJson(app, '/angular.json', ({ projects }) => delete projects.demo.architect.build);
    await expect(ngAdd(app)).rejects.toThrow('"demo" has no build target');
  });

  it('refuses a folder that is no workspace', async () => {
    await expect(ngAdd(Tree.empty())).rejects.toThrow('found no angular.json');
  });
});

describe('files as people save them', () => {
  const isText = (path: string) => /\.(ts|json|html|css)$/.test(path);
  const isGenerated = (path: string) => path.includes('/starter/');

  /** Saving in some style and then adding must give what adding and then saving in that style gives. */
  async function expectStyleKept(restyle: (text: string, path: string) => string, options = {}) {
    const app = await newApp(options);
    const expected = await ngAdd(app, { starter: true });
    for (const tree of [app, expected]) {
      for (const path of tree.files.filter(isText)) change(tree, path, (text) => restyle(text, path));
    }
    expect(contents(await ngAdd(app, { starter: true }))).toEqual(contents(expected));
  }

  describe.each([{}, { standalone: false, inlineTemplate: true }])('in an app made with %j', (options) => {
    it('keeps CRLF, and gives it to the starter', () =>
      expectStyleKept((text) => text.replaceAll('\n', '\r\n'), options));

    it('keeps a byte-order mark', () =>
      expectStyleKept((text, path) => (isGenerated(path) ? text : `\uFEFF${text}`), options));

    it('keeps tabs', () =>
      expectStyleKept(
        (text, path) =>
          isGenerated(path) ? text : text.replace(/^( {2})+/gm, (indent) => '\t'.repeat(indent.length / 2)),
        options,
      ));

    it('keeps double quotes, and adds no semicolon where there are none', () =>
      expectStyleKept(
        (text, path) => (isGenerated(path) ? text : text.replace(/from '(.*)';/g, 'from "$1"')),
        options,
      ));
  });

  it('keeps comments and trailing commas in angular.json', () =>
    expectStyleKept((text, path) =>
      path === '/angular.json'
        ? `// Ours\n${text.replace(/("maximumError": ".*")/g, '$1, /* agreed */')}`
        : text,
    ));

  it('names a file that is not UTF-8', async () => {
    const app = await newApp();
    app.overwrite('/src/app/app.html', Buffer.from('<p>Café</p>', 'latin1'));
    await expect(ngAdd(app, { starter: true })).rejects.toThrow('/src/app/app.html is not UTF-8');
  });

  it('names the line of a mistake in JSON', async () => {
    const app = await newApp();
    app.overwrite('/package.json', '{\n  "name": "demo"\n  "private": true\n}');
    await expect(ngAdd(app)).rejects.toThrow('/package.json:3 is not valid JSON');
  });
});
