import { appWith, generateElement, useInstalledPackages } from '../spec-support/installed-app';
import { newApp } from '../spec-support/workspace';

useInstalledPackages({
  'untyped/package.json': '{ "main": "index.js" }',
  'untyped/index.js': 'export class Thing {}',
});

const FILES = {
  'things.ts': `
    export abstract class Shape {}
    export class Single { private constructor() {} }
    export interface Plan {}
    export const helper = () => 1;
    export class Sphere {}
    export class Clock {}
    export class Menu {}`,
  'broken.ts': 'export class Thing {\n  size = ;\n}',
  'script.ts': 'class Thing {}',
  'menu.ts': `@Component({ selector: 'ngt-menu' }) class Navigation {}`,
  'mine-element.ts': 'export const mine = true;',
};

describe('ng generate ngt3d:element refuses', () => {
  it.each([
    ['Thing', 'absent', {}, 'cannot find the module "absent"'],
    ['Thing', './src/app', {}, 'cannot find the module "./src/app"'],
    ['Thing', 'untyped', {}, '"untyped" has no type declarations'],
    ['Thing', '@/broken', {}, 'syntax error on line 2'],
    ['Thing', '@/script', {}, '"@/script" exports nothing'],
    ['Thing', 'two\nlines', {}, '"two\\nlines" is not the name of a module'],
    ['Thing', '@/things', {}, 'Its classes are: Shape, Single, Sphere, Clock, Menu.'],
    ['orbitControl', 'three/addons/controls/OrbitControls.js', {}, 'Did you mean OrbitControls?'],
    ['Plan', '@/things', {}, 'Plan in "@/things" is only a type'],
    ['helper', '@/things', {}, 'helper in "@/things" is not declared as a class'],
    ['Shape', '@/things', {}, 'Shape in "@/things" is abstract'],
    ['Single', '@/things', {}, 'has no public constructor'],
    ['Sphere', '@/things', {}, 'NGT_ELEMENTS has <ngt-sphere> already'],
    ['Clock', '@/things', {}, "<ngt-clock> is the tag of three's own Clock"],
    ['Menu', '@/things', {}, '/src/app/menu.ts has the selector ngt-menu already'],
    [
      'Menu',
      '@/things',
      { name: 'mine', overwrite: true },
      'mine-element.ts exists already, and is not generated',
    ],
    ['Menu', '@/things', { name: "it's" }, `"it's" cannot be made into a tag`],
    ['Menu', '@/things', { project: 'shop' }, 'no project named "shop"'],
    ['Menu {}', '@/things', {}, '"Menu {}" is not the name of a class'],
  ])('%j from %j with %j', async (className, from, options, cause) => {
    await expect(generateElement(await appWith(FILES), className, from, options)).rejects.toThrow(cause);
  });

  it('a workspace without ngt3d', async () => {
    await expect(generateElement(await newApp(), 'Raycaster', 'three')).rejects.toThrow(
      'Run ng add ngt3d first',
    );
  });
});
