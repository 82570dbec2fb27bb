// Writes a scene as an Angular component. It reads the objects and not the nodes, since what a peer
// sent and `<ngt-graph>` refused is no part of the picture.
import {
  type BufferGeometry,
  Color,
  Euler,
  type Mesh,
  type Object3D,
  type PerspectiveCamera,
  Vector3,
} from 'three';
import { SHADOW } from './light';

type Fields = Record<string, unknown>;

/** Those of these that an object has, and that differ from three's defaults, are written. */
const PROPERTIES =
  `name position rotation scale visible castShadow receiveShadow renderOrder color groundColor
  intensity distance decay angle penumbra roughness metalness emissive emissiveIntensity specular shininess
  clearcoat clearcoatRoughness ior iridescence sheen thickness transmission opacity transparent side wireframe
  flatShading depthTest depthWrite`.split(/\s+/);

const pristine = new Map<unknown, Fields>();

/** A value as an expression. Text has to pass through a template literal, HTML and Angular's parser. */
function expression(value: unknown): string {
  if (value instanceof Color) return `'#${value.getHexString()}'`;
  if (value instanceof Vector3 || value instanceof Euler) return expression([value.x, value.y, value.z]);
  if (Array.isArray(value)) return `[${value.map(expression).join(', ')}]`;
  if (typeof value === 'number') return `${Number(value.toFixed(5)) || 0}`;
  if (typeof value !== 'string') return `${value}`;
  const escape = (character: string): string =>
    `\\\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${value.replace(/[^\w .,/-]/g, escape)}'`;
}

function binding(name: string, written: string): string {
  return /^'[^\\]*'$/.test(written) ? `${name}="${written.slice(1, -1)}"` : `[${name}]="${written}"`;
}

function bindingsOf(target: object): string[] {
  const type = target.constructor as new () => Fields;
  const usual = pristine.get(type) ?? new type();
  pristine.set(type, usual);
  return PROPERTIES.flatMap((name) => {
    const written = expression((target as Fields)[name]);
    return written === expression(usual[name]) ? [] : [binding(name, written)];
  });
}

function element(type: string, attributes: readonly string[], content: readonly string[] = []): string[] {
  const tag = `ngt-${type.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase()}`;
  const start = `<${[tag, ...attributes].join(' ')}`;
  return content.length > 0
    ? [`${start}>`, ...content.map((line) => `  ${line}`), `</${tag}>`]
    : [`${start} />`];
}

function geometryOf({ type, parameters }: BufferGeometry & { parameters?: Fields }): string[] {
  return parameters ? element(type, [`[args]="${expression(Object.values(parameters))}"`]) : [];
}

function linesOf(object: Object3D): string[] {
  const { isHelper, src } = object.userData;
  if (isHelper) return [];
  if (src) return [`<ngts-gltf castShadow receiveShadow ${binding('src', expression(src))} />`];
  const { geometry, material } = object as Partial<Mesh>;
  const shadow = 'isLight' in object && object.castShadow ? Object.entries(SHADOW) : [];
  const attributes = [
    ...bindingsOf(object),
    ...shadow.map(([path, value]) => binding(path, expression(value))),
  ];
  return element(object.type, attributes, [
    ...(geometry ? geometryOf(geometry) : []),
    ...[material ?? []].flat().flatMap((one) => element(one.type, bindingsOf(one))),
    ...object.children.flatMap(linesOf),
  ]);
}

/** The source of a component that shows `root` with the scene's own light and background, as `camera` sees it. */
export function componentSource(root: Object3D, scene: Object3D, camera: PerspectiveCamera): string {
  const lines = [
    `<ngt-color *args="${expression([(scene as unknown as Fields)['background']])}" attach="background" />`,
    ...scene.children.filter((child) => 'isLight' in child).flatMap(linesOf),
    ...root.children.flatMap(linesOf),
  ];
  const hasModels = lines.some((line) => line.includes('<ngts-gltf'));
  const [position, rotation] = [camera.position, camera.rotation].map(expression);
  return `import { ChangeDetectionStrategy, Component } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
${hasModels ? "import { NgtsGLTF } from 'ngt3d/extras';\n" : ''}
@Component({
  selector: 'app-studio-scene',
  imports: [NGT_ELEMENTS, NgtCanvas${hasModels ? ', NgtsGLTF' : ''}],
  template: \`
    <ngt-canvas shadows frameloop="demand" [camera]="{ fov: ${camera.fov}, position: ${position}, rotation: ${rotation} }">
      <ng-template canvasContent>
${lines.map((line) => `        ${line}`).join('\n')}
      </ng-template>
    </ngt-canvas>
  \`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StudioScene {}
`;
}
