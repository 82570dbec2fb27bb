import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import ts from 'typescript';

const FOLDER = 'tmp/templates';

const RIGHT = [
  '<ngt-mesh [position]="[1, 2, 3]" [scale]="2" [rotation]="[0, 1, 0, \'YXZ\']" [quaternion]="[0, 0, 0, 1]" />',
  '<ngt-mesh [position]="vector" [scale]="on ? [1, 2, 1] : 1" [layers]="1" [up]="tuple" />',
  '<ngt-mesh castShadow visible="false" renderOrder="3" scale="2" name="3" />',
  '<ngt-mesh [position]="undefined" [visible]="undefined" [geometry]="undefined" [scale]="null" />',
  '<ngt-mesh [position.x]="1" rotation.y="0.5" [rotation.order]="\'ZYX\'" [material.color]="\'red\'" />',
  '<ngt-mesh [geometry]="geometry" [material]="[material, material]" [raycast]="null" [dispose]="null" [userData]="{ a: 1 }" />',
  '<ngt-mesh [ref]="meshRef" /><ngt-mesh [ref]="objectRef" />',
  "<ngt-mesh [parameters]=\"{ position: [1, 2, 3], visible: false, 'material.map.repeat': 2, attach: 'none' }\" />",
  '<ngt-mesh-standard-material color="tan" [emissive]="[1, 0, 0]" [map]="null" side="2" transparent [opacity]="0.5" />',
  '<ngt-mesh-physical-material [color]="color" [sheenColor]="16711680" [roughness]="1" [parameters]="{ onBeforeCompile: hook }" />',
  '<ngt-mesh-basic-material attach="customDepthMaterial" /><ngt-mesh-basic-material [attach]="[\'material\', 0]" />',
  '<ngt-mesh-basic-material [attach]="attachToMesh" />',
  '<ngt-shader-material [uniforms]="{ time: { value: 0 } }" [parameters]="{ \'uniforms.time.value\': 1 }" fragmentShader="x" />',
  '<ngt-directional-light [shadow.mapSize]="[512, 512]" [shadow.mapSize.width]="64" [shadow.camera.far]="9" [target.position.y]="1" />',
  '<ngt-perspective-camera [fov]="40" [focus]="2" (focus)="take($event.target.fov)" />',
  '<ngt-instanced-mesh *args="[undefined, undefined, 3]" [count]="2" (click)="take($event.instanceId)" />',
  '<ngt-mesh (click)="take($event.point.x + $event.button); $event.stopPropagation()" (wheel)="take($event.deltaY)" />',
  '<ngt-mesh (pointerdown)="$event.target.setPointerCapture($event.pointerId)" (pointermissed)="take($event.clientX)" />',
  '<ngt-mesh (beforeRender)="$event.object.rotateY($event.state.delta)" (created)="takeMesh($event)" (attached)="takeMesh($event.node)" />',
  '<ngt-group (childadded)="take($event.child.id)" /><ngt-box-geometry (disposed)="take($event.target.parameters.width)" />',
  '<ngt-mesh #mesh (click)="takeMesh(mesh); take(mesh.geometry.id)" /><ngt-mesh [geometry]="mesh.geometry" />',
  '<ngt-mesh-standard-material #paint /><ngt-mesh [material]="paint" [renderOrder]="paint.roughness" />',
  '<ngt-primitive *args="[geometry]" attach="geometry" /><ngt-primitive *args="[mesh]" [scale]="2" (click)="take($event.distance)" />',
  '<ngt-value [rawValue]="vector" attach="position" /><ngt-color *args="[\'red\']" attach="background" /><ngt-fog [near]="1" color="red" />',
  '<ngt-object3D /><ngt-lOD /><ngt-fog-exp2 /><ngt-float32-buffer-attribute /><ngt-data3DTexture /><ngt-positional-audio /><ngt-grid-helper />',
  '<ngt-mesh *parent="\'moon\'" focusable="Open" /><ngt-group [focusable]="on && \'Open\'" (blur)="take($event.nativeEvent.timeStamp)" />',
  '<ngt-texture [repeat]="2" [offset.x]="1" colorSpace="srgb" [wrapS]="1000" />',
  '<ngt-mesh-standard-node-material #node [colorNode]="null" color="red" [roughness]="node.metalness" />',
  '<ngt-sphere-geometry [args]="[1, 32, 16]" /><ngt-box-geometry [args]="tuple" /><ngt-box-geometry [args]="[]" /><ngt-box-geometry *args="[1]" />',
  '<ngt-cone-geometry [args]="on ? [1, 2, 8, 1, true] : null" /><ngt-edges-geometry [args]="[geometry, 15]" />',
  '<svg focusable="false" /><button (click)="take($event.clientX)"></button>',
];

