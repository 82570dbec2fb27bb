import { nearestFirst } from './nearest';

it('puts a changed spec first, then the namesake of a changed file, its folder, and the rest', () => {
  const order = [
    'dial/panel/panel.spec.ts',
    'core/loop/clock.spec.ts',
    'core/loop/a.spec.ts',
    'core/loop/phases/late.spec.ts',
    'core/canvas.spec.ts',
    'core/store/store.spec.ts',
    'batch/batch.spec.ts',
  ];
  expect(nearestFirst(order.toReversed(), ['core/loop/clock.ts', 'dial/panel/panel.spec.ts'])).toEqual(order);
});
