import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Chromium without the browser's own windows, which Playwright too prefers. A page opens sooner in it. */
export const HEADLESS_SHELL = 'chromium-headless-shell';

/** @param {string[]} names */
function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The Chromium named by CHROME_BIN or found on the PATH; undefined leaves the choice to Playwright. */
export function systemChromium(names = NAMES) {
  const named = process.env.CHROME_BIN;
  if (named && existsSync(named)) return named;
  return onPath(names);
}

/** The same for the tests, which take the headless shell where there is one. */
export function testChromium() {
  return systemChromium([HEADLESS_SHELL, ...NAMES]);
}

/** A display, and OpenGL in software. */
const DISPLAY_PACKAGES = ['xvfb', 'libgl1-mesa-dri', 'libegl1', 'libgles2'];

/** @type {(program: string, debianPackage: string) => { packages: string[], find(): string | undefined }} */
const onDisplay = (program, debianPackage) => ({
  packages: [debianPackage, ...DISPLAY_PACKAGES],
  find: () => onPath(['Xvfb']) && onPath([program]),
});

/** The browsers of the smoke suite: Debian's packages for each, and the program to start if it can run here. */
export const OTHER_BROWSERS = {
  firefox: onDisplay('firefox-esr', 'firefox-esr'),
  webkit: onDisplay('WebKitWebDriver', 'webkit2gtk-driver'),
};

const UNWANTED_FEATURES = [
  // The browser's own pages, which cost as much to open with each window as a test's does.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'InitialWebUI',
  'SpareRendererForSitePerProcess',
  // Chromium reads only one such list, so these repeat what matters of Playwright's.
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

/** Software WebGL gives the same pixels on every machine, with or without a GPU. */
export const SOFTWARE_WEBGL = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-quic',
  `--disable-features=${UNWANTED_FEATURES.join()}`,
];

/** With these as well, a loopback page gets a WebGPU device. */
export const SOFTWARE_WEBGPU = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-webgpu-adapter=swiftshader',
  '--use-vulkan=swiftshader',
];