/** Under the schema, Angular takes this for a DOM event handler and refuses it. */
const HOOK = '<ngt-mesh-basic-material [onBeforeCompile]="hook" />';

const INSTANCES =
  '<ngt-instances [items]="on ? trees : null" [itemPosition]="placeOf" [itemScale]="floats" castShadow (click)="take($event.item.x + $event.instanceId)" (focus)="take($event.item.x)" />';

const MOTION = `<ngt-mesh transition (settled)="take(1)" /><ngt-mesh [transition]="on" /><ngt-fog [transition]="{ duration: 1, far: false }" />
  <ngt-mesh [transition]="{ position: { duration: 0.4, easing: [0, 0, 1, 1] }, 'scale.y': { stiffness: 200, delay: 1 }, material: true }" />
  <ngt-mesh [enter]="{ scale: 0, position: [0, 1, 0], 'material.color': 'red' }" [leave]="on ? { 'uniforms.a.value': 0, 'morphTargetInfluences.0': 1 } : null" />
  <ngt-sprite-material [enter]="{ rotation: 1, opacity: 0 }" /><ngt-group [leave]="{ rotation: [0, 1, 0], quaternion: [0, 0, 0, 1] }" />`;

/** Each with a part of the compiler's message. */
const WRONG = [
  ['<ngt-mesh [transition]="{ positon: true }" />', '"positon"'],
  [`<ngt-mesh [transition]="{ 'position.w': true }" />`, 'position.w'],
  ['<ngt-mesh [transition]="{ visible: true }" />', '"visible"'],
  ['<ngt-mesh [transition]="{ scale: { durration: 1 } }" />', '"durration"'],
  ['<ngt-mesh [transition]="{ duration: 1, stiffness: 1 }" />', 'is not assignable'],
  [`<ngt-mesh [transition]="{ duration: 1, easing: 'bounce' }" />`, '"bounce"'],
  ['<ngt-mesh transition="scale" />', '"scale"'],
  ['<ngt-mesh [enter]="{ scael: 0 }" />', '"scael"'],
  [`<ngt-mesh [leave]="{ opacity: 'none' }" />`, "'string' is not assignable to type 'number'"],
  ['<ngt-mesh-standart-material />', "'ngt-mesh-standart-material' is not a known element"],
  ['<ngt-sphere-geometry [args]="[1, true]" />', "'boolean' is not assignable to type 'number'"],
  ['<ngt-plane-geometry [args]="[1, 1, 1, 1, 1]" />', 'is not assignable'],
  ['<ngt-edges-geometry [args]="[material]" />', 'BufferGeometry'],
  ['<ngt-box-geometry [args]="2" />', 'NgtArgsInput'],
  ['<ngt-mesh [args]="[geometry]" />', "Can't bind to 'args'"],
  ['<ngt-instances [items]="trees" (click)="take($event.item.y)" />', "Property 'y' does not exist"],
  ['<ngt-instances [items]="trees" [itemColor]="nameOf" />', "'name' is missing"],
  ['<ngt-instances [items]="trees" [itemScale]="tuple" />', 'NgtItemValues'],
  ['<ngt-mesh [positon]="1" />', "Can't bind to 'positon'"],
  ['<ngt-mesh [position.w]="1" />', "Can't bind to 'position.w'"],
  ['<ngt-mesh [intensity]="1" />', "Can't bind to 'intensity'"],
  ['<ngt-mesh [isMesh]="true" />', "Can't bind to 'isMesh'"],
  ['<ngt-mesh-basic-material [roughness]="1" />', "Can't bind to 'roughness'"],
  ['<ngt-mesh (clik)="take(1)" />', '"clik"'],
  ['<ngt-mesh (dbclick)="take(1)" />', 'Did you mean (dblclick)?'],
  ['<ngt-mesh (mousedown)="take(1)" />', 'Did you mean (pointerdown)?'],
  ['<ngt-color (Attached)="take(1)" />', 'Did you mean (attached)?'],
  ['<ngt-mesh (keydown)="take(1)" />', '"keydown"'],
  ['<ngt-box-geometry (click)="take(1)" />', '"click"'],
  ['<ngt-mesh [position]="\'up\'" />', 'NgtVector3Input'],
  ['<ngt-mesh [position]="[1, 2]" />', 'NgtVector3Input'],
  ['<ngt-mesh [position]="color" />', 'NgtVector3Input'],
  ['<ngt-mesh [position.x]="true" />', 'NgtNumberInput'],
  ['<ngt-mesh visible="no" />', 'NgtBooleanInput'],
  ['<ngt-mesh renderOrder="last" />', 'NgtNumberInput'],
  ['<ngt-mesh [rotation]="[0, 0, 0, \'XXY\']" />', 'XXY'],
  ['<ngt-mesh [geometry]="material" />', 'BufferGeometry'],
  ['<ngt-sprite [material]="material" />', 'SpriteMaterial'],
  ['<ngt-mesh-basic-material [color]="vector" />', 'NgtColorInput'],
  ['<ngt-mesh-basic-material [side]="7" />', "'7' is not assignable"],
  ['<ngt-mesh-basic-material [map]="\'wood.png\'" />', 'Texture'],
  ['<ngt-scene [background]="\'red\'" />', 'Color'],
  ['<ngt-mesh [attach]="5" />', 'NgtAttachable'],
  ['<ngt-box-geometry [attach]="attachToMesh" />', 'NgtAttachable'],
  ['<ngt-mesh-basic-material [ref]="meshRef" />', 'Material'],
  ['<ngt-mesh [parameters]="{ positon: 1 }" />', 'positon'],
  ['<ngt-mesh [parameters]="{ visible: 1 }" />', 'boolean'],
  ['<ngt-mesh *args="5" />', 'unknown[]'],
  ['<ngt-mesh (click)="take($event.pont)" />', "Property 'pont' does not exist"],
  ['<ngt-mesh (click)="take($event.deltaY)" />', "Property 'deltaY' does not exist"],
  ['<ngt-group (created)="takeMesh($event)" />', "'Group<Object3DEventMap>' is not assignable"],
  ['<ngt-mesh (beforeRender)="take($event.state.dt)" />', "Property 'dt' does not exist"],
  ['<ngt-mesh #mesh [renderOrder]="mesh.intensity" />', "Property 'intensity' does not exist"],
  ['<ngt-mesh #mesh (click)="mesh.focus()" />', "Property 'focus' does not exist"],
  ['<ngt-mesh-standard-node-material [colorNode]="5" />', 'Node'],
];

