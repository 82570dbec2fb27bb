#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from './cli';

const { version } = JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8'));

void runCli(process.argv.slice(2), { version, log: console.log, error: console.error }).then((status) => {
  process.exitCode = status;
});
