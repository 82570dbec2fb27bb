import { WITH_WEBGPU } from '../support/webgpu';
import { test } from './gallery-test';
import { testNodeMaterial } from './node-material-cases';

test.use(WITH_WEBGPU);

testNodeMaterial({
  name: 'WebGPU',
  isReleased: (canvas) => {
    const { device } = canvas.getContext('webgpu')!.getConfiguration()!;
    return Promise.race([device.lost.then(() => true), device.queue.onSubmittedWorkDone().then(() => false)]);
  },
  interrupt: (canvas) => canvas.getContext('webgpu')!.getConfiguration()!.device.destroy(),
  complaints: [],
});
