import { expect } from '@playwright/test';
import { site } from '../package/support/products';
import { isBlue, isGold, isGreen, isRed, isShade } from '../package/support/starter-colors';
import { smokeTest } from './support/smoke-test';

const test = smokeTest(site('starter'));

const SKY = { across: 0.5, down: 0.05 };

test('the app that ng add made draws its cubes, and one follows the pointer and a click', async ({ tab }) => {
  await tab.open('/');
  for (const color of [isRed, isGreen, isShade]) await tab.shows(color, 0.005);
  const cube = await tab.shows(isBlue, 0.005);
  await tab.hover(cube);
  await tab.shows(isGold, 0.005);
  await tab.click(cube);
  await tab.hover(SKY);
  await tab.shows(isBlue, 1.7 * cube.share);
});

test('the suite hears of each way in which a page complains', async ({ tab }) => {
  await tab.open('/');
  await tab.shows(isBlue);
  await tab.evaluate(() => {
    const script = document.createElement('script');
    script.text = `console.error('logged'); console.warn('warned'); Promise.reject('rejected'); throw 'thrown'`;
    document.body.append(script, Object.assign(new Image(), { src: 'missing.png' }));
    document.querySelector('canvas')!.getContext('webgl2')!.enable(0);
  });
  const heard: string[] = [];
  const listen = async () => (heard.push(...(await tab.takeProblems())), heard);
  const wanted = ['logged', 'warned', 'rejected', 'thrown', 'missing.png', 'WebGL error'];
  await expect
    .poll(listen)
    .toEqual(expect.arrayContaining(wanted.map((text) => expect.stringContaining(text))));
});
