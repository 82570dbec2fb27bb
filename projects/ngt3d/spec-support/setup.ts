import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';
import { expectQuietConsole } from './console';

setupZonelessTestEnv();
expectQuietConsole();

// jsdom has no layout: every canvas measures 400 by 300.
Object.defineProperties(HTMLCanvasElement.prototype, {
  clientWidth: { value: 400 },
  clientHeight: { value: 300 },
});
