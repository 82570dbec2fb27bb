import { signal } from '@angular/core';
import { BoxGeometry, Quaternion, Vector3 } from 'three';
import { cube, rounded, stage } from '../spec-support/stage';

/** The numbers of both ends of each segment. */
const segmentsOf = (line: any, attribute = 'instanceStart') => [
  ...line.geometry.attributes[attribute].data.array,
];

it('turns a billboard to the camera through turned parents, and keeps a locked one upright', async () => {
  const follow = signal(true);
  const { get, change, store } = await stage(
    `<ngt-group [rotation]="[1, 2, 3]"><ngts-billboard [follow]="follow()">${cube('name="free"')}</ngts-billboard></ngt-group>
    <ngts-billboard lockX lockZ>${cube('name="upright"')}</ngts-billboard>`,
    { follow },
    { canvasConfiguration: { camera: { position: [5, 5, 0] } } },
  );
  expect(get('free').getWorldQuaternion(new Quaternion()).angleTo(store.camera().quaternion)).toBeCloseTo(0);
  expect(rounded(get('upright').getWorldDirection(new Vector3()))).toEqual([1, 0, 0]);
  await change(() => follow.set(false));
  expect(rounded(get('free').parent.quaternion)).toEqual([0, 0, 0, 1]);
});

it('joins the points of a line in a row, a ring or pairs, and lets the pointer hit it', async () => {
  const points = signal<unknown[]>([[0, 0], new Vector3(1, 0, 0), [1, 1, 1]]);
  const [closed, segments, clicked] = [signal(false), signal(false), jest.fn()];
  const { get, change, pointer, expectNoLeaks } = await stage(
    `<ngts-line name="line" [points]="points()" [closed]="closed()" [segments]="segments()" lineWidth="10" (click)="clicked()" />
    <ngts-line name="painted" [points]="[[0, 2], [1, 2]]" [vertexColors]="['red', [0, 0, 1]]" />`,
    { points, closed, segments, clicked },
  );
  expect(segmentsOf(get('line'))).toEqual([0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 1, 1]);
  expect(segmentsOf(get('painted'), 'instanceColorStart')).toEqual([1, 0, 0, 0, 0, 1]);
  for (const y of [154, 157]) await pointer.click({ x: 215, y });
  expect(clicked).toHaveBeenCalledTimes(1);
  await change(() => closed.set(true));
  expect(segmentsOf(get('line')).slice(12)).toEqual([1, 1, 1, 0, 0, 0]);
  await change(() => [segments.set(true), points.update((all) => [...all, [2, 2]])]);
  expect(segmentsOf(get('line'))).toEqual([0, 0, 0, 1, 0, 0, 1, 1, 1, 2, 2, 0]);
  await change(() => points.set([]));
  expect(segmentsOf(get('line'))).toEqual([]);
  await expectNoLeaks();
});

it('traces the edges of its mesh again when the geometry changes, and takes no clicks', async () => {
  const [geometry, clicked] = [signal(new BoxGeometry()), jest.fn()];
  const { get, change, pointer } = await stage(
    '<ngt-mesh name="box" [geometry]="geometry()" (click)="clicked()"><ngts-edges name="edges" lineWidth="90" /></ngt-mesh>',
    { geometry, clicked },
  );
  const reach = () => Math.max(...segmentsOf(get('edges')));
  expect([segmentsOf(get('edges')).length / 6, reach()]).toEqual([12, 0.5]);
  await pointer.click('box');
  expect(clicked).toHaveBeenCalledTimes(1);
  await change(() => geometry.set(new BoxGeometry(4)));
  expect(reach()).toBe(2);
  await change(() => geometry().scale(2, 1, 1));
  expect(reach()).toBe(4);
});

it('shows and picks only the level of detail for the distance, as levels come and go', async () => {
  const [z, fine, clicked] = [signal(0), signal(true), jest.fn()];
  const { get, change, pointer, store } = await stage(
    `<ngts-detailed name="levels" [distances]="[0, 10]" [position.z]="z()" (click)="clicked($event.object.name)">
      @if (fine()) { ${cube('name="fine"')} } ${cube('name="coarse"')}
    </ngts-detailed>`,
    { z, fine, clicked },
  );
  const shown = () => {
    get('levels').update(store.camera());
    return get('levels').children.flatMap(({ name, visible }: any) => (visible ? name : []));
  };
  expect(shown()).toEqual(['fine']);
  await change(() => z.set(-6));
  expect(shown()).toEqual(['coarse']);
  await pointer.click({ x: 200, y: 150 });
  expect(clicked.mock.calls).toEqual([['coarse']]);
  await change(() => z.set(0));
  expect(shown()).toEqual(['fine']);
  await change(() => fine.set(false));
  expect(shown()).toEqual(['coarse']);
});

it('holds its text in a unit test, without asking for a font', async () => {
  const { get, expectNoLeaks } = await stage('<ngts-text name="price" [text]="12" outlineWidth="0.1" />');
  expect(get('price').text).toBe('12');
  await expectNoLeaks();
});
