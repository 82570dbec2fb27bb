/** One production build of an entry file of `contenders/`. */
export interface Build {
  readonly name: string;
  readonly entry: string;
  /** For Angular: the file of `angular/renderers` to build with. */
  readonly renderer?: string;
}

export type Role = 'reference' | 'peer' | 'ours';

export interface Contender {
  readonly name: string;
  readonly role: Role;
  readonly rows: Build;
  /** The spinning cube, and the same drawn by hand in the same framework. */
  readonly cube?: readonly [Build, Build];
}

function angular(entry: string, renderer: string): Build {
  return { name: `${renderer}-${entry}`, entry: `angular/${entry}.ts`, renderer };
}

function vite(entry: string): Build {
  return { name: entry.replace(/\.\w+$/, '').replace('/', '-'), entry };
}

function peer(name: string, extension: string): Contender {
  const [rows, cube, bare] = ['rows', 'cube', 'bare'].map((file) => vite(`${name}/${file}.${extension}`));
  return { name, role: 'peer', rows, cube: [cube, bare] };
}

function onAngular(name: string, role: Role, hasCube: boolean): Contender {
  const cube = hasCube ? ([angular('cube', name), angular('bare', 'floor')] as const) : undefined;
  return { name, role, rows: angular('rows', name), cube };
}

export const CONTENDERS: readonly Contender[] = [
  { name: 'three', role: 'reference', rows: vite('three/rows.ts') },
  { name: 'instanced', role: 'reference', rows: vite('three/instanced.ts') },
  onAngular('floor', 'reference', false),
  onAngular('angular-three', 'peer', true),
  peer('r3f', 'tsx'),
  peer('threlte', 'ts'),
  peer('tres', 'ts'),
  onAngular('ngt3d', 'ours', true),
  onAngular('typed', 'ours', false),
];
