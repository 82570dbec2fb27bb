import { testNodeMaterial } from './node-material-cases';

// The suite's own browser has no WebGPU adapter.
testNodeMaterial({
  name: 'WebGL 2',
  isReleased: (canvas) => canvas.getContext('webgl2')!.isContextLost(),
  interrupt: async (canvas) => {
    const gl = canvas.getContext('webgl2')!;
    const extension = gl.getExtension('WEBGL_lose_context')!;
    const next = (type: string) =>
      new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve), { capture: true }));
    extension.loseContext();
    await next('webglcontextlost');
    extension.restoreContext();
    await next('webglcontextrestored');
  },
  complaints: [/WebGL Device Lost/],
});
