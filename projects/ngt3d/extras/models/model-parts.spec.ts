import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { gltfResource, injectModelParts } from 'ngt3d/extras';
import { NgtTestBed } from 'ngt3d/testing';
import { BoxGeometry, Group, Mesh, type Object3D } from 'three';
import { oddModel } from '../../../../e2e/browser/loading/odd-model';
import { printElements } from '../../../../libs/schematics/gltf/component-file';
import { allParts, outlineOf } from '../../../../libs/schematics/gltf/outline';
import { takeLogged } from '../../spec-support/console';
import { useFakeServer } from '../spec-support/fake-server';

const server = useFakeServer();

/** Shows the template that `ng generate ngt3d:gltf` writes for a document. */
async function generated(json: any, options = {}) {
  const { roots } = outlineOf(json, 'model.gltf');
  const nodes: any = Object.fromEntries(allParts(roots).map(({ key, address }) => [key, address]));
  const template = `@if (parts(); as parts) { <ngt-group name="root">${printElements(roots, false, '').join('')}</ngt-group> }`;
  class Generated {
    readonly model = gltfResource(() => 'model.gltf').value;
    readonly parts = injectModelParts<any>(this.model, nodes);
  }
  server.files['model.gltf'] = JSON.stringify(json);
  const bed = NgtTestBed.create(Component({ template, imports: [NGT_ELEMENTS] })(Generated), options);
  await bed.whenStable();
  return { ...bed, model: (bed.sceneGraphComponentRef.instance as Generated).model()! };
}

function odd(): any {
  return { ...oddModel().json, buffers: [{ uri: 'odd.bin' }] };
}

const mesh = (name: string) => Object.assign(new Mesh(new BoxGeometry()), { name });
const dataIn = ({ children }: Object3D): unknown[] =>
  children.map((child) => [child.name, child.userData, dataIn(child)]);

describe('a generated component', () => {
  it('gives each object the userData that the loader gave, wherever in the file that comes from', async () => {
    const json = odd();
    const variants = { KHR_materials_variants: { mappings: [{ material: 1, variants: [0] }] } };
    json.meshes[0].primitives[0].extensions = json.meshes[1].primitives[1].extensions = variants;
    Object.assign(json.meshes[1], { extras: { maker: 'Ann' }, extensions: { ACME_tag: { id: 1 } } });
    const { getByName, model } = await generated(json);
    expect(getByName('root').children[0].userData).toEqual({ gltfExtensions: variants });
    const [shown, loaded] = [getByName('root'), model.scene].map((root) =>
      dataIn(root).map((one) => JSON.stringify(one)),
    );
    expect(shown.sort()).toEqual(loaded.sort());
  });

  it('shows a stand-in by the names of its objects, and in their order where the file has none', async () => {
    const [nameless, wire, hip] = ['anything', 'Wire', 'Hip'].map(mesh);
    const scene = new Group().add(hip.add(wire), nameless);
    const { getByName, advance, expectNoLeaks } = await generated(odd(), {
      loaded: { 'model.gltf': { scene } },
    });
    await advance(1);
    expect((getByName('root').children[0] as Mesh).geometry).toBe(nameless.geometry);
    expect((getByName('Wire') as Mesh).geometry).toBe(wire.geometry);
    expect([getByName('Wire').parent?.name, getByName('Eye').parent?.name]).toEqual(['root', 'root']);
    expect([server.requests, wire.parent]).toEqual([[], hip]);
    await expectNoLeaks();
  });

  it('takes one mesh for a node of several, and warns of a stand-in of which nothing is shown', async () => {
    const json = { ...odd(), scenes: [{ nodes: [0] }], nodes: [{ name: 'Left shoe', mesh: 1 }], skins: [] };
    const shoe = mesh('Left_shoe');
    const { getByName } = await generated(json, {
      loaded: { 'model.gltf': { scene: new Group().add(shoe) } },
    });
    expect((getByName('root').children[0].children[0] as Mesh).geometry).toBe(shoe.geometry);
    TestBed.resetTestingModule();
    await generated(json, { loaded: { 'model.gltf': { scene: new Group().add(mesh('Hat')) } } });
    expect(takeLogged()).toEqual([expect.stringContaining('such as "Left shoe"')]);
  });
});