/** Values for `*args`, checked in the class. */
const ARGUMENTS = [
  ['NgtArguments<typeof THREE.BoxGeometry> = [2, 1, 1]', true],
  ["NgtArguments<typeof THREE.Color> = ['red']", true],
  ['NgtArguments<typeof THREE.InstancedMesh> = [undefined, undefined, 3]', true],
  ["NgtArguments<typeof THREE.BoxGeometry> = ['2']", false],
  ['NgtArguments<typeof THREE.InstancedMesh> = []', false],
] as const;

const MEMBERS = `import { Directive } from '@angular/core';
import { injectNgtRef } from 'ngt3d';
import * as THREE from 'three';
@Directive()
export abstract class Members {
  on = true;
  tuple = [0, 1, 0] as const;
  vector = new THREE.Vector3();
  color = new THREE.Color();
  geometry = new THREE.BoxGeometry();
  material = new THREE.MeshBasicMaterial();
  mesh = new THREE.Mesh();
  meshRef = injectNgtRef<THREE.Mesh>();
  objectRef = injectNgtRef<THREE.Object3D | null>();
  hook = (shader: { vertexShader: string }) => void shader;
  attachToMesh = (parent: THREE.Mesh, child: THREE.Material) => void (parent.material = child);
  trees = [{ x: 1 }];
  placeOf = (tree: { x: number }) => [tree.x, 0, 0];
  nameOf = (tree: { name: string }) => tree.name;
  floats = new Float32Array(3);
  take(value: number | undefined) {}
  takeMesh(mesh: THREE.Mesh) {}
}`;

const typed = (template: string) => `import { Component } from '@angular/core';
import { NgtInstances } from 'ngt3d/batch';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NGT_MOTION } from 'ngt3d/motion';
import { NGT_NODE_MATERIALS } from 'ngt3d/webgpu';
import { Members } from './members';
@Component({ imports: [NGT_ELEMENTS, NGT_MOTION, NGT_NODE_MATERIALS, NgtInstances], template: ${JSON.stringify(template)} })
export class Example extends Members {}`;

