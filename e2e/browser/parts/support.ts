import type { Rgb } from '../../support/pixels';
import { FLAT_VIEW } from '../harness';

export const ON_DEMAND = `frameloop="demand" ${FLAT_VIEW}`;

const strong =
  (channel: number) =>
  (color: Rgb): boolean =>
    color.every((value, index) => (index === channel ? value > 180 : value < 90));

export const [red, green, blue] = [0, 1, 2].map(strong);
