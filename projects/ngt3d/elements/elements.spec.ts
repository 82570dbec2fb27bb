import { Component } from '@angular/core';
import { extend } from 'ngt3d';
import { NGT_ELEMENTS, NGT_THREE_ELEMENTS } from 'ngt3d/elements';
import { NgtTestBed } from 'ngt3d/testing';
import * as THREE from 'three';
import { tagOf } from '../renderer/diagnostics/suggestions';

describe('the typed elements', () => {
  it("each stand for one of three's classes, and cover every object, geometry, material and texture", () => {
    const covered = NGT_THREE_ELEMENTS.map(({ three }) => three);
    const kinds = [
      THREE.Object3D,
      THREE.BufferGeometry,
      THREE.BufferAttribute,
      THREE.Material,
      THREE.Texture,
    ];
    const wanted = Object.values(THREE).filter((type: any) =>
      kinds.some((kind) => type?.prototype instanceof kind),
    );
    expect(wanted.filter((type: any) => !covered.includes(type))).toEqual([THREE.Light]);
    expect(covered.filter((type) => !Object.values(THREE).includes(type as never))).toEqual([]);
  });

  it('have the tags that an error suggests', () => {
    const selectors = NGT_THREE_ELEMENTS.map((element: any) => element.ɵdir.selectors[0][0]);
    const exported = new Map<unknown, string>(Object.entries(THREE).map(([name, type]) => [type, name]));
    const names = NGT_THREE_ELEMENTS.map(({ three }) => exported.get(three)!);
    expect(names.map(tagOf)).toEqual(selectors);
  });

  @Component({ imports: [NGT_ELEMENTS], template: `<ngt-mesh name="m" [position.x]="2" />` })
  class Scene {}

  it('need no extend', () => {
    expect(NgtTestBed.create(Scene).getByName('m').constructor).toBe(THREE.Mesh);
  });

  it('give way to a class that extend has put under the same name', () => {
    class MyMesh extends THREE.Mesh {}
    const undo = extend({ Mesh: MyMesh });
    const mesh = NgtTestBed.create(Scene).getByName('m');
    undo();
    expect([mesh.constructor, mesh.position.x]).toEqual([MyMesh, 2]);
  });
});
