// Random scenes with all that decides how objects look.
import type { Choices, Dice } from './dice';
import { inMotion } from './motion';
import { camera, canvas, COLORS, geometry, OBJECT, placed, PLACING, rig, shapes, YES_NO } from './objects';
import type { Sketch } from './sketch';

const TEXTURES = ['stock.checks', 'stock.stripes'];
const SHADOWS = { castShadow: [true, true, false], receiveShadow: [true, true, false] };
/** three's constants, by their values. */
const [REPEAT, CLAMP, MIRROR, NEAREST, LINEAR] = [1000, 1001, 1002, 1003, 1006];

/** What a scene may use. Lit materials take long to compile, so most scenes do without. */
interface Means {
  glsl: boolean;
  lights: boolean;
}

function texture(dice: Dice, slots: string[]) {
  const settings = {
    'attach!': slots.map((slot) => `'${slot}'`),
    image: ['stock.otherImage', 'stock.largeImage'],
    offset: ['[0.3, 0.1]'],
    'repeat.x': [2, 3],
    rotation: [0.5],
    wrapS: [REPEAT, CLAMP, MIRROR],
    magFilter: [NEAREST, LINEAR],
    flipY: YES_NO,
    channel: [0, 1],
    colorSpace: ["'srgb'", "''"],
  };
  return dice.fickle(dice.element('ngt-canvas-texture', settings, [], '*args="[stock.smallImage]"'));
}

function material(dice: Dice, means: Means, depth: number): Sketch {
  if (means.glsl && dice.chance(0.15)) {
    const inputs = { 'uniforms!': ['stock.red', 'stock.blue', 'stock.glowing'], side: [0, 2] };
    return dice.element('ngt-shader-material', inputs, [], '*args="[stock.shader]"');
  }
  const common: Choices = {
    color: COLORS,
    map: TEXTURES,
    opacity: [0.5, 1],
    transparent: YES_NO,
    alphaTest: [0, 0.6],
    side: [0, 1, 2],
    // The WebGPU renderer throws for the wireframe of an empty geometry, so it has those only in `assemblies`.
    wireframe: means.glsl ? YES_NO : [false],
    fog: YES_NO,
    toneMapped: YES_NO,
    visible: [true, false],
  };
  const lit = {
    ...common,
    normalMap: TEXTURES,
    emissive: COLORS,
    emissiveIntensity: [0, 0.4],
    flatShading: YES_NO,
  };
  const rough = { ...lit, roughness: [0, 0.3], metalness: [0, 1] };
  const kinds: [string, Choices][] = [
    ['basic', common],
    ['basic', { 'map!': [...TEXTURES, null], 'alphaMap!': [...TEXTURES, null, null], transparent: YES_NO }],
    ['lambert', { 'map!': [...TEXTURES, null], 'normalMap!': [...TEXTURES, null] }],
    ['lambert', lit],
    ['phong', { ...lit, shininess: [1, 100] }],
    ['standard', rough],
    ['physical', { ...rough, clearcoat: [0, 1], sheen: [0, 1] }],
  ];
  const [tag, inputs] = dice.oneOf(means.lights ? kinds : kinds.slice(0, 2));
  const inside = [
    ...dice.maybe(0.3, () => texture(dice, ['map', 'map', 'alphaMap'])),
    ...dice.maybe(depth > 0 ? 0.04 : 0, () => renderTexture(dice, means)),
  ];
  return dice.element(`ngt-mesh-${tag}-material`, inputs, inside);
}

function renderTexture(dice: Dice, means: Means) {
  const content = dice.element('ng-template', {}, [object(dice, means, 0)], 'renderTextureContent');
  return dice.fickle(
    dice.element('ngts-render-texture', { width: [8, 32], height: [8, 32], samples: [0, 4] }, [content]),
  );
}

function light(dice: Dice, { glsl }: Means) {
  const inputs = {
    color: COLORS,
    intensity: [0, 2, 6],
    visible: YES_NO,
    'position!': ['[1, 2, 4]', '[-3, 1, 3]'],
  };
  const casting = {
    ...inputs,
    'castShadow!': [true, true, false],
    'shadow.mapSize': [16, 64],
    'shadow.intensity': [0.5],
  };
  const cone = { angle: [0.3, 1], decay: [0] };
  const aimed = { ...casting, 'target.position': ['[2, 0, 0]', '[-1, -1, 0]'] };
  return dice.fickle(
    dice.oneOf([
      () => dice.element('ngt-hemisphere-light', { ...inputs, groundColor: COLORS }),
      () => dice.element('ngt-directional-light', { ...aimed, 'shadow.camera.left': [-1, 0] }),
      () => dice.element('ngt-point-light', { ...casting, distance: [0, 5], decay: [0, 1] }),
      () => dice.element('ngt-spot-light', { ...aimed, ...cone }),
      // The WebGPU renderer aims the map of a light that casts a shadow only once something receives that.
      () =>
        dice.element('ngt-spot-light', {
          ...aimed,
          ...cone,
          'castShadow!': [glsl, false],
          'map!': [...TEXTURES, null],
        }),
    ])(),
  );
}

