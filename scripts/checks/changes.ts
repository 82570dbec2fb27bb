// Asks git what has changed.
import { execFileSync, spawnSync } from 'node:child_process';

/** Where this branch left `main`. On `main` itself, or in a clone without it, that is the last commit. */
export function branchPoint(folder = '.'): string {
  const { status, stdout } = spawnSync('git', ['merge-base', 'HEAD', 'main'], {
    cwd: folder,
    encoding: 'utf8',
  });
  return status === 0 ? stdout.trim() : 'HEAD';
}

/** The files that differ from `commit` in the working tree, new and deleted ones among them. */
export function changedFiles(commit: string, folder = '.'): string[] {
  const git = (...args: string[]): string[] =>
    execFileSync('git', args, { cwd: folder, encoding: 'utf8' }).split('\0').filter(Boolean);
  return [
    ...git('diff', '-z', '--name-only', '--no-renames', commit, '--'),
    ...git('ls-files', '-z', '--others', '--exclude-standard'),
  ];
}
