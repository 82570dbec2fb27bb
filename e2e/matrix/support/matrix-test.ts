import { expect } from '@playwright/test';
import { appTest } from '../../support/app-test';
import { RELEASES, type Release } from './releases';
import { startServer } from './server';
import { BUILDS, workspaceOf } from './workspace';

type Server = Awaited<ReturnType<typeof startServer>>;

/** An `appTest` whose pages come from a server of the workspace's own, which must not log an error either. */
export function serverTest(release: Release, args: string[]) {
  const workspace = workspaceOf(release);
  return appTest(workspace).extend<{ server: Server }>({
    server: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
      async ({}, use) => {
        const server = await startServer(workspace, args);
        await use(server);
        // Read first, since esbuild complains when `ng serve` is stopped.
        const errors = server.errors();
        await server.stop();
        expect(errors).not.toMatch(/error|ngt3d/i);
      },
      // `ng serve` builds the app first.
      { timeout: 300_000 },
    ],
    baseURL: ({ server }, use) => use(server.url),
  });
}

/** Each build of each release, with a `test` that opens it. */
export const APPS = RELEASES.flatMap((release) =>
  Object.entries(BUILDS).map(([build, traits]) => ({
    release,
    build,
    title: `${release.name}, ${traits}`,
    test: serverTest(release, [`builds/${build}/server/server.mjs`]),
  })),
);
