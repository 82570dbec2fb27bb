// What the effects draw is tested in e2e/browser/effects.
import { signal } from '@angular/core';
import { NGT_EFFECTS } from 'ngt3d/effects';
import { NgtTestBed } from 'ngt3d/testing';
import { useFakeServer } from '../extras/spec-support/fake-server';
import { component, render } from '../spec-support/render';

const server = useFakeServer();
const show = (template: string, members = {}) => render(template, members, { imports: [NGT_EFFECTS] });
const inStack = (effects: string, members = {}) => show(`<ngtp-effects>${effects}</ngtp-effects>`, members);

describe('a stack', () => {
  it('adds nothing to the scene, and leaves the drawing alone while no effect is enabled', async () => {
    const { scene, frame, gl } = await inStack('<ngtp-bloom enabled="false" />');
    frame();
    expect([scene.children, gl.render.mock.calls.map(([drawn]) => drawn)]).toEqual([[], [scene]]);
  });

  it('says so if the renderer is of no kind that it knows, and lets that draw the scene', async () => {
    const { frame, gl, takeErrors } = await inStack('<ngtp-bloom />');
    frame();
    expect(takeErrors()).toEqual([expect.stringMatching(/<ngtp-effects> needs .* \[gl\]="webgpu\(\)"/)]);
    expect(gl.render).toHaveBeenCalledTimes(1);
  });

  it('warns of a second one in its scene, but not of one that takes over, or that has another scene', async () => {
    const [warn, on] = [jest.spyOn(console, 'warn').mockImplementation(), signal('b')];
    const { change } = await show(
      `<ngtp-effects [enabled]="on().includes('a')" /><ngtp-effects [enabled]="on().includes('b')" />
      @if (on() === 'c') { <ngtp-effects /> }
      <ngt-portal autoRender><ngtp-effects *portalContent /></ngt-portal>`,
      { on },
    );
    for (const next of ['a', 'c', 'b']) await change(() => on.set(next));
    expect(warn).not.toHaveBeenCalled();
    await change(() => on.set('ab'));
    expect(warn.mock.calls).toEqual([[expect.stringContaining('a second <ngtp-effects>')]]);
  });

  it('stands quietly in a test bed', async () => {
    const template =
      '<ngtp-effects><ngtp-bloom /><ngtp-effect fragment="vec4 effect(vec4 c, vec2 uv) { return c; }" /></ngtp-effects>';
    const { advance, scene, expectNoLeaks } = NgtTestBed.create(
      component('app-look', template, {}, [NGT_EFFECTS]),
    );
    await advance(2);
    expect(scene.children).toEqual([]);
    await expectNoLeaks();
  });
});

describe('an effect', () => {
  it.each([
    ['<ngtp-vignette />', '<ngtp-vignette> does nothing outside <ngtp-effects>'],
    ['<ngtp-effects><ngtp-outline /></ngtp-effects>', '<ngtp-outline> has nothing to outline'],
    [
      '<ngt-group #group /><ngt-portal [container]="group"><ngtp-effects *portalContent /></ngt-portal>',
      '<ngtp-effects> does nothing in a portal',
    ],
  ])('warns if it can do nothing: %s', async (template, warning) => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    await show(template);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(warning)]]);
  });

  it.each([
    ['bloom', 'intensity', -1, 'needs a number from 0 up for intensity, not -1.'],
    ['vignette', 'radius', 2, 'needs a number from 0 to 1 for radius, not 2.'],
    ['color-grade', 'hue', NaN, 'needs a number for hue, not NaN.'],
    ['ambient-occlusion', 'radius', 0, 'needs a number above 0 for radius, not 0.'],
    ['depth-of-field', 'focus', [1, 2], 'needs a distance, a point or an object for focus.'],
    [
      'effect',
      'fragment',
      'void main() {}',
      'needs a fragment with the function vec4 effect(vec4 color, vec2 uv).',
    ],
    ['effect', 'node', () => null, 'needs a fragment or a pass under the WebGL renderer, which runs no TSL.'],
  ])('names a bad input, and takes null for the default: %s %s', async (tag, name, bad, problem) => {
    const value = signal<unknown>(null);
    const { change, takeErrors } = await inStack(`<ngtp-${tag} [${name}]="value()" />`, { value });
    expect(takeErrors()).toEqual([]);
    await change(() => value.set(bad));
    expect(takeErrors()).toEqual([`ngt3d: <ngtp-${tag}> ${problem}`]);
  });
});

describe('a .cube file', () => {
  const rows = '0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 0 1\n1 0 1\n0 1 1\n1 1 1\n';
  const plain = `LUT_3D_SIZE 2\n${rows}`;
  const outcomeOf = async (body: string | Uint8Array | undefined) => {
    server.files['a.cube'] = body;
    const loaded = jest.fn();
    const { change, takeErrors } = await inStack('<ngtp-lut src="a.cube" (loaded)="loaded()" />', { loaded });
    await change();
    return [...takeErrors(), ...loaded.mock.calls.map(() => 'loaded')];
  };

  it.each([
    `TITLE "No. 2"\n# A comment\n\nDOMAIN_MIN 0 0 0\nDOMAIN_MAX 1.0 1e0 +1\nLUT_IN_VIDEO_RANGE\n${plain}`,
    `\ufeff${plain.replaceAll('\n', '\r\n').replaceAll(' ', '\t')}`,
    Buffer.from(`\ufeff${plain}`, 'utf16le'),
  ])('loads in any of its usual forms: %#', async (body) =>
    expect(await outcomeOf(body)).toEqual(['loaded']),
  );

  it.each([
    [undefined, '404'],
    [rows, 'it has no LUT_3D_SIZE'],
    [`LUT_1D_SIZE 8\n${rows}`, 'it has a 1D table'],
    [`LUT_3D_SIZE 1e9\n${rows}`, 'from 2 to 256, not 1000000000'],
    [`LUT_3D_SIZE 3\n${rows}`, 'has 27 colours, and it has 8'],
    [plain.replace('1 0 0', '0,5 0 0'), 'line 3 should have 3 numbers, not "0,5 0 0"'],
    [`LUT_3D_INPUT_RANGE 1 1\n${plain}`, 'its domain ends before it begins'],
  ])('is refused with the cause: %#', async (body, cause) =>
    expect(await outcomeOf(body)).toEqual([expect.stringMatching(new RegExp(`a\\.cube.*${cause}`))]),
  );
});
