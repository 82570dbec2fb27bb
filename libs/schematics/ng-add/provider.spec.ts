import { changedFiles, CONFIG, newApp, ngAdd } from '../spec-support/workspace';

const IMPORT = `import { provideNgtRenderer } from 'ngt3d/renderer';\n`;

async function configAfter(text: string) {
  const app = await newApp();
  app.overwrite(CONFIG, text);
  return (await ngAdd(app)).readText(CONFIG);
}

async function mainAfter(code: string) {
  const app = await newApp();
  app.overwrite(
    '/src/main.ts',
    `import { bootstrapApplication as start } from '@angular/platform-browser';\n${code}`,
  );
  return (await ngAdd(app)).readText('/src/main.ts');
}

describe('the provider', () => {
  it("joins a standalone app's config", async () => {
    const config = (await ngAdd(await newApp())).readText(CONFIG);
    expect(config).toContain(`from '@angular/router';\n${IMPORT}`);
    expect(config).toContain('    provideRouter(routes),\n    provideNgtRenderer()\n  ]');
  });

  it("joins an NgModule app's root module", async () => {
    const module = (await ngAdd(await newApp({ standalone: false }))).readText('/src/app/app-module.ts');
    expect(module).toContain(IMPORT);
    expect(module).toContain('    provideBrowserGlobalErrorListeners(),\n    provideNgtRenderer(),\n  ]');
  });

  it.each([
    ['{}', '{ providers: [provideNgtRenderer()] }'],
    ['{ providers: [] }', '{ providers: [provideNgtRenderer()] }'],
    [
      '{ providers: [a, b] } satisfies Config',
      '{ providers: [a, b, provideNgtRenderer()] } satisfies Config',
    ],
    ['{ providers: shared }', '{ providers: [...shared, provideNgtRenderer()] }'],
    ['{ providers }', '{ providers: [...providers, provideNgtRenderer()] }'],
    ['{ ...base, providers: [a] }', '{ ...base, providers: [a, provideNgtRenderer()] }'],
    ['{ providers: [\n  a // why\n] }', '{ providers: [\n  a, // why\n  provideNgtRenderer()\n] }'],
    ['{ providers: [\n  a, // why\n] }', '{ providers: [\n  a, // why\n  provideNgtRenderer(),\n] }'],
    ['mergeApplicationConfig(a, b)', 'mergeApplicationConfig(a, b, { providers: [provideNgtRenderer()] })'],
  ])('joins the config %j', async (before, after) => {
    expect(await configAfter(`export const appConfig = ${before};`)).toBe(
      `${IMPORT}export const appConfig = ${after};`,
    );
  });

  it.each([
    ['start(App);', 'start(App, { providers: [provideNgtRenderer()] });'],
    ['start(App, { providers: [a] });', 'start(App, { providers: [a, provideNgtRenderer()] });'],
  ])('joins the call %s', async (before, after) => {
    expect(await mainAfter(before)).toContain(IMPORT + after);
  });

  it('is not added where a route has it already', async () => {
    const app = await newApp();
    app.create(
      '/src/app/scene/routes.ts',
      `import { provideNgtRenderer as scene } from 'ngt3d/dom';\nexport default [{ providers: [scene()] }];`,
    );
    expect(changedFiles(app, await ngAdd(app))).not.toContain(CONFIG);
    expect((await ngAdd(app, { starter: true })).readText(CONFIG)).toContain('provideNgtRenderer()');
  });

  it('is added where it is imported but commented out', async () => {
    expect(
      await configAfter(`${IMPORT}export const appConfig = { providers: [a /* provideNgtRenderer() */] };`),
    ).toBe(
      `${IMPORT}export const appConfig = { providers: [a, provideNgtRenderer() /* provideNgtRenderer() */] };`,
    );
  });

  it('takes another name where its own is in use', async () => {
    const config = await configAfter(
      `import { provideNgtRenderer } from './own';\nexport const appConfig = {};`,
    );
    expect(config).toContain(`import { provideNgtRenderer as provideNgtRenderer2 } from 'ngt3d/renderer';`);
    expect(config).toContain('[provideNgtRenderer2()]');
  });

  it.each([
    ['makeConfig()', /config is not an object literal \(\/src\/app\/app.config.ts:2\).*provideNgtRenderer/s],
    ['{ ...base }', /\.\.\.base may bring providers of its own \(\/src\/app\/app.config.ts:2\)/],
    ['appConfig', /config is not an object literal/],
  ])('is left to the user, with the place, for the config %s', async (config, message) => {
    await expect(configAfter(`\nexport const appConfig = ${config};`)).rejects.toThrow(message);
  });

  it('is left to the user when the main file starts no app', async () => {
    await expect(mainAfter(`import('./bootstrap');`)).rejects.toThrow('/src/main.ts calls neither');
  });
});
