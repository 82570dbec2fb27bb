// Runs before anything is installed, so it is plain JavaScript and needs only Node.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from '../libs/sync-server/spec-support/programs.mjs';
import { HEADLESS_SHELL, OTHER_BROWSERS, systemChromium } from './browser.mjs';

const SERVER = 'libs/sync-server';
const NO_SERVICES = '/usr/sbin/policy-rc.d';
const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');

function succeeds(command, cwd = '.', variables = {}) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive', ...variables };
  return spawnSync(command, { shell: true, stdio: 'inherit', cwd, env }).status === 0;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Installs a folder's packages and calls `finish`, unless that was done for this lockfile and this Node. */
function installPackages(folder, finish) {
  const stamp = join(folder, 'node_modules/.installed-lockfile');
  const hash = createHash('sha256')
    .update(readFileSync(join(folder, 'package-lock.json')))
    .digest('hex');
  const wanted = finish ? `${hash} ${process.versions.modules}` : hash;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  if (!succeeds('npm ci --include=dev --ignore-scripts --no-audit --no-fund', folder)) fail('npm ci failed.');
  finish?.();
  writeFileSync(stamp, wanted);
}

/** Debian starts the services that it installs, unless a policy forbids it. */
function installWithApt(packages) {
  if (!canUseApt || packages.length === 0) return;
  const hasPolicy = existsSync(NO_SERVICES);
  if (!hasPolicy) writeFileSync(NO_SERVICES, '#!/bin/sh\nexit 101\n', { mode: 0o755 });
  succeeds(`apt-get update -qq && apt-get install -y -qq --no-install-recommends ${packages.join(' ')}`);
  if (!hasPolicy) rmSync(NO_SERVICES);
}

/** The tests start a Redis and a Postgres of their own, and skip what needs one that is missing. */
function installDatabases() {
  const programs = { 'redis-server': 'redis-server', postgresql: 'initdb' };
  const missing = Object.keys(programs).filter((name) => !findProgram(programs[name]));
  installWithApt(missing);
  // Nor are they to start with the machine.
  for (const name of canUseApt ? missing : []) succeeds(`update-rc.d ${name} disable`);
}

/** Compiles SQLite against this Node's own headers, which needs no download. Unoptimised, it takes seconds. */
function buildSqlite() {
  const prefix = join(process.execPath, '../..');
  const tools = ['g++', 'make', 'python3'];
  const hasHeaders = existsSync(join(prefix, 'include/node/node.h'));
  if (hasHeaders) installWithApt(tools.filter((tool) => !findProgram(tool)));
  const fromSource = { npm_config_nodedir: prefix, npm_config_build_from_source: 'true' };
  const quickly = { CFLAGS: '-O0', CXXFLAGS: '-O0', JOBS: 'max' };
  const command = 'npm rebuild better-sqlite3 --loglevel error';
  if (hasHeaders && tools.every(findProgram) && succeeds(command, SERVER, { ...fromSource, ...quickly }))
    return;
  if (!succeeds(command, SERVER)) fail('Could not build better-sqlite3. It needs g++, make and python3.');
}

function installBrowser() {
  if (!systemChromium()) installWithApt(['chromium']);
  // By itself, since the tests can do without it.
  if (!systemChromium([HEADLESS_SHELL])) installWithApt([HEADLESS_SHELL]);
  if (systemChromium()) return;
  if (!succeeds('npx playwright install chromium')) {
    fail('Found no Chromium and could not install one. Set CHROME_BIN to the path of yours.');
  }
}

/** One at a time, since the smoke suite skips a browser that is missing and runs the other. */
function installOtherBrowsers() {
  const isInstalled = (name) =>
    spawnSync('dpkg-query', ['-Wf', '${db:Status-Status}', name]).stdout?.toString() === 'installed';
  for (const { packages } of Object.values(OTHER_BROWSERS))
    installWithApt(packages.filter((name) => !isInstalled(name)));
}

const flags = process.argv.slice(2);
if (flags.length === 0) installPackages('.');
else {
  // The checkout's packages download while the server's compile.
  const packages = once(spawn(process.execPath, [process.argv[1]], { stdio: 'inherit' }), 'exit');
  if (flags.includes('--server')) installPackages(SERVER, buildSqlite);
  if (flags.includes('--databases')) installDatabases();
  if ((await packages)[0] !== 0) process.exit(1);
  if (flags.includes('--browser')) installBrowser();
  if (flags.includes('--other-browsers')) installOtherBrowsers();
}
