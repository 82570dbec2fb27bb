import { expect } from '@playwright/test';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rgb } from '../support/pixels';
import { serverTest } from './support/matrix-test';
import { RELEASES } from './support/releases';
import {
  BLACK,
  BLUE,
  colorAt,
  expectLiveScene,
  expectSquare,
  expectStrip,
  RED,
  WHITE,
} from './support/scene';
import { SOURCES, workspaceOf } from './support/workspace';

const SERVE = ['node_modules/@angular/cli/bin/ng.js', 'serve', '--host', '127.0.0.1', '--port', '0'];

/** The names in the scene, and whether the context is alive. */
const STATE = `{
  const names = [];
  canvasState.scene.traverse(({ name }) => name && names.push(name));
  ({ names, lost: canvasState.gl.getContext().isContextLost() });
}`;

for (const release of RELEASES) {
  const test = serverTest(release, SERVE);
  const folder = join(workspaceOf(release), 'src/page');

  const edit = (file: string, from: string, to: string) =>
    writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(from, to));

  test.describe(release.name, () => {
    test.describe.configure({ timeout: 300_000 });
    test.afterAll(() => cpSync(join(SOURCES, 'src/page'), folder, { recursive: true }));

    test('ng serve replaces an edited template in the running scene', async ({ page }) => {
      // An edit is compiled before it shows.
      const expectEdit = (across: number, color: Rgb) =>
        expect.poll(() => colorAt(page, across, 1 / 4), { timeout: 90_000 }).toEqual(color);
      const whole = { names: ['shelf', 'square', 'strip'], lost: false };
      await page.goto('/');
      await expectLiveScene(page);
      const first = await page.evaluateHandle('canvasState');

      await test.step("the scene's own", async () => {
        edit('scene.html', '#00ff00', '#0000ff');
        // The square is blue only if the component still remembers the click.
        await expectEdit(1 / 8, BLUE);
        expect(await page.evaluate(STATE)).toEqual(whole);
        await page.getByRole('button', { name: 'Move the first' }).click();
        await expectStrip(page, [BLACK, BLUE, BLUE, BLACK]);
      });

      await test.step('that of a component with projected content', async () => {
        edit('shelf.ts', '-150', '150');
        await expectEdit(7 / 8, BLUE);
        await expectSquare(page, WHITE);
        expect(await page.evaluate(STATE)).toEqual(whole);
        await expect(page.getByRole('button', { name: 'Square' })).toHaveCount(1);
        expect(await first.evaluate((state) => state === (window as any).canvasState)).toBe(true);
      });

      await test.step('the one around the canvas, which makes a new canvas and releases the old', async () => {
        edit('page.html', '<h1>', '<h1>Edited: ');
        await expect(page.getByRole('heading')).toContainText('Edited', { timeout: 90_000 });
        await expectEdit(7 / 8, RED);
        expect(await page.evaluate(STATE)).toEqual(whole);
        expect(await first.evaluate((state: any) => state.gl.getContext().isContextLost())).toBe(true);
        await page.locator('ngt-canvas').click({ position: { x: 350, y: 50 } });
        await expectEdit(7 / 8, BLUE);
      });
    });
  });
}
