import { test as base, expect } from '@playwright/test';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OTHER_BROWSERS } from '../../../scripts/browser.mjs';
import { serve } from '../../support/serve';
import type { Driver } from './driver';
import { startFirefox } from './firefox';
import { withRecorder } from './recorder';
import { surround } from './surroundings';
import { Tab } from './tab';
import { startWebKit } from './webkit';

const STARTERS = { firefox: startFirefox, webkit: startWebKit };

/** A project of the suite has the name of its browser. */
type Engine = keyof typeof STARTERS;

function inTime<T>(work: Promise<T>, seconds: number) {
  const late = new Promise<never>((_, reject) =>
    setTimeout(() => reject(new Error(`The browser took over ${seconds} s.`)), seconds * 1000).unref(),
  );
  return Promise.race([work, late]);
}

const test = base.extend<object, { driver: Driver | undefined }>({
  driver: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }) => {
      const program = OTHER_BROWSERS[project.name as Engine].find();
      const undos: (() => unknown)[] = [];
      // A browser that has crashed cannot be closed, and its display still has to go.
      const undoAll = async () => {
        for (const undo of undos.splice(0).reverse())
          await inTime((async () => undo())(), 20).catch(console.error);
      };
      const launch = async (path: string) =>
        STARTERS[project.name as Engine](path, await surround((undo) => undos.push(undo)));
      // On a busy machine WebKit's start now and then never ends, before any page is open.
      const launchTwice = (path: string) =>
        inTime(launch(path), 100).catch(async (error) => {
          console.error(error);
          await undoAll();
          return launch(path);
        });
      try {
        await use(program ? await launchTwice(program) : undefined);
      } finally {
        await undoAll();
      }
    },
    { scope: 'worker', timeout: 300_000 },
  ],
});

/**
 * A `test` whose `tab` opens the app that was built into `folder`. It fails if the page logs an error or a warning,
 * is skipped where the browser is missing, and leaves a picture of the page as it ended.
 */
export function smokeTest(folder: string) {
  return test.extend<{ tab: Tab }>({
    tab: async ({ driver }, use, info) => {
      const { packages } = OTHER_BROWSERS[info.project.name as Engine];
      info.skip(!driver, `It needs Debian's ${packages.join(', ')}.`);
      if (!existsSync(join(folder, 'index.html')))
        throw new Error(`There is no ${folder}. \`npm test\` builds it.`);
      const server = await serve(folder, withRecorder);
      const tab = new Tab(driver!, server.url);
      await use(tab);
      try {
        writeFileSync(info.outputPath('page.png'), await driver!.screenshot());
        expect(await tab.takeProblems()).toEqual([]);
      } finally {
        await driver!.open('about:blank').finally(server.close);
      }
    },
  });
}
