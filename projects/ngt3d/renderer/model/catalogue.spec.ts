import { extend, remove } from 'ngt3d';
import { NgtCanvas } from 'ngt3d/dom';
import { TestBed } from '@angular/core/testing';
import * as THREE from 'three';
import { component, configure, fakeRenderer, render, stable } from '../../spec-support/render';

describe('the catalogue', () => {
  it('finds a class by its tag', async () => {
    const { scene } = await render(`<ngt-object3D /><ngt-lOD /><ngt-line /><ngt-fog-exp2 attach="fog" />`);
    expect([...scene.children, scene.fog].map((object) => object?.constructor)).toEqual([
      THREE.Object3D,
      THREE.LOD,
      THREE.Line,
      THREE.FogExp2,
    ]);
  });

  it('takes a class under any name, until that is undone', async () => {
    class First extends THREE.Group {}
    class Second extends THREE.Group {}
    extend({ MyThing: First });
    extend({ MyThing: Second })();
    const { scene } = await render(`<ngt-my-thing />`);
    remove('MyThing');
    expect(scene.children[0]).toBeInstanceOf(First);
  });

  it('lacks a class that was removed, unless the canvas is from ngt3d/dom', async () => {
    remove('Bone');
    const { takeErrors } = await render(`<ngt-bone />`);
    expect(takeErrors()).toEqual([expect.stringContaining('Call extend({ Bone })')]);

    TestBed.resetTestingModule();
    configure();
    const created = jest.fn();
    const Page = component(
      'app-page',
      `<ngt-canvas [gl]="gl" frameloop="never"><ngt-bone *canvasContent (created)="created($event)" /></ngt-canvas>`,
      { gl: fakeRenderer(), created },
      [NgtCanvas],
    );
    await stable(TestBed.createComponent(Page));
    expect(created).toHaveBeenCalledWith(expect.any(THREE.Bone));
  });
});
