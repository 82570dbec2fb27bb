import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { aliasedApp, appWith, generateElement, useInstalledPackages } from '../spec-support/installed-app';
import { change, changedFiles, generate, runner } from '../spec-support/workspace';

const ORBIT = 'three/addons/controls/OrbitControls.js';
const STAR = `import { Mesh } from 'three';\nexport class Star extends Mesh { points = 5; }`;

const { folder, startIn, compile } = useInstalledPackages({
  'gauges/package.json': '{ "types": "gauge.d.ts" }',
  'gauges/gauge.d.ts': 'declare class Gauge { level: number }\nexport = Gauge;',
});

const SHAPES = `
import { BoxGeometry, Color, EventDispatcher, Group, Mesh, MeshStandardMaterial, type Object3DEventMap } from 'three';
export class Door extends Mesh<BoxGeometry, MeshStandardMaterial, Object3DEventMap & { 'swung-open': { angle: number } }> {
  isOpen = false;
  hinge: 'left' | 'right' = 'left';
  readonly tint = new Color();
  readonly serial = 1;
  private secret = 1;
}
export class Slab extends BoxGeometry { constructor(side: number) { super(side, 0.1, side); } }
export class Safe extends BoxGeometry { #code = 1; }
export class Rust extends MeshStandardMaterial { age = 0; }
export class Shelf<Item extends { weight: number }> extends Group { items: Item[] = []; }
export class Input extends EventDispatcher<{ 'key-up': object; keyUp: { code: string } }> { keyUpEvent = 0; }
class Emitter<Events> {
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void) {}
}
export class Radio<Band> extends Emitter<{ tuned: { hertz: number }; lost: { reason: string } }> { band?: Band; }
const glowing = <T extends new (...args: any[]) => object>(Base: T) => class extends Base { glow = 1; };
export class Lamp extends glowing(Mesh) {}
export default class { size = 1; }`;

const ELEMENTS = [
  ['OrbitControls', ORBIT],
  ['Gauge', 'gauges'],
  ['Door', './src/app/shapes.ts'],
  ['Slab', '@/shapes'],
  ['Safe', '@/shapes'],
  ['Rust', 'src/app/shapes'],
  ['Shelf', '@/shapes'],
  ['Input', '@/shapes'],
  ['Radio', '@/shapes'],
  ['Lamp', '@/shapes'],
  ['Nameless', '@/shapes'],
  ['Hat', "./src/app/Zoë's $& hats.ts"],
];

const RIGHT = [
  '<ngt-orbit-controls #orbit enableDamping [target]="[0, 1, 0]" (start)="orbit.update()" (change)="$event.target.reset()" />',
  '<ngt-gauge level="3" />',
  '<ngt-door isOpen hinge="right" tint="red" [position.x]="1" (click)="$event.point.x" (swung-open)="$event.angle.toFixed()" />',
  '<ngt-slab [args]="[2]" /> <ngt-safe name="x" />',
  '<ngt-rust [age]="3" [roughness]="1" attach="material" />',
  '<ngt-shelf #shelf [items]="[{ weight: 2 }]" [renderOrder]="shelf.items[0].weight" />',
  '<ngt-input [keyUpEvent]="1" (key-up)="$event.type" (keyUp)="$event.code" />',
  '<ngt-radio (tuned)="$event.hertz.toFixed()" (lost)="$event.reason.trim()" />',
  '<ngt-lamp [glow]="2" (click)="$event.point.x" />',
  '<ngt-nameless [size]="2" /> <ngt-hat [brim]="2" />',
];

const WRONG = [
  ['<ngt-orbit-controls [minDistanse]="1" />', "Can't bind to 'minDistanse'"],
  ['<ngt-orbit-controls [enablePan]="3" />', 'is not assignable'],
  ['<ngt-slab [args]="[2, 2]" />', 'is not assignable'],
  ['<ngt-safe [args]="[2]" />', "Can't bind to 'args'"],
  ['<ngt-door hinge="top" />', 'is not assignable'],
  ['<ngt-door [serial]="2" />', "Can't bind to 'serial'"],
  ['<ngt-door [secret]="2" />', "Can't bind to 'secret'"],
  ['<ngt-door (swung-open)="$event.angel" />', "'angel' does not exist"],
  ['<ngt-door (swung-shut)="1" />', 'No overload matches'],
  ['<ngt-door #door [name]="door.knob" />', "'knob' does not exist"],
  ['<ngt-radio (tuned)="$event.reason" />', "'reason' does not exist"],
  ['<ngt-shelf [items]="[1]" />', 'is not assignable'],
];