const withSchema = (template: string) => `import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { NgtArgs, NgtFocusable, NgtParent } from 'ngt3d';
import { Members } from './members';
@Component({ imports: [NgtArgs, NgtFocusable, NgtParent], schemas: [CUSTOM_ELEMENTS_SCHEMA], template: ${JSON.stringify(template)} })
export class Example extends Members {}`;

const withArguments = (declaration: string) => `import { Component } from '@angular/core';
import type { NgtArguments } from 'ngt3d';
import type * as THREE from 'three';
const args: ${declaration};
@Component({ template: '' })
export class Example { args = args; }`;

/** Compiles modules in one run of the Angular compiler, and gives the errors of each. */
function compile(name: string, modules: string[]) {
  const folder = `${FOLDER}/${name}`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const config = {
    extends: '../../../tsconfig.json',
    compilerOptions: { noEmit: true, types: [] },
    angularCompilerOptions: { extendedDiagnostics: { checks: { unusedStandaloneImports: 'suppress' } } },
    exclude: [],
  };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  writeFileSync(`${folder}/members.ts`, MEMBERS);
  modules.forEach((code, index) => writeFileSync(`${folder}/${index}.ts`, code));
  const { stderr } = spawnSync(`npx ngc -p ${folder}/tsconfig.json`, { shell: true, encoding: 'utf8' });
  // Without the quoted source, in which any wrong name would be found.
  const reports = stripVTControlCharacters(stderr)
    .split(/^(?=\S+ - error )/m)
    .filter((report) => report.trim());
  const errors = reports.map((report) => report.split('\n\n')[0]);
  const found = modules.map((_, index) => errors.filter((error) => error.startsWith(`${index}.ts:`)));
  expect(errors.filter((error) => !found.flat().includes(error))).toEqual([]);
  return new Map(modules.map((code, index) => [code, found[index]]));
}

describe('the Angular compiler', () => {
  let errors: Map<string, string[]>;
  beforeAll(() => {
    errors = compile('elements', [
      typed(HOOK),
      typed(INSTANCES),
      typed(MOTION),
      ...RIGHT.map(typed),
      ...RIGHT.map(withSchema),
      ...WRONG.map(([template]) => typed(template)),
    ]);
  }, 300_000);

  it.each(RIGHT)('accepts %s, with NGT_ELEMENTS and with the schema', (template) => {
    expect([errors.get(typed(template)), errors.get(withSchema(template))]).toEqual([[], []]);
  });

  it('infers the item of <ngt-instances>', () => expect(errors.get(typed(INSTANCES))).toEqual([]));

  it('accepts transitions', () => expect(errors.get(typed(MOTION))).toEqual([]));

  it('accepts an input whose name begins with "on"', () => expect(errors.get(typed(HOOK))).toEqual([]));

  it.each(WRONG)('rejects %s', (template, message) => {
    expect(errors.get(typed(template))).toEqual([expect.stringContaining(message)]);
  });
});

// An error in a class keeps the compiler from checking any template, so these have a run of their own.
it('checks constructor arguments that are typed in the class', () => {
  const errors = compile(
    'arguments',
    ARGUMENTS.map(([declaration]) => withArguments(declaration)),
  );
  expect([...errors.values()].map((found) => found.length === 0)).toEqual(
    ARGUMENTS.map(([, right]) => right),
  );
}, 300_000);

it('shows a readable type for an input in an editor', () => {
  const entry = 'projects/ngt3d/elements/public-api.ts';
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
    ts.sys,
    process.cwd(),
  );
  const program = ts.createProgram([entry], { ...options, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!);
  const hover = (directive: string, input: string) => {
    const type = checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === directive)!);
    return checker.typeToString(checker.getTypeOfSymbol(type.getProperty(input)!));
  };
  expect(hover('NgtMeshElement', 'position')).toBe('NgtVector3Input');
  expect(hover('NgtMeshElement', 'name')).toBe('string | undefined');
  expect(hover('NgtSpriteElement', 'material')).toBe('SpriteMaterial | undefined');
  expect(hover('NgtMeshStandardMaterialElement', 'color')).toBe('NgtColorInput');
  expect(hover('NgtMeshStandardMaterialElement', 'map')).toMatch(/^Texture<[\w, ]+> \| null \| undefined$/);
});
