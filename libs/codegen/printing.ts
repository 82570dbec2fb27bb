import { tagOf } from './classes';
import type { Input } from './inputs';

/** The directive of an element, or the abstract base that several share. */
export interface Directive {
  /** The name of the three.js class. */
  readonly className: string;
  /** How the class is written in the generated file, such as `THREE.Mesh`. */
  readonly reference: string;
  /** How the type of its objects is written, where `reference` will not do. */
  readonly instance?: string;
  /** The tag, where it is not that of the class. */
  readonly tag?: string;
  readonly name: string;
  readonly extends: string;
  readonly inputs: readonly Input[];
  /** For a geometry that takes `[args]`: the function that registers it. */
  readonly registerArgs?: 'registerGeometry' | 'registerThreeGeometry';
  /** Events of the class's own. */
  readonly events?: readonly string[];
  /** How the type of an event is written, where `NgtObjectEvent` will not do. */
  readonly eventType?: (event: string) => string;
}

export function printBase({ className, name, extends: base, inputs }: Directive): string {
  return [
    `/** The inputs of a \`${className}\`, for the directives of that class and its subclasses. */`,
    '@Directive()',
    `export abstract class ${name}<T> extends ${base}<T> ${printBody(inputs.map((input) => printInput(input, 'T')))}`,
  ].join('\n');
}

export function printElement({
  className,
  reference,
  instance = reference,
  tag = tagOf(className),
  name,
  extends: base,
  inputs,
  registerArgs,
  events = [],
  eventType = (event) => `NgtObjectEvent<${instance}, '${event}'>`,
}: Directive): string {
  const taken = new Set(inputs.map(({ path }) => inputMember(path)));
  const members = [
    `static readonly three = /* @__PURE__ */ ${registerArgs ?? 'register'}('${tag}', ${reference});`,
    ...(registerArgs ? [printArgs(reference)] : []),
    ...inputs.map((input) => printInput(input, instance)),
    ...events.map((event) => printOutput(event, claim(outputMember(event), taken), eventType(event))),
  ];
  return [
    `/** \`<${tag}>\`, an element for \`${className}\`. */`,
    `@Directive({ selector: '${tag}' })`,
    `export class ${name} extends ${base}<${instance}> ${printBody(members)}`,
  ].join('\n');
}

/** Gives the template variables of these elements their types. */
export function printTagTypes(directives: readonly Directive[]): string {
  const entries = directives.map(
    ({ className, reference, instance = reference, tag = tagOf(className) }) =>
      `    '${tag}': NgtElement<${instance}>;`,
  );
  return ['declare global {', '  interface HTMLElementTagNameMap {', ...entries, '  }', '}'].join('\n');
}

/** An import of those of `names` that `code` mentions, or nothing. A name may begin with `type `. */
export function printImport(names: readonly string[], module: string, code: string): string[] {
  const used = names.filter((name) => new RegExp(`\\b${name.replace('type ', '')}\\b`).test(code));
  return used.length > 0 ? [`import { ${used.join(', ')} } from '${module}';`] : [];
}

export const ANGULAR_NAMES = ['Directive', 'Input', 'Output', 'type OutputRef'];

/** What printed code may mention for `[args]`. */
export const ARGS_NAMES = ['type NgtArgsInput', 'registerGeometry', 'registerThreeGeometry', 'writeArgs'];

/** The types of `ngt3d/elements` that printed code may mention. */
export const INPUT_TYPES = [
  'Boolean',
  'Color',
  'Euler',
  'EulerOrder',
  '',
  'Layers',
  'Matrix3',
  'Matrix4',
  'Number',
  'Quaternion',
  'Raycast',
  'Vector2',
  'Vector3',
  'Vector4',
].map((kind) => `type Ngt${kind}Input`);

/** The name of the setter for a property or a dotted path. */
export function inputMember(path: string): string {
  return path.replaceAll('.', '_');
}

/** The name of the getter for an event: `dragging-changed` gives `draggingChangedEvent`. */
export function outputMember(event: string): string {
  return `${event.replace(/\W+(.?)/g, (_, initial: string) => initial.toUpperCase())}Event`;
}

/** Adds `name` to those that are taken, with a number if it is among them already. */
function claim(name: string, taken: Set<string>): string {
  let free = name;
  for (let suffix = 2; taken.has(free); suffix++) free = `${name}${suffix}`;
  taken.add(free);
  return free;
}

function printBody(members: readonly string[]): string {
  return members.length > 0 ? `{\n${members.map((member) => `  ${member}\n`).join('')}}` : '{}';
}

function printInput({ path, accepts }: Input, object: string): string {
  const alias = path.includes('.') ? `'${path}'` : '';
  const type = accepts ?? `NgtInput<${object}, '${path}'>`;
  return `@Input(${alias}) set ${inputMember(path)}(value: ${type}) { this.writeInput('${path}', value); }`;
}

function printArgs(reference: string): string {
  return `@Input() set args(value: NgtArgsInput<typeof ${reference}>) { writeArgs(this.elementObject, value); }`;
}

function printOutput(event: string, member: string, type: string): string {
  return `@Output('${event}') get ${member}(): OutputRef<${type}> { return this.inertOutput(); }`;
}
