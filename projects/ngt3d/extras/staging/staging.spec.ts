import { signal } from '@angular/core';
import {
  type Color,
  CubeReflectionMapping,
  DataTexture,
  EquirectangularReflectionMapping,
  SRGBColorSpace,
  Texture,
  UVMapping,
  Vector3,
} from 'three';
import { disposals } from '../../spec-support/render';
import { cube, rounded, stage } from '../spec-support/stage';

describe('ngts-environment', () => {
  it('lends the scene its light and background, and puts back what was there', async () => {
    const [shown, background] = [signal(true), signal<boolean | 'only'>(true)];
    const { scene, change } = await stage(
      `<ngt-color *args="['red']" attach="background" />
      @if (shown()) { <ngts-environment [background]="background()" environmentIntensity="2" [rotation]="[0, 1, 0]" /> }`,
      { shown, background },
    );
    const disposed = disposals(scene.environment);
    expect(scene.background).toBe(scene.environment);
    expect([scene.environmentIntensity, scene.backgroundRotation.y]).toEqual([2, 1]);
    await change(() => background.set('only'));
    expect([scene.environment, scene.environmentIntensity]).toEqual([null, 1]);
    await change(() => shown.set(false));
    expect((scene.background as Color).getHex()).toBe(0xff0000);
    expect([scene.backgroundRotation.y, scene.environmentRotation.y]).toEqual([0, 0]);
    expect(disposed).toHaveBeenCalledTimes(1);
  });

  it('takes a panorama or six faces without changing the shared textures, and reports a failure', async () => {
    const [panorama, face] = [new DataTexture(new Uint8Array(8), 2, 1), new Texture({ width: 4, height: 4 })];
    const files = signal<unknown>('hall.png');
    const { scene, change, takeErrors } = await stage(
      '<ngts-environment [files]="files()" />',
      { files },
      {
        loaded: { 'hall.png': panorama, 'face.png': face, 'gone.hdr': new Error('404') },
      },
    );
    expect(scene.environment).toMatchObject({
      mapping: EquirectangularReflectionMapping,
      colorSpace: SRGBColorSpace,
    });
    expect(scene.environment?.image).toBe(panorama.image);
    expect(panorama.mapping).toBe(UVMapping);
    await change(() => files.set(Array(6).fill('face.png')));
    expect(scene.environment?.mapping).toBe(CubeReflectionMapping);
    await change(() => files.set(['face.png']));
    await change(() => files.set('gone.hdr'));
    expect(takeErrors()).toEqual([
      expect.stringContaining('one URL or six'),
      expect.stringMatching(/gone\.hdr.*404/s),
    ]);
    await change(() => files.set(null));
    expect(scene.environment).toBeNull();
  });
});

it('centres content in its own coordinates, and again when the content changes', async () => {
  const [more, top, centered] = [signal(false), signal(false), jest.fn()];
  const { get, change } = await stage(
    `<ngts-center [top]="top()" disableZ [position.x]="10" [scale]="2" (centered)="centered($event)">
      ${cube('name="first" [position]="[3, 3, 3]"')} @if (more()) { ${cube('[position]="[5, 3, 3]"')} }
    </ngts-center>`,
    { more, top, centered },
  );
  const place = () => rounded(get('first').getWorldPosition(new Vector3()));
  expect(place()).toEqual([10, 0, 6]);
  await change(() => top.set(true));
  expect(place()).toEqual([10, 1, 6]);
  await change(() => more.set(true));
  expect(place()).toEqual([8, 1, 6]);
  await change();
  expect(centered).toHaveBeenCalledTimes(3);
  expect(rounded(centered.mock.lastCall[0].min)).toEqual([-1.5, 0, 2.5]);
});

