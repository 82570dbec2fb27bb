import { Component, createComponent, EnvironmentInjector, Input, input, model, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { DialSchema } from 'ngt3d/dial';
import { Color, Mesh, MeshBasicMaterial, PerspectiveCamera, Vector3 } from 'three';
import { open } from '../spec-support/page';

async function aim(schemas: DialSchema[], start: object | null) {
  const target = signal(start);
  return {
    ...(await open('<dial-panel [schemas]="schemas" [target]="target()" />', { schemas, target })),
    target,
  };
}

it("converts a three.js object's vectors, degrees and colours both ways, in place", async () => {
  const mesh = new Mesh(undefined, new MeshBasicMaterial({ color: '#336699' }));
  const { position, material } = mesh;
  const { color } = material;
  mesh.rotation.set(Math.PI / 2, 0.1234567890123456, 0, 'YXZ');
  const { field, type, click, change, panel } = await aim(
    [
      { name: 'position', dtype: 'vector3' },
      { name: 'rotation', dtype: 'euler' },
      { name: 'material.color', dtype: 'color', label: 'Paint' },
      { name: 'material', typeDefinition: { schemas: [{ name: 'transparent' }] } },
      { name: 'missing.x', dtype: 'number', label: 'Lost' },
    ],
    mesh,
  );
  expect([field('Rotation x').value, field('Paint').value, field('Lost').disabled]).toEqual([
    '90',
    '#336699',
    true,
  ]);
  await type('Position y', '2');
  await type('Rotation z', '180');
  await type('Paint', '#f80');
  await click('Transparent');
  expect([position.toArray(), color.getHex(), material.transparent, material.version]).toEqual([
    [0, 2, 0],
    0xff8800,
    true,
    1,
  ]);
  expect(mesh.rotation.toArray()).toEqual([Math.PI / 2, 0.1234567890123456, Math.PI, 'YXZ']);
  expect(mesh.material).toBe(material);
  expect(mesh.material.color).toBe(color);

  await change(() => [1, 2, 3].forEach(() => panel().undo()));
  expect([mesh.rotation.z, color.getHex(), material.transparent]).toEqual([0, 0x336699, false]);
  expect(mesh.rotation.y).toBe(0.1234567890123456);
});

it('shows what code does to the object, and leaves alone the parts that were not edited', async () => {
  const camera = new PerspectiveCamera();
  const { field, type, change, fill, press, target, panel } = await aim(
    [{ name: 'position' }, { name: 'fov' }],
    camera,
  );
  camera.position.x = 4;
  await new Promise((resolve) => setTimeout(resolve, 120));
  await change();
  expect(field('Position x').value).toBe('4');
  await fill('Position y', '1');
  camera.position.x = 5;
  await press('Position y', 'Enter');
  await type('Fov', '90');
  expect(camera.position.toArray()).toEqual([5, 1, 0]);
  expect(camera.projectionMatrix.elements[5]).toBeCloseTo(1);

  await change(() => target.set(new PerspectiveCamera(20)));
  expect([field('Fov').value, panel().canUndo()]).toEqual(['20', false]);
});

@Component({ selector: 'app-lamp', template: '{{ watts() }} {{ caption }}' })
class Lamp {
  // eslint-disable-next-line @angular-eslint/no-input-rename -- The alias is what is tested.
  readonly watts = input(40, { alias: 'power' });
  readonly needed = input.required<number>();
  readonly at = model(new Vector3());
  readonly tint = model(new Color('white'));
  readonly shade = model({ open: false, tint: 0xffffff });
  @Input() caption = 'old';
}

const LAMP: DialSchema[] = [
  ...['power', 'at', 'tint', 'caption'].map((name) => ({ name })),
  { name: 'needed', dtype: 'number' },
  {
    name: 'shade',
    typeDefinition: { schemas: [{ name: 'open' }, { name: 'tint', dtype: 'color', label: 'Cloth' }] },
  },
];
const createLamp = () => createComponent(Lamp, { environmentInjector: TestBed.inject(EnvironmentInjector) });

it('sets the inputs of a ComponentRef, by alias, and one that is required and still unset', async () => {
  const { target, change, type, field } = await aim(LAMP, null);
  const lamp = createLamp();
  await change(() => target.set(lamp));
  await type('Power', '60');
  await type('Caption', 'new');
  await type('Needed', '3');
  lamp.changeDetectorRef.detectChanges();
  expect([lamp.location.nativeElement.textContent, lamp.instance.needed()]).toEqual(['60 new', 3]);
  await change(() => lamp.setInput('power', 75));
  expect(field('Power').value).toBe('75');
});

it("gives a component's models new objects, and only shows its inputs", async () => {
  const { target, change, type, field } = await aim(LAMP, null);
  const lamp = createLamp().instance;
  const [at, shade] = [lamp.at(), lamp.shade()];
  await change(() => target.set(lamp));
  await type('At z', '2');
  await type('Tint', '#f00');
  await type('Cloth', '#00f');
  expect([lamp.at(), lamp.tint(), lamp.shade()]).toStrictEqual([
    new Vector3(0, 0, 2),
    new Color('red'),
    { open: false, tint: 0xff },
  ]);
  expect([at.z, shade.tint, field('Power').value, field('Power').disabled]).toEqual([
    0,
    0xffffff,
    '40',
    true,
  ]);
});
