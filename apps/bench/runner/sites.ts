import { type Browser, chromium } from '@playwright/test';
import { serve } from '../../../e2e/support/serve';
import { SOFTWARE_WEBGL, systemChromium } from '../../../scripts/browser.mjs';
import { flags, LIMIT_SECONDS } from './flags';
import { Session } from './session';
import { gzipSize, loadedScripts } from './size';
import { type Build, build, install, installOurs, siteOf, WORKSPACE } from './workspace';

let browser: Browser | undefined;
let hasOurs = false;

/** Installs the peers and our package, and builds these sites, unless `--build none` says they are current. */
export function buildSites(builds: readonly Build[]): void {
  install();
  if (flags.build === 'none') return;
  if (!hasOurs) installOurs();
  hasOurs = true;
  for (const target of new Map(builds.map((each) => [each.name, each])).values()) {
    console.error(`Building ${target.name}`);
    build(target, flags.profile);
  }
}

/** After a failure the browser is replaced, since it may still be at work on that page. */
async function withSite<T>(target: Build, use: (browser: Browser, url: string) => Promise<T>): Promise<T> {
  const server = await serve(siteOf(target));
  browser ??= await chromium.launch({ executablePath: systemChromium(), args: SOFTWARE_WEBGL });
  try {
    const result = await use(browser, server.url);
    for (const context of browser.contexts()) await context.close();
    return result;
  } catch (error) {
    await closeBrowser();
    throw error;
  } finally {
    server.close();
  }
}

/** Opens a fresh page of a site, which must set `window.bench` when it is ready. */
export function visit<T>(target: Build, query: string, use: (session: Session) => Promise<T>): Promise<T> {
  const name = `${target.name}-${query.replace(/\W+/g, '-')}`;
  const profile = flags.profile ? `${WORKSPACE}/profiles/${name}` : undefined;
  return withSite(target, async (opened, url) => {
    const session = await Session.open(opened, { limitSeconds: LIMIT_SECONDS, profile });
    await session.visit(`${url}/?${query}`);
    return use(session);
  });
}

/** The gzipped kilobytes of script that a site loads to show `selector`. */
export function sizeOf(target: Build, selector: string): Promise<number> {
  return withSite(target, async (opened, url) => gzipSize(await loadedScripts(opened, url, selector)));
}

export async function closeBrowser(): Promise<void> {
  await browser?.close();
  browser = undefined;
}
