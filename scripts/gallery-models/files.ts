import type { PNG } from 'pngjs';
import { easel } from './easel';
import { floor, marble, polish } from './floor';
import { toGlb } from './glb';
import { paint } from './painting';
import { panorama } from './panorama';
import { birches, dunes, harbour, quarters, ridges } from './pictures';
import { robot } from './robot';
import { walls } from './walls';

export const FOLDER = 'apps/gallery/public/models/generated';

/** How to make each file. */
export const FILES: Record<string, () => PNG | Uint8Array | Promise<Uint8Array>> = {
  'walls.glb': () => toGlb(walls()),
  'floor.glb': () => toGlb(floor()),
  'easel.glb': () => toGlb(easel()),
  'robot.glb': () => toGlb(robot()),
  'hall.hdr': panorama,
  'marble.png': () => paint(marble, 256, 256),
  'polish.png': () => paint(polish, 128, 128),
  ...Object.fromEntries(
    Object.entries({ ridges, harbour, quarters, dunes, birches }).map(([name, picture]) => [
      `${name}.png`,
      () => paint(picture, 480, 360),
    ]),
  ),
};
