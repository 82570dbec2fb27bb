import { signal } from '@angular/core';
import { injectBeforeRender } from 'ngt3d';
import { drawingOf, type NgtDrawHook } from 'ngt3d/kit';
import { render } from '../../spec-support/render';

let calls: string[];
beforeEach(() => void (calls = []));

const noting =
  (name: string): NgtDrawHook =>
  (draw) => {
    calls.push(`<${name}>`);
    draw();
    calls.push(`</${name}>`);
  };

async function show(template = '', members = {}) {
  const shown = await render(template, members);
  const plain = shown.gl.render.mockImplementation(
    (scene) => void calls.push(scene === shown.scene ? 'main' : 'other'),
  );
  return { ...shown, plain, drawing: drawingOf(shown.store), take: () => calls.splice(0).join(' ') };
}

describe('draw hooks', () => {
  it('nest by step and then by age, and leave the renderer as it was', async () => {
    const { drawing, frame, take, gl, plain } = await show();
    const stops = (['render', 'scene', 'picture'] as const).map((step) => drawing.around(step, noting(step)));
    stops.push(drawing.around('scene', noting('inner')));
    frame();
    expect(take()).toBe('<picture> <scene> <inner> <render> main </render> </inner> </scene> </picture>');
    stops.forEach((stop) => stop());
    frame();
    expect([take(), gl.render === plain]).toEqual(['main', true]);
  });

  it('may draw the scene in their own way, also under a portal that draws itself', async () => {
    const { drawing, frame, take } = await show(
      '<ngt-portal autoRender><ngt-group *portalContent /></ngt-portal>',
    );
    drawing.around('scene', () => calls.push('effects'));
    drawing.around('picture', noting('picture'));
    frame();
    expect(take()).toBe('<picture> effects other </picture>');
  });

  it("see a render that the app's own code makes, and stay out of the way under a later wrapper", async () => {
    const { drawing, take, store, scene } = await show();
    const { gl, camera } = store.snapshot;
    const stop = drawing.around('render', noting('render'));
    const wrapped = gl.render;
    gl.render = (...parameters) => (calls.push('theirs'), wrapped(...parameters));
    gl.render(scene, camera);
    stop();
    gl.render(scene, camera);
    expect(take()).toBe('theirs <render> main </render> theirs main');
  });

  it('are passed over when they throw, and reported once', async () => {
    const { drawing, frame, take, takeErrors } = await show();
    drawing.around('scene', () => {
      throw new Error('no effects');
    });
    frame();
    frame();
    expect([take(), takeErrors()]).toEqual(['main main', ['no effects']]);
  });

  it('are not called while the context is lost', async () => {
    const { drawing, frame, take, store } = await show();
    for (const step of ['picture', 'scene', 'render'] as const) drawing.around(step, noting(step));
    store.update({ contextLost: true });
    frame();
    expect(take()).toBe('');
  });

  it('refuse an unknown step', async () => {
    const { drawing } = await show();
    expect(() => drawing.around('frame' as never, noting(''))).toThrow(
      'one of picture, scene, render, not "frame"',
    );
  });
});

describe('redraw', () => {
  it('draws at once, by whoever does the drawing, and moves nothing on', async () => {
    const priority = signal(0);
    const { drawing, take, change } = await show('', () => {
      injectBeforeRender(({ delta }) => calls.push(`callback ${delta}`), { priority });
    });
    drawing.around('picture', (draw) => (draw(), drawing.redraw()));
    drawing.redraw();
    expect(take()).toBe('main');
    await change(() => priority.set(1));
    drawing.redraw();
    expect(take()).toBe('callback 0');
  });
});
