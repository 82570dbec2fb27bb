import { tagOf } from './classes';
import type { Input } from './inputs';

/** The directive of an element, or the abstract base that several share. */
export interface Directive {
  /** The name of the three.js class. */
  readonly className: string;
  /** How the class is written in the generated file, such as `THREE.Mesh`. */
  readonly reference: string;
  readonly name: string;
  readonly extends: string;
  readonly inputs: readonly Input[];
  /** Events of the class's own. */
  readonly events?: readonly string[];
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
  name,
  extends: base,
  inputs,
  events = [],
}: Directive): string {
  const tag = tagOf(className);
  const members = [
    `static readonly three = /* @__PURE__ */ register('${tag}', ${reference});`,
    ...inputs.map((input) => printInput(input, reference)),
    ...events.map((event) => printOutput(event, reference)),
  ];
  return [
    `/** \`<${tag}>\`, an element for \`${className}\`. */`,
    `@Directive({ selector: '${tag}' })`,
    `export class ${name} extends ${base}<${reference}> ${printBody(members)}`,
  ].join('\n');
}

/** Gives the template variables of these elements their types. */
export function printTagTypes(directives: readonly Directive[]): string {
  const entries = directives.map(
    ({ className, reference }) => `    '${tagOf(className)}': NgtElement<${reference}>;`,
  );
  return ['declare global {', '  interface HTMLElementTagNameMap {', ...entries, '  }', '}'].join('\n');
}

/** An import of those of `names` that `code` mentions, or nothing. A name may begin with `type `. */
export function printImport(names: readonly string[], module: string, code: string): string[] {
  const used = names.filter((name) => new RegExp(`\\b${name.replace('type ', '')}\\b`).test(code));
  return used.length > 0 ? [`import { ${used.join(', ')} } from '${module}';`] : [];
}

export const ANGULAR_NAMES = ['Directive', 'Input', 'Output', 'type OutputRef'];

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

function printBody(members: readonly string[]): string {
  return members.length > 0 ? `{\n${members.map((member) => `  ${member}\n`).join('')}}` : '{}';
}

function printInput({ path, accepts }: Input, object: string): string {
  const alias = path.includes('.') ? `'${path}'` : '';
  const type = accepts ?? `NgtInput<${object}, '${path}'>`;
  return `@Input(${alias}) set ${path.replaceAll('.', '_')}(value: ${type}) { this.writeInput('${path}', value); }`;
}

function printOutput(event: string, object: string): string {
  const member = `${event.replace(/\W+(.?)/g, (_, initial: string) => initial.toUpperCase())}Event`;
  return `@Output('${event}') get ${member}(): OutputRef<NgtObjectEvent<${object}, '${event}'>> { return this.inertOutput(); }`;
}