it('floats through its range, and keeps still when disabled or when the user wants less motion', async () => {
  const enabled = signal(true);
  const { get, change, advance, store } = await stage(
    `<ngts-float [enabled]="enabled()" [floatingRange]="[1, 3]">${cube('name="buoy"')}</ngts-float>`,
    { enabled },
  );
  const heights = async (frames: number) => {
    const seen = new Set<number>();
    for (let frame = 0; frame < frames; frame++) {
      await advance(1, 0.2);
      seen.add(get('buoy').getWorldPosition(new Vector3()).y);
    }
    return [...seen];
  };
  const wave = await heights(20);
  expect([Math.min(...wave), Math.max(...wave)]).toEqual([expect.closeTo(1, 1), expect.closeTo(3, 1)]);
  await change(() => enabled.set(false));
  expect(await heights(2)).toEqual([wave.at(-1)]);
  await change(() => [enabled.set(true), store.update({ reducedMotion: true })]);
  expect(await heights(2)).toEqual([wave.at(-1)]);
});

it('tells where the pointer meets a grid, within its size', async () => {
  const clicked = jest.fn();
  const { pointer } = await stage(
    '<ngts-grid [size]="[6, 2]" [rotation.x]="quarter" (click)="clicked($event.point)" />',
    { clicked, quarter: Math.PI / 2 },
    { canvasConfiguration: { orthographic: true, camera: { zoom: 50 } } },
  );
  for (const y of [125, 75]) await pointer.click({ x: 300, y });
  expect(clicked.mock.calls.map(([point]) => rounded(point))).toEqual([[2, 0.5, 0]]);
});

it.each([
  ['<ngts-transform-controls mode="move" />', 'takes one of translate, rotate, scale for mode, not "move".'],
  ['<ngts-transform-controls [object]="{}" />', 'needs an Object3D, or a ref to one, for object.'],
  ['<ngts-orbit-controls [camera]="{}" />', 'needs a three.js camera, or a ref to one, for camera.'],
  ['<ngts-bounds margin="0" />', 'needs a number above 0 for margin, not 0.'],
  ['<ngts-html pixelsPerUnit="wide" />', 'needs a number above 0 for pixelsPerUnit, not NaN.'],
  [
    '<ngts-line [points]="[[0, 0], [1]]" />',
    'needs two or three finite numbers for each point; the one at 1 is [1].',
  ],
  ['<ngts-line segments [points]="[[0, 0]]" />', 'needs an even number of points for segments, not 1.'],
  ['<ngts-line [points]="[[0, 0]]" [vertexColors]="[]" />', 'has 1 points, but 0 vertexColors.'],
  ['<ngts-edges />', 'belongs inside a mesh, or needs a [geometry].'],
  ['<ngts-detailed [distances]="[9, 3]" />', 'needs distances that rise from 0, not [9,3].'],
  [
    `<ngts-detailed [distances]="[0]">${cube() + cube()}</ngts-detailed>`,
    'has 2 children, but only 1 distances.',
  ],
  ['<ngts-environment preset="city" />', 'takes one of studio for preset, not "city".'],
  ['<ngts-contact-shadows blur="-1" />', 'needs a number from 0 up for blur, not -1.'],
  ['<ngts-grid cellSize="0" />', 'needs a number above 0 for cellSize, not 0.'],
  ['<ngts-sky [sunPosition]="0" />', 'needs a direction for the sun.'],
  ['<ngts-render-texture attach="none" width="0" />', 'needs a number above 0 for width, not 0.'],
])('reports %s, and the scene goes on', async (template, problem) => {
  const { takeErrors, get, expectNoLeaks } = await stage(template + cube('name="rest"'));
  expect(takeErrors()).toEqual([`ngt3d: ${/<[\w-]+/.exec(template)}> ${problem}`]);
  expect(get('rest').isMesh).toBe(true);
  await expectNoLeaks();
});

it('leaves what was drawn before the contact shadows in the counts of the frame', async () => {
  const { store, scene, change } = await stage(
    `${cube()} ${cube()} <ngts-contact-shadows [position.y]="-0.5" />`,
  );
  const { gl, camera } = store.snapshot;
  gl.info.autoReset = false;
  gl.info.reset();
  await change();
  gl.render(scene, camera);
  const all = gl.info.render.calls;
  gl.info.autoReset = true;
  await change();
  gl.render(scene, camera);
  expect(all).toBeGreaterThan(3);
  expect([gl.info.render.calls, gl.info.autoReset]).toEqual([all, true]);
});
