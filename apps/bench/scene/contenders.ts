import { angularBuild, type Build, viteBuild } from '../runner/workspace';

export type Role = 'reference' | 'peer' | 'ours';

export interface Contender {
  readonly name: string;
  readonly role: Role;
  readonly rows: Build;
  /** The spinning cube, and the same drawn by hand in the same framework. */
  readonly cube?: readonly [Build, Build];
}

function angular(entry: string, renderer: string): Build {
  return { ...angularBuild(`angular/${entry}.ts`), name: `${renderer}-${entry}`, renderer };
}

function peer(name: string, extension: string): Contender {
  const [rows, cube, bare] = ['rows', 'cube', 'bare'].map((file) =>
    viteBuild(`${name}/${file}.${extension}`),
  );
  return { name, role: 'peer', rows, cube: [cube, bare] };
}

function onAngular(name: string, role: Role, cubeEntry?: string): Contender {
  const cube = cubeEntry ? ([angular(cubeEntry, name), angular('bare', 'floor')] as const) : undefined;
  return { name, role, rows: angular('rows', name), cube };
}

export const CONTENDERS: readonly Contender[] = [
  { name: 'three', role: 'reference', rows: viteBuild('three/rows.ts') },
  { name: 'instanced', role: 'reference', rows: viteBuild('three/instanced.ts') },
  onAngular('floor', 'reference'),
  onAngular('angular-three', 'peer', 'cube'),
  peer('r3f', 'tsx'),
  peer('threlte', 'ts'),
  peer('tres', 'ts'),
  onAngular('ngt3d', 'ours', 'cube'),
  onAngular('typed', 'ours', 'typed-cube'),
];
