import { test } from '../harness';
import type { Dice } from './dice';
import { camera, canvas, OBJECT, placed, PLACING, rig, shapes, YES_NO } from './objects';
import { search } from './search';
import type { Sketch } from './sketch';

const LISTENS = '(wheel)="heard.push($event)"';

function object(dice: Dice, depth: number): Sketch {
  const inside = () => [object(dice, depth - 1), ...dice.some(2, () => object(dice, depth - 1))];
  const cuts = { side: [0, 1, 2], clippingPlanes: ['stock.cut', 'stock.cuts'], clipIntersection: YES_NO };
  const holders = [
    () => dice.element('ngt-group', OBJECT, inside()),
    () => dice.element('ngt-group', OBJECT, inside(), LISTENS),
    () => dice.element('ngts-billboard', PLACING, inside()),
    () =>
      dice.element('ngts-detailed', { ...PLACING, 'distances!': ['[0, 2, 30]', '[0, 20, 30]'] }, inside()),
  ];
  const makers =
    depth > 0 && dice.chance(0.35)
      ? holders
      : shapes(dice, () => [dice.element('ngt-mesh-basic-material', cuts)]);
  return placed(dice, dice.fickle(dice.oneOf(makers)()));
}

function scene(dice: Dice) {
  // Each raycaster has layers of its own, which an app keeps equal to the camera's.
  const mask = dice.oneOf([1, 1, 1, 1, 2, 3, 3]);
  const layers = `"{ 'layers.mask': ${mask} }"`;
  const settings = `[camera]=${layers} [raycaster]=${layers} hits="${dice.oneOf(['all', 'nearest'])}"`;
  const listening = (...content: Sketch[]) => dice.element('ngt-group', {}, content, LISTENS);
  const portal = () =>
    dice.element(
      'ngt-portal',
      {},
      [
        dice.element(
          'ng-template',
          {},
          [
            dice.element(
              'ngt-group',
              {},
              [object(dice, 1)],
              `${LISTENS} (attached)="heard.push($event.parent)"`,
            ),
          ],
          'portalContent',
        ),
      ],
      `autoRender [state]="{ raycaster: stock.raycasters[${mask}] }"`,
    );
  const cover = () =>
    dice.element(
      'div',
      { 'style.pointer-events!': ["'auto'", "'none'"] },
      [],
      'style="position: absolute; inset: 20px 0 0 30px"',
    );
  const label = () =>
    dice.element('ngts-html', PLACING, [dice.element('div', {}, [], 'style="width: 16px; height: 16px"')]);
  return canvas(
    dice,
    {},
    [
      ...dice.maybe(0.4, () => ({ ...camera(dice), fixed: `[parameters]=${layers}` })),
      listening(
        object(dice, 2),
        ...dice.some(3, () => object(dice, 1)),
        ...dice.maybe(0.15, () => placed(dice, rig(dice))),
      ),
      ...dice.maybe(0.15, portal),
      ...dice.maybe(0.1, label),
    ],
    dice.maybe(0.1, cover),
    settings,
  );
}

test('the nearest hit is the object that shows under the pointer', ({ page }) =>
  search(page, 'WebGL', 'hitsOf', 200, scene));
