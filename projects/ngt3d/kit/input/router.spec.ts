import { signal } from '@angular/core';
import fc from 'fast-check';
import { inputOf, limitTouchAction, type NgtTool, type NgtTouchAction, stageOf } from 'ngt3d/kit';
import { Ray, Vector3 } from 'three';
import { cube, rounded, stage } from '../../extras/spec-support/stage';

const FLAT = { canvasConfiguration: { orthographic: true, camera: { zoom: 50 } } };
const EVENTS = ['pointerover', 'pointerout', 'pointerdown', 'pointerup', 'click', 'pointermissed'];
const REPORT = EVENTS.map((name) => `(${name})="log('${name}')"`).join(' ');
const [ON_CUBE, BESIDE] = [
  { x: 200, y: 150 },
  { x: 20, y: 20 },
];

let calls: string[];
beforeEach(() => void (calls = []));
const take = () => calls.splice(0).join(' ');

async function show(template = cube(REPORT), members: object = {}) {
  const shown = await stage(template, { log: (entry: string) => calls.push(entry), ...members }, FLAT);
  /** Sends one DOM event, as a browser would. */
  const send = (
    type: string,
    { x, y }: typeof BESIDE,
    { on = shown.canvas as Element, pointerId = 1, pointerType = 'mouse', ...init }: any = {},
  ) => {
    const event = new MouseEvent(type, {
      clientX: x,
      clientY: y,
      bubbles: true,
      cancelable: true,
      detail: 1,
      ...init,
    });
    const fields = {
      pointerId,
      pointerType,
      offsetX: x,
      offsetY: y,
      pageX: x,
      pageY: y,
      deltaY: 100,
      deltaMode: 0,
    };
    for (const [name, value] of Object.entries(fields)) Object.defineProperty(event, name, { value });
    on.dispatchEvent(event);
    return event;
  };
  return { ...shown, send, input: inputOf(shown.store), host: stageOf(shown.store).host };
}

function tool(name: string, options: Partial<NgtTool> = {}): NgtTool {
  const note = (method: string) => () => !!calls.push(`${name}:${method}`);
  return { press: note('press'), release: note('release'), cancel: note('cancel'), ...options };
}

