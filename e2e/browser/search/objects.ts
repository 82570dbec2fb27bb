// Random objects, for the searches of pixels and of hits.
import type { Choices, Dice } from './dice';
import { instancedCrowd, instances } from './items';
import type { Sketch } from './sketch';

export const COLORS = ["'tomato'", "'skyblue'", 0x60c060, '[1, 0.8, 0.1]'];
export const YES_NO = [true, false];

export const PLACING: Choices = {
  position: ['[0.5, 0, 0]', '[0, -0.6, 0.3]', '[9, 0, 0]'],
  'position.x': [-0.7, 0.4],
  rotation: ['[0.4, 0.5, 0]', '[0, 0, 1]'],
  scale: [1.5, 0, -1, '[2, 0.5, 1]', '[1, 1, 0]', '[-1, 1, 1]'],
  visible: [true, true, false],
};

export const OBJECT: Choices = { ...PLACING, layers: [0, 0, 1] };

const MORPHS: Choices = {
  'geometry!': ['stock.twoMorphs', 'stock.fiveMorphs'],
  'morphTargetInfluences.0!': [0, 1, 2, undefined],
  'morphTargetInfluences.1!': [0.5, 1, undefined],
};

/** A place of its own, so that no two surfaces lie in one plane. */
export function placed(dice: Dice, ...children: Sketch[]) {
  const triple = (extent: number) => `[${[extent, extent, extent / 2].map((most) => dice.around(most))}]`;
  return dice.element('ngt-group', {}, children, `[position]="${triple(2)}" [rotation]="${triple(1)}"`);
}

export function canvas(
  dice: Dice,
  choices: Choices,
  content: Sketch[],
  overlays: Sketch[] = [],
  settings = '',
) {
  const template = { ...dice.element('ng-template', {}, content, 'canvasContent'), essential: true };
  const fixed = '#canvas frameloop="demand" dpr="1" [gl]="gl" (created)="keep(canvas.store)"';
  return dice.element('ngt-canvas', choices, [template, ...overlays], `${fixed} ${settings}`.trim());
}

export function geometry(dice: Dice) {
  return dice.fickle(
    dice.oneOf([
      () => dice.element('ngt-box-geometry', { '*args!': ['[1.5, 1.5, 1.5]', '[2, 1, 0.5]'] }),
      () => dice.element('ngt-sphere-geometry', { '*args!': ['[1, 8, 6]', '[0.6, 5, 4]'] }),
      () => dice.element('ngt-plane-geometry', { '*args!': ['[2, 2]', '[3, 1]'], 'drawRange.count': [3, 6] }),
      () => dice.element('ngt-buffer-geometry', {}, [positions(dice)]),
      () => dice.element('ngt-box-geometry', { 'drawRange.count': [6, 18] }),
      () =>
        dice.element('ngt-box-geometry', { 'args!': ['[1.5, 1.5, 1.5]', '[2, 1, 0.5]', '[1, 9, 1]', null] }),
      () =>
        dice.element('ngt-sphere-geometry', {
          'args!': ['[1, 8, 6]', '[0.6, 5, 4]', '[1.4, 3, 2]'],
          'drawRange.count': [18, 36],
        }),
    ])(),
  );
}

function positions(dice: Dice) {
  const arrays = ['stock.nearTriangle', 'stock.farTriangle', 'stock.shiftedTriangle', 'stock.twoTriangles'];
  const attach = 'attach="attributes.position"';
  return dice.chance(0.5)
    ? dice.element('ngt-buffer-attribute', { '*args!': arrays.map((array) => `[${array}, 3]`) }, [], attach)
    : dice.element('ngt-buffer-attribute', { array: arrays }, [], `${attach} *args="[stock.farTriangle, 3]"`);
}

/** What has a geometry and a material. `more` are further inputs for each. */
export function shapes(dice: Dice, material: () => Sketch[], more: Choices = {}): (() => Sketch)[] {
  const object = { ...OBJECT, ...more };
  const mesh = () => dice.element('ngt-mesh', object, [geometry(dice), ...material()]);
  const thin = (tag: string, paint: Sketch) =>
    dice.element(
      tag,
      { ...OBJECT, ...(dice.chance(0.3) ? MORPHS : { 'geometry!': ['stock.outline', 'stock.ball', null] }) },
      [paint],
    );
  return [
    mesh,
    mesh,
    mesh,
    () => instances(dice, object, [geometry(dice), ...material()]),
    () => instances(dice, object, [geometry(dice), ...material()]),
    () => instancedCrowd(dice, object, [geometry(dice), ...material()]),
    () =>
      dice.element(
        'ngt-mesh',
        {
          ...object,
          'geometry!': ['stock.box', 'stock.ball', 'stock.twoMorphs', 'stock.fiveMorphs', null, undefined],
          material: ['stock.gold', 'stock.teal'],
        },
        dice.chance(0.5) ? material() : [],
      ),
    () => dice.element('ngt-mesh', { ...object, ...MORPHS }, material()),
    () =>
      dice.element(
        'ngt-instanced-mesh',
        {
          ...object,
          'count!': [0, 1, 2, 3, undefined],
          'instanceMatrix!': ['stock.nearInstances', 'stock.farInstances'],
        },
        [geometry(dice), ...material()],
        '*args="[undefined, undefined, 3]"',
      ),
    () =>
      dice.element(
        'ngts-gltf',
        {
          ...PLACING,
          'src!': ['stock.tomatoModel', 'stock.tomatoModel', 'stock.limeModel', null],
          'clip!': ["'lift'", "'lean'", "'far'", null],
        },
        [],
        'speed="0" fade="0"',
      ),
    () =>
      dice.element('app-dancer', {
        'clip!': ["'lift'", "'lean'", "'far'", null],
        'until!': [0.1, 0.6, null],
      }),
    () =>
      thin(
        dice.oneOf(['ngt-line', 'ngt-line-segments', 'ngt-line-loop']),
        dice.element('ngt-line-basic-material', { color: COLORS }),
      ),
    () =>
      thin(
        'ngt-points',
        dice.element('ngt-points-material', { color: COLORS, 'size!': [0.3, 1, 3], sizeAttenuation: YES_NO }),
      ),
    () =>
      dice.element('ngt-sprite', OBJECT, [
        dice.element('ngt-sprite-material', { color: COLORS, rotation: [0.5] }),
      ]),
  ];
}

/** A model whose bones the template moves. There is one to a scene, since an object has one parent. */
export function rig(dice: Dice) {
  const bones = { 'children.1.position.x!': [0, -9, 1.5], 'children.1.children.0.position.y': [1, -2] };
  return dice.element('ngt-primitive', { ...PLACING, ...bones }, [], '*args="[stock.rig]"');
}

export function camera(dice: Dice, more: Choices = {}) {
  const common = {
    ...more,
    'position!': ['[0, 0, 5]', '[2, 1, 4]', '[0, 0, 1.5]'],
    lookAt: ['[0, 0, 0]', '[1, -1, 0]'],
    near: [1, 4.5],
    far: [5, 50],
    'makeDefault!': [true, true, false],
  };
  return dice.fickle(
    dice.chance(0.5)
      ? dice.element('ngts-perspective-camera', {
          ...common,
          'fov!': [40, 80, undefined],
          zoom: [0.7, 2],
          aspect: [2],
        })
      : dice.element('ngts-orthographic-camera', {
          ...common,
          near: [-5, 4.5],
          'zoom!': [8, 14],
          top: [10],
          manual: YES_NO,
        }),
  );
}
