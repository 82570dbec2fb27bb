// Photographs the built gallery's street with each effect alone, for the manual: npm run gallery:effects
import { chromium } from '@playwright/test';
import { serve } from '../e2e/support/serve';
import { SOFTWARE_WEBGL, systemChromium } from './browser.mjs';

const EFFECTS = ['Occlusion', 'Depth of field', 'Bloom', 'Outline', 'Grade', 'Vignette', 'Noise'];
const [WIDTH, HEIGHT] = [400, 280];

const server = await serve('tmp/gallery');
const browser = await chromium.launch({ executablePath: systemChromium(), args: SOFTWARE_WEBGL });
try {
  const page = await browser.newPage({
    viewport: { width: 3 * WIDTH, height: 3 * HEIGHT },
    reducedMotion: 'reduce',
  });
  await page.goto(`${server.url}/night-street`);
  await page.addStyleTag({
    content: `ngt-canvas { position: fixed !important; inset: auto 0 0 auto; z-index: 9; width: ${WIDTH}px !important; height: ${HEIGHT}px !important }`,
  });
  const figures = [];
  for (const name of ['None', ...EFFECTS, 'All']) {
    for (const effect of EFFECTS)
      await page.getByRole('checkbox', { name: effect }).setChecked(name === effect || name === 'All');
    await page.waitForTimeout(2000);
    const picture = (await page.locator('ngt-canvas').screenshot()).toString('base64');
    figures.push(
      `<div style="padding: 8px; background: url(data:image/png;base64,${picture})">${name}</div>`,
    );
  }
  await page.goto('about:blank');
  await page.setContent(
    `<body style="margin: 0; height: 100vh; display: grid; grid: repeat(3, 1fr) / repeat(3, 1fr); color: white; font: 16px sans-serif">${figures.join('')}`,
  );
  await page.screenshot({ path: 'docs/pictures/generated/effects.jpg', quality: 82 });
} finally {
  await browser.close();
  server.close();
}
