import { TestBed } from '@angular/core/testing';
import { BoxGeometry, Group, InstancedMesh, Mesh, Object3D, PlaneGeometry } from 'three';
import { templateOf } from './properties/bindings';
import { Changes } from './properties/changes';
import { Outline } from './scene/outline';
import { NgtSceneTree } from './tree/scene-tree';

describe('the outline', () => {
  it('leaves no bounding box on what it measures, and follows vertices that move', () => {
    const [cloth, crates] = [
      new Mesh(new PlaneGeometry()),
      new InstancedMesh(new BoxGeometry(), undefined, 2),
    ];
    const [group, outline] = [new Group().add(cloth, crates), new Outline()];
    outline.measure(group);
    expect([cloth.geometry.boundingBox, crates.geometry.boundingBox, crates.boundingBox]).toEqual([
      null,
      null,
      null,
    ]);
    expect(outline.measure(group)).toBe(false);
    cloth.geometry.translate(5, 0, 0);
    expect(outline.measure(group)).toBe(true);
    crates.setMatrixAt(1, crates.matrix.clone().setPosition(0, 9, 0));
    crates.instanceMatrix.needsUpdate = true;
    expect(outline.measure(group)).toBe(true);
  });
});

describe('the copied bindings', () => {
  it('name the element of an object from no template, and keep the digits of small numbers', () => {
    const [bone, changes] = [new Object3D(), new Changes()];
    changes.expect(bone, ['position', 'scale']);
    bone.position.set(1.234567, -2e-16, 0);
    bone.scale.setScalar(0.0000254);
    expect(templateOf(bone, changes)).toBe(
      '<ngt-object3D [position]="[1.2346, 0, 0]" [scale]="[0.0000254, 0.0000254, 0.0000254]" />',
    );
  });
});

describe('NgtSceneTree', () => {
  it('still shows what was selected in a search, once that is cleared', async () => {
    const [root, shelf, box, jar, lid] = ['root', 'shelf', 'box', 'jar', 'jar lid'].map((name) =>
      Object.assign(new Group(), { name }),
    );
    const fixture = TestBed.createComponent(NgtSceneTree);
    const namesAfter = async (input: string, value: unknown) => {
      fixture.componentRef.setInput(input, value);
      await fixture.whenStable();
      return [...fixture.nativeElement.querySelectorAll('.name')].map((name) => name.textContent);
    };
    await namesAfter('root', root.add(shelf.add(jar), box.add(lid)));
    await namesAfter('query', 'jar');
    await namesAfter('selected', jar);
    expect(await namesAfter('query', '')).toEqual(['root', 'shelf', 'jar', 'box']);
  });
});
