import { expect } from '@playwright/test';
import { FLAT_VIEW, square, test } from './harness';

test('two canvases of one component have their own picture and clicks', async ({ app, page }) => {
  await app.open(
    `@for (canvas of canvases(); track canvas.id) {
      <div [id]="canvas.id" style="width: 400px; height: 300px">
        <ngt-canvas ${FLAT_VIEW}><app-scene *canvasContent [color]="canvas.color" /></ngt-canvas>
      </div>
    }`,
    () => {
      share({
        canvases: signal([
          { id: 'a', color: 'red' },
          { id: 'b', color: 'blue' },
        ]),
      });
      define('app-scene', {
        inputs: ['color'],
        template: `<ngt-mesh (click)="log(color)"><ngt-plane-geometry *args="[2, 2]" /><ngt-mesh-basic-material *args="[{ color }]" /></ngt-mesh>`,
      });
    },
  );
  await app.expectColor(0.5, 0.5, 0xff0000, '#a');
  await app.expectColor(0.5, 0.5, 0x0000ff, '#b');
  await page.locator('#b').click();
  await page.locator('#a').click();
  await app.set('canvases', [{ id: 'b', color: 'lime' }]);
  await app.frames(120);
  await app.expectColor(0.5, 0.5, 0x00ff00, '#b');
  await page.locator('#b').click();
  expect(await app.takeEvents()).toEqual(['blue', 'red', 'lime']);
});

test('state flows both ways between the scene and the DOM beside it', async ({ app, page }) => {
  await app.open(
    `<div id="box" style="width: 400px; height: 300px">
      <ngt-canvas ${FLAT_VIEW}><ng-template canvasContent>${square('(click)="add()"', '[color]="color()"')}</ng-template></ngt-canvas>
    </div>
    <input [(ngModel)]="color" /><button (click)="reverse()">Reverse</button><b>outside</b>
    @for (item of items(); track item) { <app-card>{{ item }}</app-card> }`,
    () => {
      const items = signal([1, 2]);
      share({
        items,
        color: signal('red'),
        add: () => items.set([...items(), items().length + 1]),
        reverse: () => items.set(items().toReversed()),
      });
      define('app-card', { template: '<b><ng-content /></b>', styles: 'b { color: rgb(0, 128, 0) }' });
    },
  );
  await page.getByRole('textbox').fill('blue');
  await app.expectColor(0.5, 0.5, 0x0000ff);
  await app.click(0);
  await page.getByRole('button').click();
  await expect(page.locator('app-card')).toHaveText(['3', '2', '1']);
  await expect(page.locator('app-card b').first()).toHaveCSS('color', 'rgb(0, 128, 0)');
  await expect(page.getByText('outside')).toHaveCSS('color', 'rgb(0, 0, 0)');
});
