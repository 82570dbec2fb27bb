import { rmSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import ts from 'typescript';
import { byName, COMPILER_OPTIONS, dialOf, Project } from '../spec-support/project';

const LAMP = `/** A lämp. */
export interface Lamp {
  /**
   * @dial light @dial-label Größe
   * @dial-icon sun-dim
   * @dial-oops
   */
  size: [
    // @dial-max 3
    number,
    number,
  ];
}
`;
const typeWith = (tags: string) => `export interface A { /** ${tags} */ a: number }`;

it('prints help and the version, and refuses a command line that makes no sense', async () => {
  const project = new Project();
  for (const args of [[], ['-h'], ['dial', '--help']]) {
    expect(await project.run(args)).toBe(0);
    expect(project.out[0]).toContain('Usage: ngt3d dial [options] <files...>');
  }
  for (const args of [['-v'], ['dial', '--version']]) {
    expect([await project.run(args), project.out]).toEqual([0, ['1.2.3']]);
  }
  const refusals = {
    dail: 'no command "dail"',
    dial: 'at least one',
    'dial --wat a.ts': '--wat',
    'dial --watch --check a.ts': 'cannot be used together',
  };
  for (const [line, cause] of Object.entries(refusals)) {
    expect([await project.run(line.split(' ')), project.errors]).toEqual([
      2,
      [expect.stringContaining(cause)],
    ]);
  }
});

it('leaves out what --ignore names, at any depth', async () => {
  const { fields } = await dialOf(
    'export interface A { /** @dial */ id: number; key: string; _a: number; onTap: number; idea: { id: number; b: number } }',
    {},
    '-i id,_* --ignore on*p -i key',
  );
  expect(Object.keys(fields)).toEqual(['idea']);
  expect(Object.keys(byName(fields['idea'].typeDefinition))).toEqual(['b']);
});

it('gives the same result and warnings for a BOM, CRLF and UTF-16, in sources, imports and tsconfig', async () => {
  const windows = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const encodings = [
    (text: string) => Buffer.from(text),
    (text: string) => Buffer.from(windows(text)),
    (text: string) => Buffer.from(windows(text), 'utf16le'),
    (text: string) => Buffer.from(windows(text), 'utf16le').swap16(),
  ];
  const results = [];
  for (const encode of encodings) {
    const project = new Project({
      'tsconfig.json': encode(
        JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, paths: { lamp: ['./lamp.ts'] } } }),
      ),
      'lamp.ts': encode(LAMP),
      'room.ts': encode(`/** Two\n * lines. */\nexport type Room = import('lamp').Lamp;`),
    });
    results.push([await project.dial('room.ts'), project.read('out/schema.dial'), project.errors]);
  }
  expect(results[0]).toEqual([0, expect.stringContaining('Größe'), [expect.stringContaining('lamp.ts:6:')]]);
  expect(results).toEqual(encodings.map(() => results[0]));
});

it('fails with file and line, even under --quiet, and leaves the earlier output', async () => {
  const project = new Project({
    'good.ts': typeWith('@dial'),
    'broken.ts': 'export interface B {\n  a: number;\n  b: [;\n}',
    'importer.ts': `export type { B } from './broken';`,
    'latin.ts': Buffer.from(LAMP, 'latin1'),
    'notes.md': 'Hello',
    'bad.json': '{\n"compilerOptions": {',
  });
  await project.dial('--ts good.ts');
  const before = [project.read('out/schema.dial'), project.read('out/schema.ts')];
  project.write('good.ts', typeWith('@dial changed'));
  const failures = {
    'broken.ts': /^broken.ts:3: error: /,
    'importer.ts': /^broken.ts:3: error: /,
    'latin.ts': /^latin.ts:1: error: .* Save the file as UTF-8/,
    'absent.ts': /^absent.ts: error: .* no such file/,
    'notes.md': /^notes.md: error: It is not a TypeScript file/,
    '*.tsx': /No TypeScript file matches/,
    '-p bad.json': /^bad.json:2: error: /,
  };
  for (const [args, message] of Object.entries(failures)) {
    expect([await project.dial(`--quiet --ts good.ts ${args}`), project.errors]).toEqual([
      1,
      [expect.stringMatching(message)],
    ]);
  }
  expect(project.list('out').map((name) => project.read(`out/${name}`))).toEqual(before);
});

it('never runs its input, and says nothing under --quiet', async () => {
  const project = new Project();
  const marker = JSON.stringify(project.path('out/ran'));
  project.write('a.ts', `require('fs').writeFileSync(${marker}, ''); throw new Error();\n${LAMP}`);
  expect([await project.dial('--quiet a.ts'), project.out, project.errors]).toEqual([0, [], []]);
  expect(project.list('out')).toEqual(['schema.dial']);
});