describe('a gesture', () => {
  it('is for the first exclusive tool that takes it, and for nobody else', async () => {
    const { input, pointer, canvas } = await show();
    for (const type of ['pointerdown', 'pointerup', 'click'])
      canvas.addEventListener(type, () => calls.push(type));
    input.addTool(tool('camera', { click: () => calls.push('camera:click') }));
    input.addTool(tool('shy', { exclusive: true, press: () => false }));
    input.addTool(tool('handle', { exclusive: true }));
    input.addTool(tool('later', { exclusive: true }));
    await pointer.click(ON_CUBE);
    expect(take()).toBe('pointerover handle:press handle:release');
  });

  it('is shared by another tool and the objects, unless one captures it, at the press or later', async () => {
    const captureAt = signal('');
    const capture = (event: any) =>
      event.type === captureAt() && event.buttons && event.target.setPointerCapture(event.pointerId);
    const { input, pointer } = await show(
      cube('(pointerdown)="capture($event)" (pointermove)="capture($event)" (pointerup)="log(\'up\')"'),
      { capture },
    );
    input.addTool(tool('camera'));
    for (const [type, expected] of [
      ['', 'camera:press camera:release up'],
      ['pointerdown', 'up'],
      ['pointermove', 'camera:press camera:cancel up'],
    ]) {
      captureAt.set(type);
      await pointer.drag(ON_CUBE, { x: 210, y: 150 });
      expect(take()).toBe(expected);
    }
  });

  it('is a drag once it has strayed, by 2 pixels for a mouse and by 8 for a finger', async () => {
    const { input, send } = await show();
    input.addTool({ click: ({ dragged }) => calls.push(`dragged:${dragged}`) });
    for (const [pointerType, stray, expected] of [
      ['mouse', 2, 'dragged:false pointermissed'],
      ['mouse', 3, 'dragged:true'],
      ['touch', 8, 'dragged:false pointermissed'],
      ['touch', 9, 'dragged:true'],
    ] as const) {
      send('pointerdown', BESIDE, { pointerType, buttons: 1 });
      send('pointermove', { x: 20 + stray, y: 20 }, { pointerType, buttons: 1 });
      for (const type of ['pointerup', 'click']) send(type, BESIDE, { pointerType });
      expect(take()).toBe(expected);
    }
  });

  it('with the right button is a miss only if it does not pan, though the menu is asked for at the press', async () => {
    const { send } = await show(`<ngts-orbit-controls />${cube(REPORT)}`);
    for (const [x, expected] of [
      [20, 'pointermissed'],
      [60, ''],
    ] as const) {
      for (const type of ['pointerdown', 'contextmenu']) send(type, BESIDE, { button: 2, buttons: 2 });
      send('pointermove', { x, y: 20 }, { buttons: 2 });
      send('pointerup', { x, y: 20 }, { button: 2 });
      expect(take()).toBe(expected);
    }
  });

  it('ends once for each tool that took it, whatever the pointers do, and leaves nothing held', async () => {
    const { input, send, host } = await show(
      cube('(pointerdown)="$event.pointerId === 3 && $event.target.setPointerCapture(3)"'),
    );
    const label = host.appendChild(document.createElement('button'));
    const step = fc.record({
      type: fc.constantFrom(
        'pointerdown',
        'pointerdown',
        'pointermove',
        'pointerup',
        'pointercancel',
        'pointerleave',
        'escape',
        'lost',
        'swap',
      ),
      pointerId: fc.integer({ min: 1, max: 3 }),
      x: fc.constantFrom(20, 200, 380),
      onLabel: fc.boolean(),
    });
    const run = (steps: (typeof step extends fc.Arbitrary<infer T> ? T : never)[]) => {
      const open = new Set<string>();
      const breaches: string[] = [];
      const watch = (name: string, exclusive: boolean): NgtTool => {
        const key = ({ event }: any) => `${name} ${event.pointerId}`;
        const end = (given: unknown) =>
          void (open.delete(key(given)) || breaches.push(`${key(given)} ended twice`));
        return {
          exclusive,
          press: (given) => {
            if (exclusive && given.event.clientX !== 380) return false;
            if (given.event.target === label) breaches.push(`${name} took a press on DOM`);
            if (open.has(key(given)) || [...open].some((other) => exclusive || other.startsWith('handle')))
              breaches.push(`${key(given)} beside ${[...open]}`);
            return !!open.add(key(given));
          },
          move: (given) => void (open.has(key(given)) || breaches.push(`${key(given)} moved unasked`)),
          release: end,
          cancel: end,
        };
      };
      const add = () => [input.addTool(watch('handle', true)), input.addTool(watch('camera', false))];
      let stops = add();
      for (const { type, pointerId, x, onLabel } of steps) {
        const init = { pointerId, buttons: type === 'lost' ? 0 : 1, ...(onLabel && { on: label }) };
        if (type === 'escape') document.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }));
        else if (type === 'swap') stops = (stops.forEach((stop) => stop()), add());
        else send(type === 'lost' ? 'pointermove' : type, { x, y: 150 }, init);
        if (input.isHeld() !== [...open].some((key) => key.startsWith('handle')))
          breaches.push('isHeld is wrong');
      }
      for (const pointerId of [1, 2, 3]) send('pointerup', BESIDE, { pointerId });
      const left = [...open];
      stops.forEach((stop) => stop());
      expect([breaches, left]).toEqual([[], []]);
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 20, size: 'max' }), run), {
      seed: Number(process.env['SEED'] ?? 1),
      numRuns: Number(process.env['RUNS'] ?? 200),
    });
  });

  it('goes on to the scene when a tool throws', async () => {
    const { input, pointer, takeErrors } = await show();
    input.addTool({
      exclusive: true,
      press: () => {
        throw new Error('broken tool');
      },
    });
    await pointer.click(ON_CUBE);
    expect([take(), takeErrors()]).toEqual(['pointerover pointerdown pointerup click', ['broken tool']]);
  });

  it('still reaches the tools while the events of the store are disconnected', async () => {
    const { input, pointer, store } = await show();
    input.addTool(tool('camera'));
    store.snapshot.events.disconnect?.();
    await pointer.click(ON_CUBE);
    expect(take()).toBe('camera:press camera:release');
  });
});

