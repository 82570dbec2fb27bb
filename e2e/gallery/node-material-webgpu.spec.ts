import { test } from './gallery-test';
import { testNodeMaterial } from './node-material-cases';

const SOFTWARE_WEBGPU = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-webgpu-adapter=swiftshader',
  '--use-vulkan=swiftshader',
];

test.use({
  launchOptions: [
    ({ launchOptions }, use) => use({ ...launchOptions, args: [...launchOptions.args!, ...SOFTWARE_WEBGPU] }),
    { scope: 'worker' },
  ],
});

testNodeMaterial({
  name: 'WebGPU',
  isReleased: (canvas) => {
    const { device } = canvas.getContext('webgpu')!.getConfiguration()!;
    return Promise.race([device.lost.then(() => true), device.queue.onSubmittedWorkDone().then(() => false)]);
  },
  interrupt: (canvas) => canvas.getContext('webgpu')!.getConfiguration()!.device.destroy(),
  complaints: [],
});
