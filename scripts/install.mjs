// Runs before anything is installed, so it is plain JavaScript and needs only Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { systemChromium } from './browser.mjs';

const STAMP = 'node_modules/.installed-lockfile';

function succeeds(command) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: 'inherit', env }).status === 0;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

function installPackages() {
  const lockfile = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === lockfile) return;
  if (!succeeds('npm ci --include=dev --ignore-scripts --no-audit --no-fund')) fail('npm ci failed.');
  writeFileSync(STAMP, lockfile);
}

function installBrowser() {
  if (systemChromium()) return;
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    succeeds('apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium');
    if (systemChromium()) return;
  }
  if (!succeeds('npx playwright install chromium')) {
    fail('Found no Chromium and could not install one. Set CHROME_BIN to the path of yours.');
  }
}

installPackages();
if (process.argv.includes('--browser')) installBrowser();