describe('ng generate ngt3d:element', () => {
  it('makes directives under which right templates compile, and wrong ones do not', async () => {
    let app = await appWith({
      'shapes.ts': SHAPES,
      "Zoë's $& hats.ts": 'export default class Hat { brim = 1; }',
    });
    for (const [name, from] of ELEMENTS) app = await generateElement(app, name, from);
    const files = app.files.filter((path) => path.endsWith('-element.ts'));
    const directives = files.map((path) => /export class (\w+)/.exec(app.readText(path))![1]);
    const imports = files.map(
      (path, index) => `import { ${directives[index]} } from '.${path.slice('/src/app'.length, -3)}';`,
    );
    const head = `import { Component } from '@angular/core'; ${imports.join(' ')} @Component({ imports: [${directives}], template: \``;
    const lines = [head, ...WRONG.map(([template]) => template), ...RIGHT, '`}) export class Scene {}'];
    app.create('/src/app/scene.ts', lines.join('\n'));

    expect(compile(app).sort()).toEqual(
      WRONG.map(([, message], index) => `scene.ts:${index + 2} .*${message}`)
        .sort()
        .map((pattern) => expect.stringMatching(pattern)),
    );
  }, 240_000);

  it("extends the nearest base, and adds only what is the class's own", async () => {
    const app = await appWith({ 'star.ts': STAR });
    const result = await generateElement(app, 'Star', '@/star');
    expect(changedFiles(app, result)).toEqual(['/src/app/star-element.ts']);
    const code = result.readText('/src/app/star-element.ts');
    expect(code).toMatch(/^\/\/ Generated by `ng generate ngt3d:element Star --from @\/star`/);
    expect(code).toContain('class NgtStarElement extends NgtMeshBase<Star>');
    expect(code.match(/@(In|Out)put.*?et \w+/g)).toEqual(['@Input() set points']);
  });

  it('puts the file in the folder of --path and of the name, and imports from there', async () => {
    const options = { path: 'src/app/sky', name: 'ngt-north-star' };
    const result = await generateElement(
      await appWith({ 'star.ts': STAR }),
      'far/Star',
      `${folder}/src/app/star.ts`,
      options,
    );
    const code = result.readText('/src/app/sky/far/north-star-element.ts');
    expect(code).toContain('Star --from ./src/app/star --name NorthStar`');
    expect(code).toContain(`import { Star } from '../../star';`);
    expect(code).toContain(`selector: 'ngt-north-star'`);
  });

  it('looks for a file in the folder that it is run in', async () => {
    const app = await appWith({ 'sky/star.ts': STAR });
    startIn('src/app/sky');
    const result = await generateElement(app, 'Star', '.\\star', { path: 'src/app/sky' });
    expect(result.readText('/src/app/sky/star-element.ts')).toContain(`from './star';`);
  });

  it('writes into the library that --project names', async () => {
    const workspace = await generate('library', { name: 'kit', skipTsConfig: true }, await appWith());
    const result = await generateElement(workspace, 'Gauge', 'gauges', { project: 'kit' });
    expect(changedFiles(workspace, result)).toEqual(['/projects/kit/src/lib/gauge-element.ts']);
    await expect(generateElement(workspace, 'Gauge', 'gauges')).rejects.toThrow('--project: demo, kit.');
  });

  it('follows a class that has changed, with --overwrite', async () => {
    const app = await generateElement(await appWith({ 'star.ts': STAR }), 'Star', '@/star');
    change(app, '/src/app/star.ts', (text) => text.replace('points', 'rays'));
    await expect(generateElement(app, 'Star', '@/star')).rejects.toThrow(/exists already.\n.*--overwrite/);
    const result = await generateElement(app, 'Star', '@/star', { overwrite: true });
    expect(result.readText('/src/app/star-element.ts')).toContain('set rays(');
  });

  it('reads UTF-16, and writes the line endings of the workspace', async () => {
    const app = await appWith({ 'star.ts': Buffer.from(`\uFEFF${STAR}`, 'utf16le') });
    change(app, '/angular.json', (text) => text.replaceAll('\n', '\r\n'));
    const code = (await generateElement(app, 'Star', '@/star')).readText('/src/app/star-element.ts');
    expect(code).toContain('set points(');
    expect(code).not.toMatch(/[^\r]\n/);
  });

  it('leaves out, with a warning, the events that a template cannot hear', async () => {
    const bell = `import { EventDispatcher } from 'three';
      export class Bell extends EventDispatcher<{ ring: object; click: object; "it's:loud": object }> {}`;
    const warnings: string[] = [];
    const listening = runner.logger.subscribe(
      ({ level, message }) => level === 'warn' && warnings.push(message),
    );
    const result = await generateElement(await appWith({ 'bell.ts': bell }), 'Bell', '@/bell');
    listening.unsubscribe();
    expect(result.readText('/src/app/bell-element.ts').match(/@Output\S*/g)).toEqual([`@Output('ring')`]);
    expect(warnings).toEqual([expect.stringContaining('"click"'), expect.stringContaining(`"it's:loud"`)]);
  });

  it('imports ngt3d by the name that it is installed under', async () => {
    const result = await generateElement(await aliasedApp({ 'star.ts': STAR }), 'Star', '@/star');
    const code = result.readText('/src/app/star-element.ts');
    expect(code.match(/(?<=from ')(ngt3d|angular-three)[^']*/g)).toEqual([
      'angular-three',
      'angular-three/elements',
    ]);
    expect(code).toContain('extends NgtMeshBase<Star>');
  });

  it("gives the starter's controls, which `npm run generate:starter` brings up to date", async () => {
    const file = 'apps/gallery/src/examples/starter/starter-controls-element.ts';
    const result = await generateElement(await appWith(), 'OrbitControls', ORBIT, {
      name: 'StarterControls',
    });
    const input = result.readText('/src/app/starter-controls-element.ts');
    const formatted = execSync(`npx --no -- prettier --stdin-filepath ${file}`, { input, encoding: 'utf8' });
    expect(readFileSync(file, 'utf8')).toBe(formatted);
  });
});
