import { expect } from '@playwright/test';
import { comesToRest } from '../../gallery/frames';
import { square, test } from '../harness';
import { blue, green, ON_DEMAND, red } from './support';

test.use({ kits: ['parts'] });

test('text is drawn in the font that the app serves, and asks no other host for what that lacks', async ({
  app,
  page,
  problems,
}) => {
  const fonts: string[] = [];
  page.on('request', (request) => request.url().endsWith('.woff') && fonts.push(request.url()));
  await app.show(
    `<ngts-text [text]="words()" color="red" [position.y]="1.5" (synced)="log($event.text)" (click)="log('click')" />
    <ngts-text name="lit" text="HH" [position.y]="-1.5" outlineWidth="6%" outlineColor="blue">
      @if (painted()) { <ngt-mesh-basic-material color="lime" /> }
    </ngts-text>
    <ngts-text [text]="null" />`,
    {
      canvas: ON_DEMAND,
      box: 'background: black',
      prepare: () => share({ words: signal('HH'), painted: signal(true) }),
    },
  );
  await expect.poll(() => app.takeEvents()).toEqual(['HH']);
  await expect.poll(async () => (await app.picture()).find(green).share).toBeGreaterThan(0.002);
  const picture = await app.picture();
  expect(picture.find(red).across).toBeCloseTo(0.5, 1);
  expect(picture.find(red).down).toBeCloseTo(0.25, 1);
  expect(picture.find(blue).share).toBeGreaterThan(0.002);
  expect(fonts.map((url) => new URL(url).pathname)).toEqual(['/ngt3d/fonts/inter-latin-400-normal.woff']);
  await app.click(0, 1.5);
  expect(await app.takeEvents()).toEqual(['click']);

  await app.set('painted', false);
  expect((await app.picture()).find(green).share).toBe(0);
  await app.set('words', '\nH日\u200d😀\te\u0301');
  await expect.poll(() => app.takeEvents()).toEqual([expect.stringMatching(/^ \nH[?\ufffd]{2} é$/)]);
  expect(problems.splice(0)).toEqual([expect.stringContaining('lacks 日 😀')]);
  await comesToRest(page);

  // Not even text that goes around the component does: troika fails on it, and `problems` has no request.
  await page.evaluate(() => Object.assign(created.scene.getObjectByName('lit'), { text: '本' }).sync());
  await expect.poll(() => problems).toEqual([expect.stringMatching(/^uncaught/)]);
  problems.length = 0;
});

test('a font that cannot be used is an error with its URL and the cause', async ({ app, page, problems }) => {
  const whole = await (await page.request.get('/ngt3d/fonts/inter-latin-400-normal.woff')).body();
  const files = { page: '<!doctype html>', two: 'wOF2....', short: whole.subarray(0, 2000), junk: 'junk' };
  for (const [name, body] of Object.entries(files))
    await page.route(`**/${name}.woff`, (route) => route.fulfill({ body }));
  await page.route('**/gone.woff', (route) => route.fulfill({ status: 404 }));
  const texts = [...Object.keys(files), 'gone'].map((name) => `<ngts-text text="a" font="${name}.woff" />`);
  await app.show(texts.join('') + square(), { canvas: ON_DEMAND });
  const errors = () =>
    problems.flatMap((text) => /could not load the font \S+\/(\w+\.woff: .*)/.exec(text)?.[1] ?? []).sort();
  await expect
    .poll(errors)
    .toEqual([
      'gone.woff: the server answered 404.',
      'junk.woff: it is not a .woff, .ttf or .otf file.',
      'page.woff: the server sent an HTML page in its place.',
      'short.woff: the file is cut short.',
      'two.woff: it is WOFF 2, and only .woff, .ttf and .otf can be read.',
    ]);
  problems.length = 0;
  await app.expectColor(0.5, 0.5, 0xff0000);
});

test('HTML follows its point, stays live, hides behind a mesh and leaves nothing behind', async ({
  app,
  page,
}) => {
  await app.show(
    `@if (shown()) {
      <ngt-group [position.x]="x()">
        <ngts-html id="label" center occlude [position]="[0, 1, -1]" (occluded)="log($event)">
          <button (click)="count.set(count() + 1)">Count {{ count() }}</button>
        </ngts-html>
      </ngt-group>
      <ngts-html id="far" pixelsPerUnit="100" [position]="[-2, -1, -5]"><div style="width: 100px; height: 100px"></div></ngts-html>
      <ngts-html id="flat" transform center [position]="[2, -1, 0]" [rotation.y]="0.8">
        <div style="width: 100px; height: 100px"></div>
      </ngts-html>
      <ngts-html id="behind" [position.z]="9">Behind the camera</ngts-html>
    }
    ${square('[position]="[2, 1, 0]"')}
    <ngt-mesh [position.y]="1" (click)="log('mesh')"><ngt-plane-geometry /><ngt-mesh-basic-material [depthWrite]="false" /></ngt-mesh>`,
    {
      // The view is 6 units high at z = 0, so a unit there is 50 pixels.
      canvas: 'frameloop="demand" [camera]="{ fov: 61.9275 }"',
      prepare: () => share({ shown: signal(true), x: signal(0), count: signal(0) }),
    },
  );
  const boxOf = async (id: string) => (await page.locator(id).boundingBox())!;
  const label = await boxOf('#label');
  expect(label.x + label.width / 2).toBeCloseTo(200, 0);
  expect(label.y + label.height / 2).toBeCloseTo(150 - 250 / 6, 0);
  const far = await boxOf('#far');
  expect([far.x, far.y, far.width].map(Math.round)).toEqual([150, 175, 25]);
  const flat = await boxOf('#flat');
  const edge = (side: number) => 200 + (250 * (2 + side * Math.cos(0.8))) / (5 + side * Math.sin(0.8));
  expect(flat.x).toBeCloseTo(edge(-0.5), 0);
  expect(flat.x + flat.width).toBeCloseTo(edge(0.5), 0);
  await expect(page.locator('#behind')).toBeHidden();

  await page.getByRole('button').click();
  await expect(page.getByRole('button')).toHaveText('Count 1');
  await app.set('x', 2.4);
  await expect(page.locator('#label')).toBeHidden();
  await app.set('x', -2);
  await expect(page.locator('#label')).toBeVisible();
  expect(await app.takeEvents()).toEqual([true, false]);
  await comesToRest(page);

  await app.set('shown', false);
  await expect(page.locator('ngt-canvas *')).toHaveCount(1);
});