it('writes its steps under --verbose, and --remove deletes its own files alone', async () => {
  const project = new Project({ 'lamp.ts': LAMP, 'out/mine.json': '{}', 'out/debug/mine-raw.json': '{}' });
  await project.dial('--verbose --ts lamp.ts');
  expect(project.out).toEqual(['lamp.ts: Lamp', 'Wrote 1 entry to out/schema.dial.']);
  expect(project.list('out/debug')).toEqual([
    'lamp-combined.json',
    'lamp-raw.json',
    'lamp-schemas.json',
    'mine-raw.json',
  ]);
  expect(await project.dial('--remove')).toBe(0);
  expect(project.list('out')).toEqual(['debug', 'debug/mine-raw.json', 'mine.json']);
});

it("neither overwrites nor removes a user's own schema.ts", async () => {
  const project = new Project({ 'lamp.ts': LAMP, 'out/schema.ts': 'export const mine = 1;' });
  expect(await project.dial('--quiet --ts lamp.ts')).toBe(1);
  expect(project.errors).toEqual([
    expect.stringContaining('out/schema.ts: error: This command did not write it.'),
  ]);
  await project.dial('--remove');
  expect([project.list('out'), project.read('out/schema.ts')]).toEqual([
    ['schema.ts'],
    'export const mine = 1;',
  ]);
});

it('--check fails while the output is missing or stale, and writes nothing', async () => {
  const project = new Project({ 'a.ts': typeWith('@dial-min 1') });
  expect([await project.dial('--check a.ts'), project.list('out')]).toEqual([1, []]);
  await project.dial('a.ts');
  const written = statSync(project.path('out/schema.dial')).mtimeMs;
  await project.dial('a.ts');
  expect(statSync(project.path('out/schema.dial')).mtimeMs).toBe(written);
  project.write('out/schema.dial', project.read('out/schema.dial').replaceAll('\n', '\r\n'));
  expect(await project.dial('--check a.ts')).toBe(0);
  expect([await project.dial('--check --ts a.ts'), project.errors]).toEqual([
    1,
    [expect.stringContaining('out/schema.ts: error')],
  ]);

  project.write('a.ts', typeWith('@dial-min 2'));
  expect([await project.dial('--check a.ts'), project.errors]).toEqual([
    1,
    [expect.stringContaining('out of date')],
  ]);
  expect(project.entries()[0].schemas[0].min).toBe(1);
});

it('--ts writes a module with the same entries and only the named icons, in which text stays text', async () => {
  const label = '`${boom()}` </script> "\\';
  const project = new Project({
    'lamp.ts': LAMP,
    'more.ts': `export interface Lamp { /** @dial-icon Nonesuch @dial-label ${JSON.stringify(label)} */ __proto__: number }
      export interface HUDPanel { /** @dial-value {"__proto__": 1} */ inner: { /** @dial-icon Moon */ a: number } }`,
  });
  await project.dial('--ts lamp.ts more.ts');
  expect(project.errors).toContain('out/schema.ts: warning: Lucide has no icon "Nonesuch".');
  const exported: any = {};
  const code = ts.transpile(project.read('out/schema.ts'), {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
  });
  new Function('exports', 'require', code)(exported, require);
  const { dialIcons, lampDial, lampDial2, hudPanelDial } = exported;
  expect(dialIcons).toEqual({ Moon: expect.any(Array), SunDim: expect.any(Array) });
  expect(JSON.stringify([lampDial, lampDial2, hudPanelDial])).toBe(JSON.stringify(project.entries()));
  expect(lampDial2.schemas[0].label).toBe(label);
});

it('--watch follows imports, outlives errors, and finds new files for a pattern', async () => {
  const project = new Project({
    'src/b.ts': `import type { A } from '../a'; export interface B extends A {}`,
    'a.ts': typeWith('@dial-min 1'),
  });
  const until = async (holds: () => unknown) => {
    for (const deadline = Date.now() + 20_000; !holds(); await setTimeout(20))
      expect(Date.now()).toBeLessThan(deadline);
  };
  const min = () => project.entries()[0].schemas[0].min;
  const stop = new AbortController();
  const status = project.dial('--watch src/*.ts', stop.signal);
  try {
    await until(() => project.out.includes('Watching for changes.'));
    project.write('a.ts', typeWith('@dial-min 2'));
    await until(() => min() === 2);

    project.write('a.ts', 'export interface A {');
    await until(() => project.errors.some((line) => line.startsWith('a.ts:1: error')));
    expect(min()).toBe(2);
    project.write('a.ts', typeWith('@dial-min 3'));
    await until(() => min() === 3);

    project.write('src/c.ts', LAMP);
    await until(() => project.entries().length === 2);
    rmSync(project.path('src/c.ts'));
    await until(() => project.entries().length === 1);
  } finally {
    stop.abort();
  }
  expect(await status).toBe(0);
});
