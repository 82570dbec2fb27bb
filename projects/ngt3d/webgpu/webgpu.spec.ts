// `webgpu()` reads fields that three.js does not promise. These fail when one of them moves.
import { PerspectiveCamera, Scene } from 'three/webgpu';
import { createFakeContext } from '../testing/fake-context';
import { webgpu } from './webgpu';

// three asks whether a texture's image is one, and jsdom has no such class.
Object.assign(globalThis, { ImageBitmap: class {} });

/** A renderer on three's WebGL back end, and the animation frames that it is waiting for. */
async function createRenderer() {
  const frames = new Set<number>();
  let lastId = 0;
  jest.spyOn(window, 'requestAnimationFrame').mockImplementation(() => (frames.add(++lastId), lastId));
  jest.spyOn(window, 'cancelAnimationFrame').mockImplementation((id) => void frames.delete(id));
  const canvas = document.createElement('canvas');
  const context = createFakeContext(canvas);
  jest.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(context as never);
  const renderer = await webgpu({ forceWebGL: true })(canvas);
  const draw = async () => renderer.render(new Scene(), new PerspectiveCamera());
  return { renderer, context, frames, draw };
}

describe("three's private _animation", () => {
  it('is stopped after each render, and its frames still count up', async () => {
    const { renderer, frames, draw } = await createRenderer();
    await draw();
    const first = renderer.info.frame;
    expect(frames.size).toBe(0);
    await draw();
    expect(frames.size).toBe(0);
    expect(renderer.info.frame).toBe(first + 1);
  });

  it("runs on for a loop of the app's own", async () => {
    const { renderer, frames, draw } = await createRenderer();
    await renderer.setAnimationLoop(() => undefined);
    await draw();
    expect(frames.size).toBe(1);
  });
});

it("finds the context in three's back end, and releases it with the renderer", async () => {
  const { renderer, context } = await createRenderer();
  const loseContext = jest.spyOn(context.getExtension('WEBGL_lose_context')!, 'loseContext');
  await renderer.dispose();
  expect(loseContext).toHaveBeenCalled();
});
