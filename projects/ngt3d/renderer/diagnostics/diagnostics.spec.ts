import { signal } from '@angular/core';
import { extend } from 'ngt3d';
import { takeLogged } from '../../spec-support/console';
import { component, names, render } from '../../spec-support/render';

describe('errors', () => {
  it('suggests the element that was meant', async () => {
    const { takeErrors } = await render(`<ngt-mesh><ngt-mesh-standart-material /></ngt-mesh>`);
    expect(takeErrors()).toEqual([
      'ngt3d: <ngt-mesh-standart-material> in Scene is not in the catalogue.\n' +
        'Did you mean <ngt-mesh-standard-material>? For a class of your own, call extend({ MyClass }).',
    ]);
  });

  it.each([
    ['ngt-object-3d', 'ngt-object3D'],
    ['ngt-lod', 'ngt-lOD'],
    ['ngt-float32buffer-attribute', 'ngt-float32-buffer-attribute'],
    ['ngt-primitve', 'ngt-primitive'],
  ])('spells out <%s> as <%s>', async (wrong, right) => {
    const { takeErrors } = await render(`<${wrong} />`);
    expect(takeErrors()).toEqual([expect.stringContaining(`Did you mean <${right}>?`)]);
  });

  it('accepts a component whose tag begins with ngt-', async () => {
    const { scene } = await render(
      `<ngt-mine />`,
      {},
      { imports: [component('ngt-mine', '<ngt-group name="in" />')] },
    );
    expect(names(scene)).toEqual(['in']);
  });

  it('reports a constructor that throws, and renders the rest', async () => {
    extend({
      Broken: class {
        constructor() {
          throw new Error('no luck');
        }
      },
    });
    const { scene, takeErrors } = await render(
      `<ngt-broken [position.x]="1" attach="fog"><ngt-mesh /></ngt-broken><ngt-group name="after" />`,
    );
    expect(takeErrors()).toEqual([
      expect.stringContaining('could not construct <ngt-broken> in Scene: no luck'),
    ]);
    expect([names(scene), scene.fog]).toEqual([['after'], null]);
  });

  it.each([
    ['<ngt-primitive />', '<ngt-primitive> in Scene has no object'],
    [
      '<ngt-group position="1 2 3" />',
      'cannot set "position": it takes a number, an array or a vector, not "1 2 3"',
    ],
    ['<ngt-group [position]="{ x: 1 }" />', '<ngt-group> in Scene cannot set "position"'],
    ['<ngt-group><ngt-vector3 attach="position" /></ngt-group>', 'cannot attach to "position"'],
    ['<ngt-group [attach]="5" />', 'cannot attach by a value of type number'],
    ['<ngt-group [parameters]="5" />', 'needs a record'],
    ['<ngt-group ref="box" />', 'needs the result of injectNgtRef()'],
  ])('names the cause in %s', async (template, message) => {
    const { scene, takeErrors } = await render(`${template}<ngt-group name="after" />`);
    expect(takeErrors()).toEqual([expect.stringContaining(message)]);
    expect(names(scene)).toContain('after');
  });

  it.each([
    '<ngt-group [__proto__.polluted]="1" />',
    '<ngt-group [constructor.prototype.polluted]="1" />',
    '<ngt-group [parameters]="parsed" />',
    '<ngt-value rawValue="1" attach="userData.__proto__.polluted" />',
    `<ngt-value rawValue="1" [attach]="['userData', 'constructor', 'prototype', 'polluted']" />`,
    `<ngt-value rawValue="1" [attach]="[['userData.__proto__'], 'polluted']" />`,
  ])('refuses %s', async (template) => {
    const { scene, takeErrors } = await render(template, {
      parsed: JSON.parse('{ "__proto__": { "polluted": 1 } }'),
    });
    expect(takeErrors()).toEqual([expect.stringContaining('refuses the path')]);
    for (const object of [{}, scene, ...scene.children]) expect('polluted' in object).toBe(false);
  });
});

describe('warnings', () => {
  it.each([
    [
      '<ngt-mesh [positon]="1" />',
      '<ngt-mesh> in Scene sets "positon", but its Mesh has no "positon".\nDid you mean "position"?',
    ],
    ['<ngt-mesh castshadow />', 'Did you mean "castShadow"?'],
    ['<ngt-mesh cast-shadow />', 'Did you mean "castShadow"?'],
    ['<ngt-mesh atach="x" />', 'Did you mean "attach"?'],
    ['<ngt-mesh [material.colour]="1" />', '"material" has no "colour".\nDid you mean "color"?'],
    ['<ngt-spot-light [shadow.camra.far]="1" />', 'Did you mean "camera"?'],
    ['<ngt-mesh><ngt-shader-material [uniforms.time.value]="1" /></ngt-mesh>', '"uniforms" has no "time"'],
    [
      '<ngt-mesh><ngt-mesh-basic-material attach="materail" /></ngt-mesh>',
      'attaches to "materail", but its Mesh has no',
    ],
    ['<ngt-vector2 attach="fog.size" />', '"fog" is null'],
    ['<ngt-group><ngt-box-geometry /></ngt-group>', 'A Group has no geometry. Move it into a mesh'],
    ['<ngt-color />', 'attach="background"'],
    [
      '<ngt-mesh><ngt-mesh-basic-material><ngt-mesh /></ngt-mesh-basic-material></ngt-mesh>',
      'cannot have children',
    ],
  ])('explains %s', async (template, message) => {
    await render(template);
    expect(takeLogged()).toEqual([expect.stringContaining(message)]);
  });

  it('warns once for a whole list', async () => {
    await render(`@for (row of [1, 2, 3]; track row) { <ngt-mesh [positon]="row" /> }`);
    expect(takeLogged()).toHaveLength(1);
  });

  it.each([
    '<ngt-mesh data-left [userData.anything]="1" />',
    '<ngt-mesh-basic-material #shared /><ngt-mesh [material]="shared" />',
    '<ngt-box-geometry attach="none" />',
    '<ngt-mesh><ngt-mesh-basic-material [map]="loading()" [map.repeat]="2" /></ngt-mesh>',
    '<ngt-mesh [material.roughness]="1"><ngt-mesh-standard-material *args="[]" /></ngt-mesh>',
    `<ngt-mesh><ngt-mesh-basic-material [attach]="['material', 0]" /></ngt-mesh>`,
    '<ngt-points><ngt-buffer-geometry><ngt-buffer-attribute attach="attributes.size" /></ngt-buffer-geometry></ngt-points>',
  ])('has nothing to say about %s', async (template) => {
    await render(template, { loading: signal(undefined) });
    expect(takeLogged()).toEqual([]);
  });
});