/** The parts of the extras that have a GLSL shader. */
function glslParts(dice: Dice): (() => Sketch)[] {
  const stroke = { color: COLORS, lineWidth: [1, 4], dashed: YES_NO, dashSize: [0.2], opacity: [0.5, 1] };
  const points = ['[[-1, 0], [1, 1], [1, -1], [0, 0]]', '[[0, -1], [0, 1]]', '[]'];
  const text = () =>
    dice.element(
      'ngts-text',
      {
        ...PLACING,
        'text!': ["'Ho'", "'oH Ho o'", "''", 0, null],
        'fontSize!': [1, 2, undefined],
        color: COLORS,
        fillOpacity: [0.5],
        anchorX: ["'left'", "'right'"],
        maxWidth: [1.5],
        textAlign: ["'right'"],
        letterSpacing: [0.3],
        outlineWidth: [0, 0.1],
        outlineColor: COLORS,
      },
      dice.maybe(0.4, () =>
        dice.fickle(dice.element('ngt-mesh-basic-material', { color: COLORS, map: TEXTURES })),
      ),
    );
  return [
    text,
    text,
    () =>
      dice.element('ngts-line', {
        ...PLACING,
        ...stroke,
        'points!': points,
        closed: YES_NO,
        segments: YES_NO,
      }),
    () =>
      dice.element('ngt-mesh', OBJECT, [
        geometry(dice),
        dice.element('ngts-edges', { ...stroke, threshold: [5, 60] }),
      ]),
    () =>
      dice.element('ngts-grid', {
        ...PLACING,
        size: [3, '[6, 2]'],
        cellSize: [0.5],
        cellColor: COLORS,
        infiniteGrid: YES_NO,
        fadeDistance: [4],
      }),
    () =>
      dice.element(
        'ngts-contact-shadows',
        { ...PLACING, size: [4, 8], far: [1, 4], blur: [0, 1], opacity: [1], color: COLORS },
        [],
        'resolution="16"',
      ),
  ];
}

/** Meshes whose parts are put together by `attach`, and by paths into what is attached. */
function assemblies(dice: Dice, paint: () => Sketch[]): (() => Sketch)[] {
  const attribute = (path: string, arrays: string[]) =>
    dice.fickle(
      dice.element(
        'ngt-buffer-attribute',
        { '*args!': arrays.map((name) => `[stock.${name}, 3]`) },
        [],
        `attach="${path}"`,
      ),
    );
  const side = (index: number) =>
    dice.fickle(
      dice.element(
        'ngt-mesh-basic-material',
        { 'color!': COLORS, map: TEXTURES },
        [],
        `attach="material.${index}"`,
      ),
    );
  const paths = {
    'material.color': COLORS,
    'material.map': TEXTURES,
    'material.map.offset.x': [0.3],
    'material.map.wrapS': [REPEAT, MIRROR],
    'material.map.repeat': [2],
    parameters: ['{ scale: 2 }', "{ 'material.color': 'red', visible: true }"],
  };
  return [
    () => dice.element('ngt-mesh', OBJECT, [dice.element('ngt-box-geometry'), ...[0, 2, 4].map(side)]),
    () =>
      dice.element('ngt-mesh', { ...OBJECT, 'geometry!': ['stock.box', 'stock.ball', 'stock.twoMorphs'] }, [
        dice.element('ngt-mesh-basic-material', { 'wireframe!': YES_NO, color: COLORS, map: TEXTURES }),
      ]),
    () => dice.element('ngt-mesh', paths, [geometry(dice), ...paint()]),
    () =>
      dice.element('ngt-mesh', { 'morphTargetInfluences.0!': [0, 0.5, 1] }, [
        dice.element('ngt-buffer-geometry', {}, [
          {
            ...attribute('attributes.position', ['nearTriangle', 'farTriangle']),
            when: undefined,
            essential: true,
          },
          attribute('attributes.color', ['warmCorners', 'coldCorners']),
          attribute('morphAttributes.position.0', ['shiftedTriangle', 'nearTriangle']),
        ]),
        dice.element('ngt-mesh-basic-material', { 'vertexColors!': YES_NO }),
      ]),
    () =>
      dice.element(
        'ngt-instanced-mesh',
        { 'instanceColor!': ['stock.instanceColors', null], count: [1, 2] },
        [geometry(dice), ...paint()],
        '*args="[undefined, undefined, 3]" [instanceMatrix]="stock.nearInstances"',
      ),
  ];
}

