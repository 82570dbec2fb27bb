import { readdirSync, readFileSync } from 'node:fs';
import { change, changedFiles, newApp, ngAdd } from '../spec-support/workspace';

const GALLERY = 'apps/gallery/src/examples/starter';
const IMPORT = `import { Starter } from './starter/starter';`;
const starter = true;

async function rootAfter(metadata: string) {
  const app = await newApp();
  app.overwrite(
    '/src/app/app.ts',
    `import { Component } from '@angular/core';\n@Component(${metadata})\nexport class App {}`,
  );
  return (await ngAdd(app, { starter })).readText('/src/app/app.ts');
}

describe('--starter', () => {
  it("generates the gallery's starter", async () => {
    const result = await ngAdd(await newApp(), { starter });
    const names = result.getDir('/src/app/starter').subfiles;
    expect([...names].sort()).toEqual(readdirSync(GALLERY).sort());
    for (const name of names) {
      expect(result.readText(`/src/app/starter/${name}`)).toBe(readFileSync(`${GALLERY}/${name}`, 'utf8'));
    }
  });

  it('puts it above all that the page has', async () => {
    const app = await newApp();
    const result = await ngAdd(app, { starter });
    expect(result.readText('/src/app/app.html')).toBe(
      `<app-starter />\n\n${app.readText('/src/app/app.html')}`,
    );
    expect(result.readText('/src/app/app.ts')).toContain(IMPORT);
    expect(result.readText('/src/app/app.ts')).toContain('imports: [RouterOutlet, Starter]');
  });

  it.each([
    [
      '{ template: `\n    <h1>Hi</h1>\n  ` }',
      '{ template: `\n    <app-starter />\n    <h1>Hi</h1>\n  `, imports: [Starter] }',
    ],
    [
      `{ imports: [], template: '<h1>Hi</h1>' }`,
      `{ imports: [Starter], template: '<app-starter /><h1>Hi</h1>' }`,
    ],
    [
      '{ imports: ALL, template: `${TOP}` }',
      '{ imports: [...ALL, Starter], template: `<app-starter />${TOP}` }',
    ],
    [`{ template: '<p><app-starter /></p>' }`, `{ template: '<p><app-starter /></p>', imports: [Starter] }`],
    [
      `{ template: '<!-- <app-starter /> -->' }`,
      `{ template: '<app-starter /><!-- <app-starter /> -->', imports: [Starter] }`,
    ],
  ])('puts it in the inline template of %j', async (before, after) => {
    expect(await rootAfter(before)).toContain(`${IMPORT}\n@Component(${after})`);
  });

  it("gives the provider to the root component's spec", async () => {
    const spec = (await ngAdd(await newApp(), { starter })).readText('/src/app/app.spec.ts');
    expect(spec).toContain('      imports: [App],\n      providers: [provideNgtRenderer()],\n');
  });

  it('imports it into the root module of an NgModule app, and into its spec', async () => {
    const result = await ngAdd(await newApp({ standalone: false }), { starter });
    for (const file of ['app-module.ts', 'app.spec.ts']) {
      expect(result.readText(`/src/app/${file}`)).toContain(IMPORT);
      expect(result.readText(`/src/app/${file}`)).toMatch(/imports: \[\s+.*,\s+(.*,\s+)?Starter\s+\]/);
    }
    expect(result.readText('/src/app/app.ts')).not.toContain('Starter');
  });

  it('works in an app without specs', async () => {
    const result = await ngAdd(await newApp({ skipTests: true }), { starter });
    expect(result.readText('/src/app/app.ts')).toContain(IMPORT);
    expect(result.exists('/src/app/app.spec.ts')).toBe(false);
  });

  it('leaves a starter that its user has changed', async () => {
    const app = await ngAdd(await newApp(), { starter });
    change(app, '/src/app/starter/starter.ts', (text) => text.replace('fov: 40', 'fov: 60'));
    app.delete('/src/app/starter/orbit.ts');
    expect(changedFiles(app, await ngAdd(app, { starter }))).toEqual([]);
  });

  it('leaves a starter that its user has moved to a route', async () => {
    const original = await newApp();
    const app = await ngAdd(original, { starter });
    for (const path of ['/src/app/app.ts', '/src/app/app.html']) app.overwrite(path, original.readText(path));
    change(app, '/src/app/app.routes.ts', (text) =>
      text.replace('[]', `[{ loadComponent: () => import('./starter/starter') }]`),
    );
    expect(changedFiles(app, await ngAdd(app, { starter }))).toEqual([]);
  });

  it('makes a deleted starter again, and does not place it twice', async () => {
    const first = await ngAdd(await newApp(), { starter });
    const app = await ngAdd(first);
    for (const name of readdirSync(GALLERY)) app.delete(`/src/app/starter/${name}`);
    const again = await ngAdd(app, { starter });
    expect(changedFiles(again, first)).toEqual([]);
  });

  it("refuses to overwrite a file of the user's", async () => {
    const app = await newApp();
    app.create('/src/app/starter/scene.ts', 'export const mine = true;');
    await expect(ngAdd(app, { starter })).rejects.toThrow('would overwrite /src/app/starter/scene.ts');
  });

  it("refuses to share a selector with a component of the user's", async () => {
    const app = await newApp();
    app.create('/src/app/menu/starter.ts', `@Component({ selector: 'app-starter' }) export class Soup {}`);
    await expect(ngAdd(app, { starter })).rejects.toThrow(
      '/src/app/menu/starter.ts already has the selector',
    );
  });

  it('refuses a template that it cannot read', async () => {
    await expect(rootAfter('{ template: PAGE }')).rejects.toThrow('not a string literal (/src/app/app.ts:2)');
    await expect(rootAfter(`{ templateUrl: 'gone.html' }`)).rejects.toThrow(
      '/src/app/gone.html does not exist',
    );
  });
});
