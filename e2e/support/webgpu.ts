import type { LaunchOptions } from '@playwright/test';
import { SOFTWARE_WEBGL, SOFTWARE_WEBGPU } from '../../scripts/browser.mjs';

type Use = (options: LaunchOptions) => Promise<void>;

/** For `test.use`, at the top of a spec whose browser needs WebGPU. */
export const WITH_WEBGPU: any = {
  launchOptions: [
    ({ launchOptions }: { launchOptions: LaunchOptions }, use: Use) =>
      use({ ...launchOptions, args: [...SOFTWARE_WEBGL, ...SOFTWARE_WEBGPU] }),
    { scope: 'worker' },
  ],
};