describe('DOM over the picture', () => {
  it('hides the scene, but not from a gesture that began on the picture', async () => {
    const { send, host, input } = await show();
    input.addTool(tool('camera'));
    const on = host.appendChild(document.createElement('button'));
    send('pointermove', ON_CUBE);
    for (const type of ['pointermove', 'pointerdown', 'pointerup', 'click']) send(type, ON_CUBE, { on });
    expect(take()).toBe('pointerover pointerout');

    send('pointerdown', ON_CUBE, { on });
    send('pointerup', BESIDE);
    send('click', BESIDE, { on: host });
    expect(take()).toBe('');

    send('pointerdown', ON_CUBE);
    send('pointerup', ON_CUBE, { on });
    expect(take()).toBe('pointerdown camera:press camera:release pointerup');
  });

  it('that appears under the pointer does not end the hover that shows it', async () => {
    const { send, host } = await show();
    send('pointermove', ON_CUBE);
    const on = host.appendChild(document.createElement('div'));
    on.getBoundingClientRect = () => ({ left: 100, right: 300, top: 100, bottom: 200 }) as DOMRect;
    for (const x of [201, 202]) send('pointermove', { x, y: 150 }, { on });
    expect(take()).toBe('pointerover');
    send('pointermove', { x: 290, y: 150 }, { on });
    expect(take()).toBe('pointerout');
  });
});

describe('the orbit controls', () => {
  it('hear an event on the canvas that does not bubble, or that is stopped there', async () => {
    const { send, canvas, store } = await show('<ngts-orbit-controls />');
    send('wheel', BESIDE, { bubbles: false });
    canvas.addEventListener('wheel', (event) => event.stopPropagation());
    send('wheel', BESIDE);
    expect(store.camera().zoom).toBeCloseTo(50 * 0.95 ** 2);
  });

  it("show the app's listeners the real element", async () => {
    const seen: unknown[] = [];
    const { pointer, canvas } = await show('<ngts-orbit-controls (start)="seen.push($event.domElement)" />', {
      seen,
    });
    await pointer.click(BESIDE);
    expect(seen.map((element) => element === canvas)).toEqual([true]);
  });
});

it('gives an object its double click, though the first click puts a handle under the second', async () => {
  const { input, send } = await show(cube('(dblclick)="log(\'double\')"'));
  for (const detail of [1, 2]) {
    for (const type of ['pointerdown', 'pointerup', 'click']) send(type, ON_CUBE, { detail });
    if (detail === 1) input.addTool(tool('handle', { exclusive: true }));
  }
  send('dblclick', ON_CUBE, { detail: 2 });
  expect(take()).toBe('handle:press handle:release double');
});

