import ts from 'typescript';
import { type ClassInfo, classesOf } from './classes';
import { inputsOf } from './inputs';
import type { Directive } from './printing';

/** The classes that make sense in a scene, with all that extend them, and the file that each kind goes in. */
const KINDS: Record<string, string | undefined> = {
  Camera: 'cameras',
  Light: 'lights',
  Object3D: 'objects',
  BufferGeometry: 'geometries',
  BufferAttribute: 'attributes',
  InterleavedBuffer: 'attributes',
  InterleavedBufferAttribute: 'attributes',
  GLBufferAttribute: 'attributes',
  NodeMaterial: 'node-materials',
  Material: 'materials',
  Texture: 'textures',
  Fog: 'fog',
  FogExp2: 'fog',
};
const MATHS = /^(Box[23]|Color|Euler|Layers|Matrix[234]|Plane|Quaternion|Ray|Sphere|Spherical|Vector[234])$/;

/** A class of three's, and what is generated for it. */
export interface Entry {
  readonly kind: string;
  /** Only for a class that others extend. */
  readonly base?: Directive;
  /** Not for an abstract class. */
  readonly element?: Directive;
}

/** Reads the classes of `three` and the node materials of `three/webgpu`, each after those that it extends. */
export function readThree(): Entry[] {
  const files = ['Three.d.ts', 'Three.WebGPU.d.ts'].map((name) => `node_modules/@types/three/src/${name}`);
  const program = ts.createProgram(files, {
    strict: true,
    types: [],
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
  });
  const [plain, webgpu] = files.map((file) =>
    classesOf(program.getTypeChecker(), program.getSourceFile(file) as ts.SourceFile),
  );
  const classes = [...plain.filter(kindOf), ...webgpu.filter((info) => kindOf(info) === 'node-materials')];
  const names = new Set(classes.map(({ name }) => name));
  const baseOf = (info: ClassInfo): ClassInfo | undefined =>
    info.ancestors.find(({ name }) => names.has(name));
  const extended = new Set(classes.map((info) => baseOf(info)?.name));
  classes.sort((a, b) => a.ancestors.length - b.ancestors.length || (a.name < b.name ? -1 : 1));
  return classes.map((info) => entryFor(info, baseOf(info), extended.has(info.name)));
}

export function baseName(className: string): string {
  return `Ngt${className}Base`;
}

function entryFor(info: ClassInfo, parent: ClassInfo | undefined, isExtended: boolean): Entry {
  const { name: className } = info;
  const root = className === 'Object3D' ? 'NgtPickableBase' : 'NgtElementBase';
  const own = {
    className,
    reference: `THREE.${className}`,
    extends: parent ? baseName(parent.name) : root,
    inputs: inputsOf(info, parent),
  };
  const base = isExtended ? { ...own, name: baseName(className) } : undefined;
  const element: Directive = {
    ...own,
    name: `Ngt${className}Element`,
    ...(base && { extends: base.name, inputs: [] }),
    registerArgs: info.takesArgs ? 'registerThreeGeometry' : undefined,
  };
  return { kind: kindOf(info) as string, base, element: info.isAbstract ? undefined : element };
}

function kindOf(info: ClassInfo): string | undefined {
  if (MATHS.test(info.name)) return 'maths';
  const kind = [info, ...info.ancestors].map(({ name }) => KINDS[name]).find(Boolean);
  return kind === 'objects' ? (/\/(helpers|audio)\//.exec(info.file)?.[1] ?? kind) : kind;
}
