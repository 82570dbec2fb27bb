// Writes what was changed as a piece of template.
import { describeElement } from 'ngt3d/kit';
import type { BufferGeometry, Mesh, Object3D } from 'three';
import type { Changes } from './changes';
import { parametersOf } from './geometry';
import { isMath, read } from './paths';

/** Less than this is what a drag of the gizmo leaves of zero. */
const NOISE = 1e-7;

/** The elements of an object, its geometry and its materials, with a binding for each change; '' without any. */
export function templateOf(object: Object3D, changes: Changes): string {
  const bindingsOf = (target: object): string[] =>
    changes.pathsOf(target).map((path) => binding(path, read(target, path)));
  const { geometry, material = [] } = object as Partial<Mesh>;
  const children = [material].flat().flatMap((one, index) => {
    const bindings = bindingsOf(one);
    const attach = Array.isArray(material) ? [`attach="material.${index}"`] : [];
    return bindings.length > 0 ? [`<${[describeElement(one).tag, ...attach, ...bindings].join(' ')} />`] : [];
  });
  if (geometry && changes.pathsOf(geometry).length > 0) children.unshift(geometryElement(geometry));

  const [tag, own] = [describeElement(object).tag, bindingsOf(object)];
  const start = `<${[tag, ...own].join(' ')}`;
  if (children.length > 0)
    return [`${start}>`, ...children.map((line) => `  ${line}`), `</${tag}>`].join('\n');
  return own.length > 0 ? `${start} />` : '';
}

function geometryElement(geometry: BufferGeometry): string {
  return `<${describeElement(geometry).tag} [args]="${expression(Object.values(parametersOf(geometry)))}" />`;
}

function binding(path: string, value: unknown): string {
  if (isMath(value) && value.isColor) return `${path}="#${value.getHexString()}"`;
  if (typeof value === 'string' && /^[\p{L}\p{N} _.-]*$/u.test(value)) return `${path}="${value}"`;
  return `[${path}]="${expression(isMath(value) ? value.toArray().slice(0, 3) : value)}"`;
}

function expression(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(expression).join(', ')}]`;
  if (typeof value === 'number') return String(rounded(value));
  if (typeof value !== 'string') return String(value);
  // The text has to pass through a template literal, HTML and Angular's expressions.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${value.replace(/[^\w .,:;!?()+*/=-]/g, escape)}'`;
}

/** Four decimals, or four digits of a small number, such as the scale of a model in millimetres. */
function rounded(value: number): number {
  if (Math.abs(value) < NOISE) return 0;
  return Number(Math.abs(value) < 0.1 ? value.toPrecision(4) : value.toFixed(4)) || 0;
}
