import { expect } from '@playwright/test';
import { test } from '../harness';

test.use({ kits: ['motion'], viewport: { width: 400, height: 400 } });

function defineMeter() {
  share({ gap: signal(400) });
  define('app-meter', {
    template: '<output>{{ contain().toFixed(2) }} {{ cover().toFixed(2) }}</output>',
    host: { style: 'display: block; height: 1200px' },
    setup: () => {
      const { injectScrollProgress } = window as any;
      return { contain: injectScrollProgress(), cover: injectScrollProgress(undefined, { range: 'cover' }) };
    },
  });
}

const STORY = '<div [style.height.px]="gap()"></div><app-meter /><div style="height: 900px"></div>';

for (const [name, template] of Object.entries({
  'the window': `<div style="overflow-x: hidden">${STORY}</div>`,
  'a box': `<div style="height: 400px; margin-top: 30px; border-top: 7px solid; overflow: auto">${STORY}</div>`,
})) {
  test(`injectScrollProgress follows the wheel in ${name}, and content that moves its element`, async ({
    app,
    page,
  }) => {
    await app.open(template, defineMeter);
    await page.addStyleTag({ content: '* { overflow-anchor: none } body { margin: 0 }' });
    const meter = page.locator('output');
    await expect(meter).toHaveText('0.00 0.00');
    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, 800);
    await expect(meter).toHaveText('0.50 0.50');
    await app.set('gap', 0);
    await expect(meter).toHaveText('1.00 0.75');
    await page.mouse.wheel(0, 500);
    await expect(meter).toHaveText('1.00 1.00');
  });
}