function object(dice: Dice, means: Means, depth: number): Sketch {
  const inside = () => [
    object(dice, means, depth - 1),
    ...dice.some(2, () => object(dice, means, depth - 1)),
  ];
  const paint = () => [dice.fickle(material(dice, means, depth))];
  const still = () => placed(dice, dice.element('ngt-mesh', {}, [geometry(dice), ...paint()]));
  const holders = [
    () => dice.element('ngt-group', OBJECT, inside()),
    () => dice.element('ngt-batch', { static: YES_NO }, inside()),
    () =>
      dice.element(
        'ngt-batch',
        {},
        [0, 1, 2].map(() =>
          placed(
            dice,
            dice.fickle(
              dice.element('ngt-mesh', {
                ...OBJECT,
                ...SHADOWS,
                'geometry!': ['stock.box', 'stock.ball'],
                'material!': ['stock.gold', 'stock.teal'],
              }),
            ),
          ),
        ),
      ),
    () =>
      dice.element('ngts-billboard', { ...PLACING, follow: YES_NO, lockX: YES_NO, lockY: YES_NO }, inside()),
    // It measures again when a shape changes, but by design not when one moves.
    () =>
      dice.element('ngts-center', { ...PLACING, top: YES_NO, left: YES_NO, disableZ: YES_NO }, [
        still(),
        dice.fickle(still()),
      ]),
    () =>
      dice.element('ngts-detailed', { ...PLACING, 'distances!': ['[0, 2]', '[0, 20]'], hysteresis: [0] }, [
        dice.fickle(still()),
        dice.fickle(still()),
      ]),
    () =>
      dice.element(
        'ngts-float',
        { ...PLACING, floatingRange: ['[0, 2]'], floatIntensity: [0, 2] },
        inside(),
        'enabled="false"',
      ),
  ];
  const makers =
    depth > 0 && dice.chance(0.3)
      ? holders
      : means.glsl && dice.chance(0.16)
        ? glslParts(dice)
        : [...shapes(dice, paint, SHADOWS), ...assemblies(dice, paint)];
  return placed(dice, dice.fickle(dice.oneOf(makers)()));
}

function surroundings(dice: Dice, means: Means) {
  const environment = {
    'files!': ['stock.tomatoSky', 'stock.limeSky', null],
    'background!': [true, false, "'only'"],
    backgroundIntensity: [0.4],
    environmentIntensity: [0, 2],
    rotation: ['[0, 1, 0]'],
  };
  return [
    ...dice.maybe(0.2, () =>
      dice.element('ngt-color', { '*args!': ["['navy']", "['tan']"] }, [], 'attach="background"'),
    ),
    ...dice.maybe(0.15, () =>
      dice.element('ngt-fog', { color: COLORS, far: [4, 9] }, [], `attach="fog" *args="['gray', 1, 7]"`),
    ),
    ...dice.maybe(means.lights ? 0.1 : 0.02, () => dice.element('ngts-environment', environment)),
    ...dice.maybe(means.glsl ? 0.03 : 0, () =>
      dice.element('ngts-sky', { elevation: [2, 40], azimuth: [0], turbidity: [20], visible: YES_NO }),
    ),
  ].map((sketch) => dice.fickle(sketch));
}

/** Without `glsl`, it has only what the WebGPU renderer can draw. */
export function picture(dice: Dice, glsl: boolean) {
  const means = { glsl, lights: dice.chance(0.3) };
  const wall = dice.element(
    'ngt-mesh',
    {},
    [
      dice.element('ngt-plane-geometry', {}, [], '*args="[12, 12]"'),
      dice.element('ngt-mesh-lambert-material'),
    ],
    'receiveShadow [position.z]="-2"',
  );
  const overlay = () =>
    dice.fickle(
      dice.element('ngt-portal', { 'autoRender!': [true, true, false] }, [
        dice.element('ng-template', {}, [object(dice, means, 0)], 'portalContent'),
      ]),
    );
  const still = canvas(
    dice,
    { 'shadows!': [true, true, false, "'basic'"], flat: YES_NO, linear: [true, false, false] },
    [
      dice.element('ngt-ambient-light', {}, [], 'intensity="0.6"'),
      ...dice.some(means.lights ? 2 : 0, () => light(dice, means)),
      ...dice.maybe(means.lights ? 0.6 : 0, () => wall),
      ...dice.maybe(0.3, () => camera(dice, { layers: [0, 0, 1], parameters: ["{ 'layers.mask': 3 }"] })),
      ...surroundings(dice, means),
      object(dice, means, 2),
      ...dice.some(2, () => object(dice, means, 1)),
      ...dice.maybe(0.1, () => placed(dice, dice.fickle(rig(dice)))),
      ...dice.maybe(0.08, overlay),
    ],
  );
  return dice.chance(0.4) ? inMotion(dice, still) : still;
}
