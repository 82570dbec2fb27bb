import type { Locator } from '@playwright/test';
import type { Harness } from '../harness';

declare global {
  /** All of `ngt3d/dial`, in the page. */
  const dial: any;
}

interface Panel {
  schemas: object[];
  groups?: object[];
  value?: object;
  attributes?: string;
  width?: number;
}

/** Shows a `<dial-panel [(value)]>` that logs each edit's value, and gives a way to read the whole value. */
export async function showPanel(app: Harness, { attributes = '', width = 300, ...data }: Panel) {
  await app.page.addInitScript((given) => Object.assign(window, { given }), data);
  await app.open(
    `<main style="width: ${width}px"><h1 style="font-size: 1em">Panel</h1>
       <dial-panel ${attributes} [schemas]="schemas" [groups]="groups" [(value)]="value" (edited)="log($event.value)" />
     </main>`,
    () => {
      const { schemas, groups, value = {} } = (window as any).given;
      share({ schemas, groups, value: signal(value) });
    },
  );
  return () => app.page.evaluate(() => state.value());
}

export async function boxOf(locator: Locator) {
  const box = (await locator.boundingBox())!;
  return { ...box, middle: { x: box.x + box.width / 2, y: box.y + box.height / 2 } };
}

/** Drags the mouse from the middle of an element. */
export async function drag(locator: Locator, dx: number, dy = 0) {
  const { mouse } = locator.page();
  const { x, y } = (await boxOf(locator)).middle;
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + dx, y + dy, { steps: 4 });
  await mouse.up();
}

/** Drags a finger from the middle of an element. */
export async function swipe(locator: Locator, dx: number, dy = 0) {
  const session = await locator.page().context().newCDPSession(locator.page());
  const { x, y } = (await boxOf(locator)).middle;
  for (let step = 0; step <= 4; step++) {
    const touchPoints = [{ x: x + (dx * step) / 4, y: y + (dy * step) / 4 }];
    await session.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await session.detach();
}

/** One of each control, in each layout. */
export const EVERYTHING = {
  groups: [
    { name: 'surface', gridCols: 2 },
    { name: 'flags', layout: 'flex' },
  ],
  schemas: [
    { name: 'position', grouping: 'transform', dtype: 'vector3', value: [1.25, -20.5, 300] },
    { name: 'rotation', grouping: 'transform', dtype: 'euler', value: [90, -135.5, 0] },
    { name: 'turn', grouping: 'transform', dtype: 'euler-pi', value: [Math.PI / 2, 0, 0] },
    { name: 'pose', grouping: 'transform', dtype: 'quaternion', value: [0, 0.707, 0, 0.707] },
    { name: 'shadow', grouping: 'flags', labelPosition: 'inline', value: true },
    { name: 'fog', grouping: 'flags', labelPosition: 'inline', value: false },
    { name: 'seed', grouping: 'flags', labelPosition: 'inline', dtype: 'int', value: 7 },
    { name: 'tint', grouping: 'surface', colSpan: 2, value: '#ff8800' },
    { name: 'metal', grouping: 'surface', value: 0.5 },
    { name: 'side', grouping: 'surface', options: ['front', 'back'], value: 'front' },
    {
      name: 'size',
      min: 0,
      max: 2,
      value: 1,
      options: [0.5, 1, 2],
      helpText: 'In metres, from edge to edge.',
    },
    { name: 'title', label: 'A title with a label that is far too long for its row', value: 'Crate' },
    { name: 'locked', value: 3, min: 0, max: 5, disabled: true },
    { name: 'crop', dtype: 'vector', placeholders: ['pad', 'flip'], value: [4, true] },
    { name: 'six', dtype: 'vector-6', vectorRows: 3, vectorFlow: 'column' },
    { name: 'lamp', value: { lit: true, watts: 40, colors: ['#5ee6e6'] } },
    { name: 'rate', dtype: 'monitor', value: 59.94 },
    { name: 'bake', dtype: 'button', variant: 'primary' },
    { name: 'clear', dtype: 'button', variant: 'danger' },
  ],
};
