// Real input, among three's controls, a label, and an object that captures the pointer.
import { expect, type Page } from '@playwright/test';
import fc from 'fast-check';
import { FLAT_VIEW, square, test } from '../harness';

test.use({ kits: ['parts'], hasTouch: true });

const HOVER = '(pointerover)="hovered.add($event.pointerId)" (pointerout)="hovered.delete($event.pointerId)"';
const HEARS = ['pointerdown', 'pointerup', 'click']
  .map((name) => `(${name})="heard.push('${name}')"`)
  .join(' ');
const SCENE = `@if (shown()) {
  <ngts-orbit-controls makeDefault [enableDamping]="false" (start)="log('camera')" (end)="log('/camera')" />
  <ngts-transform-controls size="2" [object]="crate" (start)="log('handle')" (end)="log('/handle')" />
  ${square(`#crate name="crate" [position]="[-2, 1, 0]" ${HOVER} ${HEARS}`)}
  ${square(`[position]="[2, 1.5, 0]" ${HOVER} (pointerdown)="log('captor'); $event.target.setPointerCapture($event.pointerId)"`)}
  <ngts-html center [position]="[2, -2, 0]"><div style="width: 60px; height: 40px" (pointerdown)="log('label')"></div></ngts-html>
  ${square(`[position]="[2, -2, -1]" [scale]="2" ${HOVER} ${HEARS}`)}
}`;

/** Where a press is whose. */
const PLACES = { camera: [40, 270], handle: [100, 100], captor: [300, 75], label: [300, 250] };
const ANYWHERE = [...Object.values(PLACES), [200, 150], [700, 500]];

const OWNERS = Object.keys(PLACES) as (keyof typeof PLACES)[];
/** What may happen in the middle of a gesture. */
const EVENTS = {
  mouse: ['nothing', 'escape', 'second press', 'wheel', 'remake'],
  finger: ['nothing', 'escape', 'second press', 'cancel', 'remake'],
  'right button': ['nothing'],
  wheel: ['nothing'],
};

interface Gesture {
  by: string;
  /** Whose place it begins at. */
  owner: keyof typeof PLACES;
  meanwhile: string;
  path: number[][];
}

/** Each kind is tried once, before random ones follow each other. */
const KINDS = Object.entries(EVENTS).flatMap(([by, events]) =>
  OWNERS.filter((owner) => by !== 'right button' || owner === 'camera').flatMap((owner) =>
    events.map((meanwhile): Gesture => ({ by, owner, meanwhile, path: [] })),
  ),
);
const gesture = fc
  .tuple(fc.constantFrom(...KINDS), fc.array(fc.constantFrom(...ANYWHERE), { maxLength: 2 }))
  .map(([kind, path]) => ({ ...kind, path }));

async function performer(page: Page, remake: () => Promise<void>) {
  const input = await page.context().newCDPSession(page);
  const touch = (type: any, ...points: number[][]) =>
    input.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
  const { mouse } = page;
  return async ({ by, owner, path, meanwhile }: Gesture) => {
    const isMouse = by !== 'finger';
    const button = by === 'right button' ? 'right' : 'left';
    const moveTo = (to: number[]) => (isMouse ? mouse.move(to[0], to[1]) : touch('touchMove', to));
    let at = PLACES[owner];
    if (by === 'wheel') return moveTo(at).then(() => mouse.wheel(0, 100));
    await (isMouse ? moveTo(at).then(() => mouse.down({ button })) : touch('touchStart', at));
    await moveTo((at = [at[0] + 12, at[1]]));
    if (meanwhile === 'escape') await page.keyboard.press('Escape');
    if (meanwhile === 'remake') await remake();
    if (meanwhile === 'wheel' && isMouse && owner === 'handle') await mouse.wheel(0, 100);
    if (meanwhile === 'second press' && isMouse) await mouse.click(at[0], at[1], { button: 'middle' });
    // A further finger joins a gesture of the camera or of a handle, wherever it lands.
    if (meanwhile === 'second press' && !isMouse && /camera|handle/.test(owner)) {
      await touch('touchStart', at, [200, 20]);
      await touch('touchEnd', [...at]);
      return void (await touch('touchEnd'));
    }
    for (const to of path) await moveTo(to);
    await (isMouse ? mouse.up({ button }) : touch(meanwhile === 'cancel' ? 'touchCancel' : 'touchEnd'));
  };
}

test('each gesture has one owner, and leaves nothing captured, hovered or locked', async ({ app, page }) => {
  const runs = Number(process.env['RUNS'] ?? 15);
  test.setTimeout(300_000 + runs * 5000);
  await app.show(SCENE, {
    canvas: `frameloop="demand" ${FLAT_VIEW} style="user-select: none" (pointerMissed)="log('miss')"`,
    prepare: () => {
      share({ shown: signal(true), heard: [], hovered: new Set(), captured: new Set() });
      addEventListener('gotpointercapture', ({ pointerId }) => state.captured.add(pointerId), true);
      addEventListener('lostpointercapture', ({ pointerId }) => state.captured.delete(pointerId), true);
    },
  });
  const remake = async () => {
    await app.set('shown', false);
    await page.evaluate(() => state.hovered.clear());
    await app.set('shown', true);
  };
  const perform = await performer(page, remake);
  /** Tells what has moved, and puts it back. */
  const takeMoves = () =>
    page.evaluate(async () => {
      await nextFrames(2);
      const { camera, scene, invalidate } = created;
      const crate = scene.getObjectByName('crate');
      const moved = camera.position.distanceTo({ x: 0, y: 0, z: 5 }) > 1e-6 || camera.zoom !== 50;
      const dragged = crate.position.distanceTo({ x: -2, y: 1, z: 0 }) > 1e-6;
      camera.position.set(0, 0, 5);
      Object.assign(camera, { zoom: 50 }).updateProjectionMatrix();
      crate.position.set(-2, 1, 0);
      invalidate();
      return [moved && 'camera', dragged && 'handle'].filter(Boolean);
    });

  const run = async (gestures: Gesture[]) => {
    for (const one of gestures) {
      await perform(one);
      await page.mouse.move(700, 500);
      const moved = await takeMoves();
      const log: string[] = await app.takeEvents();
      const left = await page.evaluate(() => [...state.hovered, ...state.captured]);
      const heard = await page.evaluate(() => state.heard.splice(0));
      const owner = one.by === 'wheel' ? 'camera' : one.owner;
      const isTool = /camera|handle/.test(owner);
      const isCutShort = one.meanwhile === 'remake';
      expect({
        owners: [...new Set([...log.map((entry) => entry.replace('/', '')), ...moved])],
        ended: isTool && !isCutShort ? log.at(-1) : null,
        left,
      }).toEqual({ owners: [owner], ended: isTool && !isCutShort ? `/${owner}` : null, left: [] });
      if (/handle|label/.test(owner)) expect(heard, 'what the objects heard').toEqual([]);
      // A path may lead back to the start.
      if (isTool && !isCutShort && one.path.length === 0) {
        const isUndone = owner === 'handle' && /escape|cancel/.test(one.meanwhile);
        expect(moved, 'what has moved').toEqual(isUndone ? [] : [owner]);
      }
      // Two fingers and the right button pan, and so move the target.
      if (owner === 'camera' && (one.meanwhile === 'second press' || one.by === 'right button'))
        await remake();
      await app.frames(2);
    }
  };
  const property = fc.asyncProperty(fc.array(gesture, { minLength: 1, maxLength: 3 }), run);
  await fc.assert(property, {
    seed: Number(process.env['SEED'] ?? 1),
    numRuns: KINDS.length + runs,
    examples: KINDS.map((kind): [Gesture[]] => [[kind]]),
  });
});
