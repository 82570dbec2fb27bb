import { test as base, expect } from '@playwright/test';
import config from '../../playwright.config';
import { APPS } from './support/matrix-test';
import { expectLiveScene } from './support/scene';

/** A browser trusts 127.0.0.1, but not another name for it. */
const HOST = 'ngt3d.test';

const { launchOptions } = config.use!;
const args = [...launchOptions!.args!, `--host-resolver-rules=MAP ${HOST} 127.0.0.1`, '--no-proxy-server'];
base.use({ launchOptions: { ...launchOptions, args } });

for (const { test, title } of APPS) {
  test(`${title}: the scene runs on a page that is not a secure context`, async ({ page, server }) => {
    await page.route(
      (url) => url.hostname === HOST,
      (route) => route.continue(),
    );
    await page.goto(`http://${HOST}:${new URL(server.url).port}/server`);
    expect(await page.evaluate('[isSecureContext, "randomUUID" in crypto]')).toEqual([false, false]);
    await expectLiveScene(page);
  });
}
