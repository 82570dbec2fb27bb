import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { dialOf, Project } from '../spec-support/project';

/** Public cases, which are not part of the project. */
const CASES = resolve('../shared/data/dial');
const FORMATS = 'projects/ngt3d/dial/spec-support/formats';

(existsSync(CASES) ? it : it.skip)('gives what each public case expects', async () => {
  const cases = readdirSync(CASES).filter((name) => existsSync(join(CASES, name, 'input.ts')));
  expect(cases.length).toBeGreaterThan(0);
  for (const name of cases) {
    const read = (file: string) => readFileSync(join(CASES, name, file), 'utf8');
    const { entries } = await dialOf(read('input.ts'));
    expect({ name, entries }).toMatchObject({ name, entries: JSON.parse(read('expected.json')) });
  }
});

// The panel's tests read the same fixture. If this fails, the format has changed, and needs a new version.
it('writes format 1 as its fixture has it', async () => {
  const project = new Project({ 'rig.ts': readFileSync(`${FORMATS}/schema-1.source.txt`) });
  expect(await project.dial('rig.ts')).toBe(0);
  expect(project.entries()).toEqual(JSON.parse(readFileSync(`${FORMATS}/schema-1.dial`, 'utf8')));
});