describe('touch-action', () => {
  it('is never wider than the app has it, and lasts until the last limit is lifted', () => {
    const element = document.createElement('div');
    element.style.touchAction = 'pan-y';
    const lifts = (['pan-x pan-y', 'none', 'none'] as const).map((action) =>
      limitTouchAction(element, action),
    );
    expect([1, 2, 0].map((at) => (lifts[at](), element.style.touchAction))).toEqual([
      'none',
      'pan-y',
      'pan-y',
    ]);
  });

  it('follows controls that code switches on', async () => {
    const { canvas, change, store } = await show('<ngts-orbit-controls makeDefault [enabled]="false" />');
    await change(() => Object.assign(store.controls()!, { enabled: true }));
    expect(canvas.style.touchAction).toBe('none');
  });

  it("is what every tool leaves to the page, and then the app's own again", async () => {
    const { input, canvas, change } = await show();
    canvas.style.touchAction = 'manipulation';
    const wish = signal<NgtTouchAction>('pan-y');
    const stops = [input.addTool({ touchAction: () => 'pan-x pan-y' }), input.addTool({ touchAction: wish })];
    for (const [action, expected] of [
      [() => undefined, 'pan-y'],
      [() => wish.set('pinch-zoom'), 'none'],
      [() => wish.set('auto'), 'pan-x pan-y'],
      [() => stops[0](), 'manipulation'],
    ] as const) {
      await change(action);
      expect(canvas.style.touchAction).toBe(expected);
    }
  });

  it.each([
    ['<ngts-orbit-controls />', 'none'],
    ['<ngts-orbit-controls [enabled]="false" />', ''],
    ['<ngts-orbit-controls enableRotate="false" />', 'pan-x pan-y'],
    ['<ngts-orbit-controls enableRotate="false" enablePan="false" enableZoom="false" />', ''],
    ['<ngts-transform-controls />', ''],
    [`<ngts-transform-controls>${cube()}</ngts-transform-controls>`, 'none'],
  ])('under %s is "%s"', async (template, expected) => {
    const { canvas } = await show(template);
    expect(canvas.style.touchAction ?? '').toBe(expected);
  });
});

describe('a source of rays', () => {
  /** From the side, where no pixel's ray comes from. */
  const across = (y: number) => new Ray(new Vector3(-9, y, 0), new Vector3(1, 0, 0));
  const down = (x: number) => new Ray(new Vector3(x, 0, 5), new Vector3(0, 0, -1));

  it('sends the ordinary events, with its own id and fields', async () => {
    const clicks: any[] = [];
    const { input } = await show(`<ngt-group (click)="clicks.push($event)">${cube(REPORT)}</ngt-group>`, {
      clicks,
    });
    const [left, right] = ['left', 'right'].map((hand) => input.createRaySource({ hand, pointerType: 'xr' }));
    left.press(across(0));
    // The other hand's press and miss do not spoil this one's click.
    right.press(across(3));
    right.release(across(3));
    left.release(across(0));
    left.leave();
    expect(take()).toBe('pointerover pointerdown pointermissed pointerup click pointerout');
    expect(clicks).toMatchObject([{ hand: 'left', pointerType: 'xr', pointerId: left.pointerId }]);
    expect([rounded(clicks[0].point), left.pointerId === right.pointerId]).toEqual([[-0.5, 0, 0], false]);
  });

  it('reaches a portal, is no miss after a sweep, and drags a handle while the camera keeps still', async () => {
    const { input, get, store } = await show(
      `<ngts-orbit-controls />
      <ngt-portal><ng-template portalContent>${cube(`[position.y]="7" ${REPORT}`)}</ng-template></ngt-portal>
      <ngts-transform-controls size="2">${cube('name="crate"')}</ngts-transform-controls>`,
    );
    const hand = input.createRaySource();
    hand.press(across(7));
    hand.release(across(9));
    expect(take()).toBe('pointerover pointerdown');
    hand.press(down(1));
    hand.move(down(3));
    hand.release(down(3));
    expect([rounded(get('crate').parent.position), rounded(store.camera().position)]).toEqual([
      [2, 0, 0],
      [0, 0, 5],
    ]);
  });
});

describe('the scale handles', () => {
  it.each([
    ['the middle', 200, 150],
    ['just beside the middle', 198, 150],
    ['just above the middle', 200, 148],
    ['the inner end of an axis', 209, 150],
  ])('scale modestly after a press on %s', async (_, x, y) => {
    const { pointer, get } = await show(
      `<ngts-transform-controls mode="scale">${cube('name="crate"')}</ngts-transform-controls>`,
    );
    await pointer.drag({ x, y }, { x: x + 38, y });
    const { scale } = get('crate').parent;
    expect([scale.x > 1.2, scale.x < 4, scale.y > 0]).toEqual([true, true, true]);
  });
});
