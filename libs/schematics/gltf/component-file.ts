import { type ComponentNames, quoted } from './names';
import { allParts, type Outline, type Part } from './outline';

/** How the first line of the file begins. */
export const WRITTEN_MARK = '// Written by `ng generate ngt3d:gltf`';

const WIDTH = 100;

interface Settings extends ComponentNames {
  url: string;
  shadows: boolean;
  /** The name that ngt3d is installed under. */
  library: string;
}

/**
 * The text of a model's component. A name from the model never enters the template: there it is a key of
 * letters and digits, and the object gets its name at run time.
 */
export function printComponent(
  { roots, clips }: Outline,
  { className, tag, url, shadows, library }: Settings,
): string {
  const parts = allParts(roots);
  const animated = clips.length > 0;
  const when = (condition: boolean, ...lines: string[]): string[] => (condition ? lines : []);
  const angular = [
    'ChangeDetectionStrategy',
    'Component',
    ...when(animated, 'type ElementRef'),
    'input',
    ...when(animated, 'viewChild'),
  ];
  const extras = [...when(animated, 'injectAnimations'), 'injectModelParts', 'injectNgtsGLTFLoader'];
  return [
    `${WRITTEN_MARK}. It is yours to change.`,
    `import { ${angular.join(', ')} } from '@angular/core';`,
    `import type { NgtEuler, NgtVector3 } from '${library}';`,
    `import { NGT_ELEMENTS } from '${library}/elements';`,
    `import { ${extras.join(', ')} } from '${library}/extras';`,
    `import type * as THREE from 'three';`,
    '',
    ...when(animated, `export type ${className}Clip = ${clips.map(quoted).join(' | ')};`, ''),
    `export interface ${className}Parts {`,
    ...parts.map(({ key, type }) => `  ${key}: THREE.${type};`),
    '}',
    '',
    '/** Where each part is in the file. */',
    'const NODES = {',
    ...parts.map(({ key, address }) => `  ${key}: ${printAddress(address)},`),
    '} as const;',
    '',
    '@Component({',
    `  selector: ${quoted(tag)},`,
    '  imports: [NGT_ELEMENTS],',
    '  template: `',
    '    <ngt-group [position]="position()" [rotation]="rotation()" [scale]="scale()">',
    '      @if (parts(); as parts) {',
    `        <ngt-group${animated ? ' #scene' : ''}>`,
    ...printElements(roots, shadows, ' '.repeat(10)),
    '        </ngt-group>',
    '      }',
    '      <ng-content />',
    '    </ngt-group>',
    '  `,',
    '  changeDetection: ChangeDetectionStrategy.OnPush,',
    '})',
    `export class ${className} {`,
    `  readonly src = input(${quoted(url)});`,
    '  readonly position = input<NgtVector3>();',
    '  readonly rotation = input<NgtEuler>();',
    '  readonly scale = input<NgtVector3>();',
    ...when(animated, `  readonly clip = input<${className}Clip | null>();`, '  readonly speed = input(1);'),
    '',
    '  private readonly model = injectNgtsGLTFLoader(this.src);',
    `  protected readonly parts = injectModelParts<${className}Parts>(this.model, NODES);`,
    ...when(
      animated,
      `  private readonly scene = viewChild<ElementRef<THREE.Group>>('scene');`,
      `  readonly animations = injectAnimations<${className}Clip>(this.model, {`,
      '    root: this.scene,',
      '    clip: this.clip,',
      '    speed: this.speed,',
      '  });',
    ),
    '}',
    '',
  ].join('\n');
}

/** The lines of the template for these parts. They read from a variable `parts`. */
export function printElements(parts: readonly Part[], shadows: boolean, indent: string): string[] {
  return parts.flatMap((part) => {
    const { tag, children } = part;
    const attributes = attributesOf(part, shadows);
    const end = children.length > 0 ? '>' : '/>';
    const line = `${indent}<ngt-${tag} ${attributes.join(' ')}${end === '>' ? '' : ' '}${end}`;
    const opening =
      line.length <= WIDTH || attributes.length === 1
        ? [line]
        : [`${indent}<ngt-${tag}`, ...attributes.map((attribute) => `${indent}  ${attribute}`), indent + end];
    if (children.length === 0) return opening;
    return [...opening, ...printElements(children, shadows, `${indent}  `), `${indent}</ngt-${tag}>`];
  });
}

function attributesOf({ key, tag, bound, numbers }: Part, shadows: boolean): string[] {
  if (tag === 'primitive') return [`*args="[parts.${key}]"`];
  return [
    ...bound.map((property) => `[${property}]="parts.${key}.${property}"`),
    ...Object.entries(numbers).map(([property, value]) => `[${property}]="[${value.join(', ')}]"`),
    ...(shadows && tag.endsWith('mesh') ? ['castShadow', 'receiveShadow'] : []),
  ];
}

function printAddress(address: Part['address']): string {
  if (Array.isArray(address)) return `[${address.map(printAddress).join(', ')}]`;
  return typeof address === 'string' ? quoted(address) : String(address);
}
