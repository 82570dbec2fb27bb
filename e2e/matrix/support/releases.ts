/** The packages of one workspace. */
export interface Release {
  name: string;
  angular: string;
  three: string;
  tools: Record<string, string>;
}

/** Angular 22 needs a newer Node than this project does. On Linux, its workspace gets one of its own. */
export const NEWER_NODE = process.platform === 'linux' ? { [`node-linux-${process.arch}`]: '24' } : {};

/** The two ends of the peer ranges. */
export const RELEASES: Release[] = [
  { name: 'angular-21', angular: '21', three: '0.170', tools: { typescript: '5.9' } },
  { name: 'angular-22', angular: '22', three: '>=0.188', tools: { typescript: '6.0', ...NEWER_NODE } },
];

const ANGULAR_PACKAGES = [
  'animations',
  'build',
  'cli',
  'common',
  'compiler',
  'compiler-cli',
  'core',
  'platform-browser',
  'platform-server',
  'router',
  'ssr',
];

export function manifestOf({ name, angular, three, tools }: Release, tarball: string) {
  const dependencies = {
    ...Object.fromEntries(ANGULAR_PACKAGES.map((name) => [`@angular/${name}`, angular])),
    ...tools,
    '@types/node': '20',
    '@types/three': three,
    ngt3d: `file:${tarball}`,
    rxjs: '7',
    three,
    'zone.js': '0.16',
  };
  // The builder may ask for a patch release of this package that is not published yet.
  const overrides = { '@angular/ssr': '$@angular/ssr' };
  return { name, private: true, dependencies, overrides };
}
