import ts from 'typescript';
import type { ClassInfo } from './classes';

/** An input of an element's directive. */
export interface Input {
  /** The property, or the dotted path. */
  readonly path: string;
  /** The name of a type from `ngt3d/elements`; without one, the property's own type is accepted. */
  readonly accepts?: string;
}

/** What the renderer itself, or the base of every element, means by a name. */
const RESERVED = /^(args|attach|dispose|focusable|parameters|priority|ref|three|writeInput)$/;
/** What three manages, and a template has no business setting. */
const MANAGED = /^(is[A-Z].*|children|id|parent|type|uuid|version)$/;
/** The methods that are meant to be replaced. */
const HOOKS = /^(on[A-Z].*|raycast|customProgramCacheKey)$/;

/** The types that the property rules write into, with the members that get a dotted path. */
const MATHS: Record<string, readonly string[] | undefined> = {
  Vector2: ['x', 'y'],
  Vector3: ['x', 'y', 'z'],
  Vector4: ['x', 'y', 'z', 'w'],
  Quaternion: ['x', 'y', 'z', 'w'],
  Euler: ['x', 'y', 'z', 'order'],
  Layers: ['mask'],
  Color: [],
  Matrix3: [],
  Matrix4: [],
};

const numbers = (prefix: string, keys: string): Input[] =>
  keys.split(' ').map((key) => ({ path: `${prefix}.${key}`, accepts: 'NgtNumberInput' }));

const SHADOW_PATHS: Input[] = [
  { path: 'shadow.mapSize', accepts: 'NgtVector2Input' },
  { path: 'shadow.autoUpdate', accepts: 'NgtBooleanInput' },
  { path: 'shadow.needsUpdate', accepts: 'NgtBooleanInput' },
  ...numbers('shadow', 'bias normalBias radius blurSamples intensity'),
  ...numbers('shadow.mapSize', 'x y width height'),
  ...numbers('shadow.camera', 'near far'),
];
const TARGET_PATHS: Input[] = [
  { path: 'target.position', accepts: 'NgtVector3Input' },
  ...numbers('target.position', 'x y z'),
];
const MATERIAL_PATHS: Input[] = [
  { path: 'material.color', accepts: 'NgtColorInput' },
  ...numbers('material', 'opacity'),
  ...['transparent', 'depthTest', 'depthWrite', 'toneMapped'].map((key) => ({
    path: `material.${key}`,
    accepts: 'NgtBooleanInput',
  })),
];
const MAP_PATHS: Input[] = ['map.repeat', 'map.offset'].map((path) => ({ path, accepts: 'NgtVector2Input' }));

/** Common paths into other objects, for three's classes of these names and all below them. */
const FURTHER_PATHS: Record<string, readonly Input[] | undefined> = {
  Mesh: MATERIAL_PATHS,
  Line: MATERIAL_PATHS,
  Points: MATERIAL_PATHS,
  Sprite: MATERIAL_PATHS,
  PointLight: SHADOW_PATHS,
  SpotLight: [...SHADOW_PATHS, ...TARGET_PATHS, ...numbers('shadow', 'focus')],
  DirectionalLight: [
    ...SHADOW_PATHS,
    ...TARGET_PATHS,
    ...numbers('shadow.camera', 'left right top bottom zoom'),
  ],
  MeshBasicMaterial: MAP_PATHS,
  MeshLambertMaterial: MAP_PATHS,
  MeshPhongMaterial: MAP_PATHS,
  MeshStandardMaterial: MAP_PATHS,
};

/** The inputs of a class, apart from those that the directive of the ancestor `base` has. */
export function inputsOf(info: ClassInfo, base: ClassInfo | undefined): Input[] {
  const inherited = new Set(base ? allInputs(base).map(({ path }) => path) : []);
  return allInputs(info).filter(({ path }) => !inherited.has(path));
}

function allInputs(info: ClassInfo): Input[] {
  const lineage = [info, ...info.ancestors];
  const threes = lineage.filter(({ file }) => file.includes('/@types/three/'));
  const isManaged = (name: string): boolean =>
    MANAGED.test(name) && threes.some(({ type }) => type.getProperty(name));
  // A class that redeclares a property as read-only still inherits the directive that sets it.
  const inputs = lineage.flatMap((level) => [
    ...level.checker
      .getPropertiesOfType(level.type)
      .filter(({ name }) => !isManaged(name))
      .flatMap((property) => inputsFor(property, level.checker)),
    ...((level.isThreesOwn && FURTHER_PATHS[level.name]) || []),
  ]);
  return inputs.filter(({ path }, index) => inputs.findIndex((other) => other.path === path) === index);
}

function inputsFor(property: ts.Symbol, checker: ts.TypeChecker): Input[] {
  const { name } = property;
  if (!/^[a-zA-Z]\w*$/.test(name) || RESERVED.test(name) || isHidden(property, checker)) return [];
  if (property.flags & ts.SymbolFlags.Method && !HOOKS.test(name)) return [];
  if (name === 'raycast') return [{ path: name, accepts: 'NgtRaycastInput' }];
  const type = checker.getTypeOfSymbol(property);
  const maths = mathsName(type);
  if (!maths) return isReadonly(property) ? [] : [{ path: name, accepts: primitiveInput(type) }];
  const members = (MATHS[maths] ?? []).map((member) => ({
    path: `${name}.${member}`,
    accepts: member === 'order' ? 'NgtEulerOrderInput' : 'NgtNumberInput',
  }));
  return [{ path: name, accepts: `Ngt${maths}Input` }, ...members];
}

/** Only a property that always holds a vector can take a tuple: one that may be null is assigned. */
function mathsName(type: ts.Type): string | undefined {
  const symbol = type.getSymbol();
  const file = symbol?.declarations?.[0]?.getSourceFile().fileName ?? '';
  return symbol && Object.hasOwn(MATHS, symbol.name) && file.includes('/@types/three/')
    ? symbol.name
    : undefined;
}

function primitiveInput({ flags }: ts.Type): string | undefined {
  if (flags & ts.TypeFlags.Boolean) return 'NgtBooleanInput';
  return flags & ts.TypeFlags.Number ? 'NgtNumberInput' : undefined;
}

function isHidden(property: ts.Symbol, checker: ts.TypeChecker): boolean {
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
  if (property.declarations?.some((declaration) => ts.getCombinedModifierFlags(declaration) & hidden))
    return true;
  return property.getJsDocTags(checker).some(({ name }) => name === 'deprecated');
}

function isReadonly({ flags, declarations = [] }: ts.Symbol): boolean {
  if (flags & ts.SymbolFlags.Accessor) return !(flags & ts.SymbolFlags.SetAccessor);
  return declarations.some(
    (declaration) => ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly,
  );
}
